using System.ComponentModel;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Writes the hidden forms of menu items and confirmations before the form that contains them, since HTML cannot nest
/// forms. Apps do not use it directly.
/// </summary>
/// <remarks>They come first so that their buttons work while a long page is still loading.</remarks>
[HtmlTargetElement("form")]
[HtmlTargetElement("ui-form")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OuterFormTagHelper : TagHelper
{
    private static readonly AsyncLocal<Waiting?> Open = new();

    private Waiting? _waiting;

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>Runs after every tag helper that may render the form's children.</summary>
    public override int Order => 1000;

    /// <inheritdoc />
    public override void Init(TagHelperContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var attributes = context.AllAttributes;
        var isPost = attributes["method"] is { } method
            ? $"{method.Value}".Equals("post", StringComparison.OrdinalIgnoreCase)
            : attributes.Any(attribute => attribute.Name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase));
        Open.Value = _waiting = new(ViewContext.HttpContext.TraceIdentifier, isPost);
    }

    /// <inheritdoc />
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (!output.IsContentModified) await output.GetChildContentAsync();
        _waiting!.IsClosed = true;
        if (_waiting.Region is { } region) WriteAsRegion(output, region);
        else _waiting.Forms.ForEach(form => output.PreElement.AppendHtml(form));
        if (_waiting.IsPost && output.TagName == "form" && PrependedContent.Take(ViewContext.HttpContext) is { } first)
        {
            output.PreContent.AppendHtml(first);
        }

        if (_waiting.HasSelectedRows && !output.Attributes.ContainsName("autocomplete"))
        {
            output.Attributes.Add("autocomplete", "off");
        }
    }

    /// <summary>Null outside a form.</summary>
    internal static Waiting? Around(HttpContext http) =>
        Open.Value is { IsClosed: false } open && open.Request == http.TraceIdentifier ? open : null;

    /// <summary>They must change along with their buttons, or each would post for another row.</summary>
    private void WriteAsRegion(TagHelperOutput output, string region)
    {
        var forms = new TagHelperOutput("div", [], (_, _) => Task.FromResult(output.Content));
        forms.Attributes.Add(new("hidden"));
        forms.Attributes.Add("data-ui-region", region + " forms");
        _waiting!.Forms.ForEach(form => forms.Content.AppendHtml(form));
        RegionMarks.Around(forms, ViewContext.HttpContext);
        output.PreElement.AppendHtml(forms);
    }

    /// <summary>What the components inside a form's tag have to tell it.</summary>
    internal sealed record Waiting(string Request, bool IsPost)
    {
        public List<UiElement> Forms { get; } = [];

        /// <summary>See <see cref="Form.HasSelectedRows"/>.</summary>
        public bool HasSelectedRows { get; set; }

        /// <summary>The first region that is the form itself, or inside it.</summary>
        public string? Region { get; set; }

        public bool IsClosed { get; set; }
    }
}
