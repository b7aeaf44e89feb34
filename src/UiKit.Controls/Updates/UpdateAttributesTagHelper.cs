using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Enables updates in place, through attributes on any element or component.
/// <c>ui-region="name"</c> marks a part of the page that its links and forms update.
/// <c>ui-live</c> submits a GET form as the user types.
/// <c>ui-dialog</c> opens a link's view in a dialog, and accepts the values drawer, small, medium and large.
/// Inside that view, <c>ui-dialog="close"</c> makes a link close the dialog.
/// <c>ui-refresh</c> renders the form again when a field changes.
/// <c>ui-guard</c> asks for confirmation before the user leaves a form with unsaved changes.
/// </summary>
[HtmlTargetElement(Attributes = Region)]
[HtmlTargetElement(Attributes = Live)]
[HtmlTargetElement(Attributes = Dialog)]
[HtmlTargetElement(Attributes = Refresh)]
[HtmlTargetElement(Attributes = Guard)]
[HtmlTargetElement("input", Attributes = Refresh, TagStructure = TagStructure.WithoutEndTag)]
public sealed class UpdateAttributesTagHelper : TagHelper
{
    private const string Region = "ui-region";
    private const string Live = "ui-live";
    private const string Dialog = "ui-dialog";
    private const string Refresh = "ui-refresh";
    private const string Guard = "ui-guard";

    /// <summary>The current view context. MVC sets this property.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ViewContext ViewContext { get; set; } = null!;

    /// <summary>Runs before a component, which then receives the attributes as its caller's.</summary>
    public override int Order => -9_000;

    /// <inheritdoc />
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        ArgumentNullException.ThrowIfNull(context);
        ArgumentNullException.ThrowIfNull(output);
        var http = ViewContext.HttpContext;
        ControlsSetUp.Require(http.RequestServices);

        var (region, isLive) = (Rename(output, Region), Rename(output, Live) is not null);
        if (region is "") throw new PropException($"{Region} needs a name, as in {Region}=\"orders\".");
        if (isLive) RequireGet(context);
        if (region is not null) OuterFormTagHelper.Around(http)?.Region ??= region;
        if (region is not null || isLive)
        {
            RegionMarks.Around(output, http);
            UpdateMiddleware.Vary(http.Response);
        }

        if (Rename(output, Dialog) is { } words and not "close" && DialogShape.Parse(words) is null)
        {
            throw new PropException($"{Dialog} cannot be '{words}'. Its values are {DialogShape.Values}; or close.");
        }

        Rename(output, Refresh);
        Rename(output, Guard);
        return BodyEnd.AddUpdatesAsync(ViewContext);
    }

    /// <summary>Makes it a data attribute, as valid HTML wants. Returns its text, or null if it is absent.</summary>
    private static string? Rename(TagHelperOutput output, string name)
    {
        if (!output.Attributes.TryGetAttribute(name, out var given)) return null;
        output.Attributes.Remove(given);
        var text = given.Value is IHtmlContent html ? html.Finished().Value! : $"{given.Value}";

        // Razor writes true as the attribute's own name.
        if (text == name) text = "";
        TagHelperAttribute renamed = text.Length == 0 ? new("data-" + name) : new("data-" + name, given.Value);
        output.Attributes.Add(renamed);
        return text;
    }

    private static void RequireGet(TagHelperContext context)
    {
        var method = context.AllAttributes["method"]?.Value?.ToString();
        var isPlain = context.TagName == "form"
            && !context.AllAttributes.Any(attribute => attribute.Name.StartsWith("asp-", StringComparison.Ordinal));
        if (method?.Equals("post", StringComparison.OrdinalIgnoreCase) ?? !isPlain)
        {
            throw new PropException($"{Live} submits a form as the user types, so the form needs method=\"get\".");
        }
    }
}
