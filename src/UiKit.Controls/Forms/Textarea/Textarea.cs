using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field of several lines, which grows with its text.</summary>
[HtmlTargetElement("ui-textarea")]
public class Textarea : FieldComponent
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Textarea, Part> Variants = FieldComponent.Variants.Extend<Textarea>(v => v
        .Base(Part.Control, TextBox)
        .Base(Part.Control, "max-h-96 min-h-20 resize-y not-[[rows]]:field-sizing-content"));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = Begin();
        if (markup.State.IsList || markup.State.Type != typeof(string))
        {
            throw markup.Unsupported("Use <ui-field>, which picks the control for a type.");
        }

        var text = markup.State.Text;
        var lineFeeds = markup.MarkLineFeeds(text);
        var control = markup.Control()
            .Set("placeholder", markup.Placeholder)
            .Set("data-line-feeds", lineFeeds is null ? null : true);

        // A browser drops the first line break of a textarea, and the encoder's &#xD; would be a second break.
        var lines = text.Replace("\r\n", "\n", StringComparison.Ordinal);
        var frame = this.Part(Part.Frame).Element("div", control.Element("textarea", "\n" + lines));
        root.Append(markup.Label(), frame, markup.Notes(), markup.Kept(text), lineFeeds);
    }
}
