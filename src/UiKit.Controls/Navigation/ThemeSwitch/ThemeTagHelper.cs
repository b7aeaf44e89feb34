using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Net.Http.Headers;

namespace UiKit.Controls;

/// <summary>
/// Applies the theme that was chosen with a <see cref="ThemeSwitch"/> to <c>&lt;html ui-theme&gt;</c>, so that the
/// first paint has it.
/// </summary>
[HtmlTargetElement("html", Attributes = Name)]
public sealed class ThemeTagHelper : TagHelper
{
    private const string Name = "ui-theme";

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.Attributes.RemoveAll(Name);
        output.Attributes.Add(new("data-" + Name));
        output.AddClass("scheme-light", HtmlEncoder.Default);
        output.AddClass("dark:scheme-dark", HtmlEncoder.Default);
        if (ChosenBy(ViewContext.HttpContext.Request) is not { } theme) return;

        output.RemoveClass(theme == "dark" ? "light" : "dark", HtmlEncoder.Default);
        output.AddClass(theme, HtmlEncoder.Default);
        output.Attributes.SetAttribute("data-bs-theme", theme);
    }

    internal static string? ChosenBy(HttpRequest request) =>
        request.Cookies[Name] is "light" or "dark" && !request.IsCachedForEveryone(HeaderNames.Cookie)
            ? request.Cookies[Name]
            : null;
}
