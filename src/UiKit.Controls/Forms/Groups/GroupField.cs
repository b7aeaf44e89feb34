using Microsoft.AspNetCore.Html;

namespace UiKit.Controls;

/// <summary>The base class of the radio group and the checkbox group.</summary>
public abstract class GroupField : ChoiceField
{
    /// <summary>The Tailwind classes that radio groups and checkbox groups share.</summary>
    public static new readonly ClassVariants<GroupField, Part> Variants =
        FieldComponent.Variants.Extend<GroupField>(v => v
            .Base(Part.Control, "min-w-0")
            .Base(Part.Label, "mb-2")
            .Base(Part.Options, "flex flex-col items-start gap-y-1 pointer-coarse:gap-y-0")
            .Base(Part.Option, """
                flex min-h-6 cursor-pointer items-start gap-2.5 py-0.5 wrap-anywhere
                has-disabled:cursor-not-allowed has-disabled:opacity-50
                pointer-coarse:min-w-11 pointer-coarse:py-3
                """)
            .Base(Part.Holder, "relative flex h-5 items-center")
            .Base(Part.Choice, Looks.CheckboxInput)
            .When(g => g.Inline, s => s.Slot(Part.Options, "flex-row flex-wrap gap-x-5")));

    /// <summary>Puts the choices side by side.</summary>
    public bool Inline { get; set; }

    private protected object?[] Group(UiFieldMarkup markup, List<Choice> choices, string type, HtmlString? checkMark)
    {
        UiElement Option(Choice choice)
        {
            var input = markup.Option(type, choice, this.Part(Part.Choice));
            var holder = this.Part(Part.Holder)
                .Element("span", input.Element("input"), this.Part(Part.Icon).Element("span", checkMark));
            return this.Part(Part.Option).Element("label", holder, choice.Text);
        }

        var options = this.Part(Part.Options).Element("div", choices.Select(Option));
        return [markup.Group(options), markup.Notes()];
    }
}
