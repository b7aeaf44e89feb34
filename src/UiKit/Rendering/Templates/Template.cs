using System.Reflection;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Razor.Internal;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>A compiled Razor file.</summary>
internal sealed class Template(RazorCompiledItem item)
{
    private bool? _isReusable;

    /// <summary>From its project's root, as in <c>/Components/Alert/Alert.cshtml</c>.</summary>
    public string Path => item.Identifier;

    public Type Page { get; } = HotReload.Latest(item);

    /// <summary>Its file name between the dots: "Alert", or "Alert" and "Phone".</summary>
    public string[] NameParts { get; } = System.IO.Path.GetFileNameWithoutExtension(item.Identifier).Split('.', 2);

    public Type? Model => Page.BaseType is { IsGenericType: true } page ? page.GenericTypeArguments[0] : null;

    /// <summary>False if it declares state of its own, which a second render must not inherit.</summary>
    public bool IsReusable => _isReusable ??= Page.BaseType is { IsGenericType: true } page && page.GetGenericTypeDefinition() == typeof(RazorPage<>)
        && Page.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).All(IsRazors);

    public static IEnumerable<Template> In(Assembly assembly) =>
        new RazorCompiledItemLoader().LoadItems(assembly).Where(item => item.Kind == "mvc.1.0.view").Select(item => new Template(item));

    /// <summary>A page that is ready to run, with view data and helpers of its own, as a partial has.</summary>
    public IRazorPage Activate(ViewContext parent, object? model, TextWriter writer)
    {
        var view = new ViewContext(parent, parent.View, new ViewDataDictionary<object>(parent.ViewData, model), writer) { ExecutingFilePath = Path };
        var page = (IRazorPage)Activator.CreateInstance(Page)!;
        (page.Path, page.ViewContext) = (Path, view);
        parent.HttpContext.RequestServices.GetRequiredService<IRazorPageActivator>().Activate(page, view);
        return page;
    }

    private bool IsRazors(FieldInfo field) => field.Name.StartsWith("__", StringComparison.Ordinal)
        || (field.Name.StartsWith('<') && Page.GetProperty(field.Name[1..field.Name.IndexOf('>')])?.IsDefined(typeof(RazorInjectAttribute)) == true);
}
