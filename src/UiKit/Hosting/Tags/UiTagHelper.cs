using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit.TagHelpers;

/// <summary>
/// The base class of UiKit's tag helpers that are not components. They are public only because Razor requires it.
/// </summary>
public abstract class UiTagHelper : TagHelper
{
    private protected UiTagHelper()
    {
    }

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewContext ViewContext { get; set; } = null!;

    private protected RenderScope Scope => RenderScope.Of(ViewContext.HttpContext);
}
