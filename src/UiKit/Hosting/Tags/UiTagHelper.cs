using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>The base of UiKit's tags that are not components. They are public only because Razor requires it.</summary>
public abstract class UiTagHelper : TagHelper
{
    private protected UiTagHelper()
    {
    }

    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewContext ViewContext { get; set; } = null!;

    private protected RenderScope Scope => RenderScope.Of(ViewContext.HttpContext);
}
