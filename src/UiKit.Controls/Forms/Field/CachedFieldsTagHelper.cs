using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Makes fields inside MVC's cache tag helpers write their own hidden inputs. Apps do not use it directly.
/// </summary>
/// <remarks>On a cache hit the fields do not run, so they could not add those values to their form.</remarks>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CachedFieldsTagHelper : TagHelper
{
    private const string Key = "UiKit.InCache";

    private bool _isOutermost;

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>Runs after MVC's cache tag helper.</summary>
    public override int Order => 1000;

    /// <inheritdoc />
    public override void Init(TagHelperContext context) =>
        _isOutermost = ViewContext.FormContext.FormData.TryAdd(Key, true);

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (_isOutermost) ViewContext.FormContext.FormData.Remove(Key);
    }

    internal static bool IsOpen(ViewContext view) =>
        view.FormContext is { HasFormData: true } form && form.FormData.ContainsKey(Key);
}
