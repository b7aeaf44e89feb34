using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Includes the layout's toasts in the response to an update, which omits the rest of the layout.
/// Apps do not use it directly.
/// </summary>
[HtmlTargetElement("ui-toast")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ToastMarksTagHelper : TagHelper
{
    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        RegionMarks.Around(output, ViewContext.HttpContext);
    }
}
