using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls.Tests.App;

/// <summary>An app's own field, as docs/forms.md has it.</summary>
[HtmlTargetElement("app-rating")]
public class Rating : FieldComponent
{
    public static new readonly ClassVariants<Rating, Part> Variants = FieldComponent.Variants.Extend<Rating, Part>(v => v
        .Base(Part.Star, "inline-block cursor-pointer text-2xl text-ui-muted has-focus-visible:outline-2")
        .Base(Part.Star, "has-checked:text-amber-600 has-[~*_:checked]:text-amber-600")
        .Base(Part.Radio, "sr-only"));

    public new enum Part { Base, Star, Radio }

    public int Most { get; set; } = 5;

    protected override void Build(UiElement root)
    {
        var field = BeginField();
        var stars = Enumerable.Range(1, Most).Select(count => Star(field, count)).ToList();
        root.Append(field.Group(stars), field.Notes());
    }

    private UiElement Star(UiFieldMarkup field, int count)
    {
        var radio = field.Option("radio", count, this.Part(Part.Radio)).Set("aria-label", $"{count} of {Most}");
        return this.Part(Part.Star).Element("label", radio.Element("input"), "★");
    }
}
