using System.ComponentModel;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Has the fields inside MVC's cache tags keep their own hidden values. On a hit they could not tell their form.
/// </summary>
[HtmlTargetElement("cache")]
[HtmlTargetElement("distributed-cache")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CachedFieldsTagHelper : TagHelper
{
    private const string Key = "UiKit.InCache";

    private bool _isOutermost;

    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>After the cache's own tag helper.</summary>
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
