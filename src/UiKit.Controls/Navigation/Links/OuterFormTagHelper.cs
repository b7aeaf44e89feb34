using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// HTML cannot nest forms, so this writes those of the menu items and confirms inside a form just after it.
/// </summary>
[HtmlTargetElement("form")]
[HtmlTargetElement("ui-form")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OuterFormTagHelper : TagHelper
{
    private static readonly AsyncLocal<Waiting?> Open = new();

    private Waiting? _waiting;

    /// <summary>Set by MVC.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>After every helper that may run the form's children.</summary>
    public override int Order => 1000;

    /// <inheritdoc />
    public override void Init(TagHelperContext context) =>
        Open.Value = _waiting = new(ViewContext.HttpContext.TraceIdentifier);

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (!output.IsContentModified) await output.GetChildContentAsync();
        _waiting!.IsClosed = true;
        foreach (var form in _waiting.Forms) output.PostElement.AppendHtml(form);
    }

    /// <summary>The list to add a form to; null outside a form.</summary>
    internal static List<UiElement>? WaitingIn(HttpContext http) =>
        Open.Value is { IsClosed: false } open && open.Request == http.TraceIdentifier ? open.Forms : null;

    private sealed record Waiting(string Request)
    {
        public List<UiElement> Forms { get; } = [];

        public bool IsClosed { get; set; }
    }
}
