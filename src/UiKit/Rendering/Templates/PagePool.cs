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
    private readonly Dictionary<Template, (IRazorPage Page, ViewContext Parent)> _idle = [];
    private readonly Lock _lock = new();

    public Task RunAsync(Template template, UiComponent component, TextWriter writer)
    {
        var parent = component.ViewContext;
        var page = Take(template, parent) ?? template.Activate(parent, component, writer);
        var view = page.ViewContext;
        (view.Writer, view.FormContext, view.ViewData.Model) = (writer, parent.FormContext, component);
        view.ViewData.TemplateInfo.HtmlFieldPrefix = parent.ViewData.TemplateInfo.HtmlFieldPrefix;

        // One that had to wait is not kept: beside the wait, making another costs nothing.
        var running = page.ExecuteAsync();
        if (running.IsCompletedSuccessfully && template.IsReusable && SameEntries(view.ViewData, parent.ViewData))
        {
            lock (_lock) _idle[template] = (page, parent);
        }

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

    private IRazorPage? Take(Template template, ViewContext parent)
    {
        lock (_lock) return _idle.Remove(template, out var idle) && idle.Parent == parent ? idle.Page : null;
    }
}
