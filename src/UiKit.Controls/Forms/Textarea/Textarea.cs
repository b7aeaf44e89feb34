using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A multiline text field that grows with its content.</summary>
[HtmlTargetElement("ui-textarea")]
public class Textarea : FieldComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Textarea, Part> Variants = FieldComponent.Variants.Extend<Textarea>(v => v
        .Base(Part.Control, $"""
            {TextBox}
            max-h-96 min-h-20 resize-y not-[[rows]]:field-sizing-content
            """));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        if (markup.State.IsList || markup.State.Type != typeof(string))
        {
            throw markup.Unsupported("Use <ui-field>, which picks the control for a type.");
        }

        markup.HasLengthLimit = markup.Metadata?.ValidatorMetadata
            .Any(rule => rule is StringLengthAttribute or MaxLengthAttribute or LengthAttribute) == true
            || markup.State.Rules.Keys.Any(rule => rule is "data-val-length-max" or "data-val-maxlength-max");
        var control = Holding(markup.Text, markup.Control().Set("placeholder", markup.Placeholder), markup);
        root.Append(markup.Label(), this.Part(Part.Frame).Element("div", control), markup.Notes());
    }

    internal static UiElement Holding(string text, UiAttributes control, UiFieldMarkup markup)
    {
        var hasLineFeeds = markup.Metadata is not null
            && PageText.MarkerFor(text, markup.Name, markup.HasLengthLimit) is not null;

        // A browser drops the first line break of a textarea, and the encoder's &#xD; would be a second break.
        var lines = PageText.WithLineFeeds(text).Replace('\r', '\n');
        return control.Set("data-line-feeds", hasLineFeeds ? true : null).Element("textarea", "\n" + lines);
    }
}
