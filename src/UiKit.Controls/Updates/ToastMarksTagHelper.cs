using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Keeps the layout's toasts in the answer to an update, which leaves the rest of the layout out.</summary>
[HtmlTargetElement("ui-toast")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ToastMarksTagHelper : TagHelper
{
    /// <summary>Set by MVC.</summary>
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
