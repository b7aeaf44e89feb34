using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A native select. It allows several values if its property is a list.</summary>
/// <remarks>Keys: Up and Down select an item, and typing a letter jumps to one.</remarks>
[HtmlTargetElement("ui-select")]
public class Select : ChoiceField
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Select, Part> Variants = FieldComponent.Variants.Extend<Select>(v => v
        .Base(Part.Control, $"""
            {TextBox}
            cursor-pointer appearance-none truncate bg-ui-surface pe-9
            [&[multiple]]:overflow-y-auto [&[multiple]]:pe-3
            """)
        .Base(Part.Icon, "pointer-events-none absolute inset-e-3 text-base text-ui-muted"));

    /// <summary>Allows several values, when the field has no <c>asp-for</c>.</summary>
    public bool Multiple { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        if (markup.Metadata?.IsFlagsEnum == true) throw markup.Unsupported("Use <ui-checkbox-group> for flags.");

        var takesMany = markup.State.Bound is null ? Multiple : markup.State.IsList;
        var choices = Choices(markup, takesMany, isSelect: true);
        var select = SelectFor(markup, choices, takesMany).Element("select", Options(markup, choices, takesMany));
        var arrow = takesMany ? null : this.Part(Part.Icon).Element("span", Icons.ChevronDown);
        root.Append(markup.Label(), this.Part(Part.Frame).Element("div", select, arrow), markup.Notes());
    }
}
