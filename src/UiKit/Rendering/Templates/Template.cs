using System.Reflection;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Razor.Hosting;

namespace UiKit.Rendering;

/// <summary>A compiled Razor file.</summary>
internal sealed class Template(RazorCompiledItem item)
{
    /// <summary>From its project's root, as in <c>/Components/Alert/Alert.cshtml</c>.</summary>
    public string Path => item.Identifier;

    public Type Page { get; } = HotReload.Latest(item);

    /// <summary>Its file name between the dots: "Alert", or "Alert" and "Phone".</summary>
    public string[] NameParts { get; } = System.IO.Path.GetFileNameWithoutExtension(item.Identifier).Split('.', 2);

    public Type? Model => Page.BaseType is { IsGenericType: true } page ? page.GenericTypeArguments[0] : null;

    public static IEnumerable<Template> In(Assembly assembly) =>
        new RazorCompiledItemLoader()
            .LoadItems(assembly)
            .Where(item => item.Kind == "mvc.1.0.view")
            .Select(item => new Template(item));

    public IRazorPage CreatePage()
    {
        var page = (IRazorPage)Activator.CreateInstance(Page)!;
        page.Path = Path;
        return page;
    }
}
