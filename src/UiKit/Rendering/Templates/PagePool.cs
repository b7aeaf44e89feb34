using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Rendering;

/// <summary>
/// Runs templates for one request. Most of a partial's cost is making its page, view data and helpers,
/// so a page that has finished cleanly serves the next component rendered from the same view.
/// </summary>
internal sealed class PagePool
{
    private const int Size = 64;

    // A page is in its place only while idle. Two templates that share a place merely displace each other.
    private readonly Pooled?[] _idle = new Pooled?[Size];

    public Task RunAsync(Template template, UiComponent component, TextWriter writer)
    {
        var parent = component.ViewContext;
        ref var place = ref _idle[RuntimeHelpers.GetHashCode(template) & (Size - 1)];
        var pooled = Interlocked.Exchange(ref place, null);
        if (pooled?.Template != template || pooled.Parent != parent) pooled = new(template, parent, template.Activate(parent, component, writer));
        var view = pooled.Page.ViewContext;
        (view.Writer, view.FormContext, view.ViewData.Model) = (writer, parent.FormContext, component);
        view.ViewData.TemplateInfo.HtmlFieldPrefix = parent.ViewData.TemplateInfo.HtmlFieldPrefix;

        // One that had to wait is not kept: beside the wait, making another costs nothing.
        var running = pooled.Page.ExecuteAsync();
        if (running.IsCompletedSuccessfully && template.IsReusable && SameEntries(view.ViewData, parent.ViewData)) place = pooled;
        return running;
    }

    private static bool SameEntries(ViewDataDictionary own, ViewDataDictionary parent)
    {
        if (own.Count != parent.Count) return false;
        if (own.Count == 0) return true;
        foreach (var (key, value) in own)
        {
            if (!ReferenceEquals(value, parent[key])) return false;
        }

        return true;
    }

    private sealed record Pooled(Template Template, ViewContext Parent, IRazorPage Page);
}
