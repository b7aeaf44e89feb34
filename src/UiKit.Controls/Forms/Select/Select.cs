using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field with the browser's own list. It takes many if its property is a list.</summary>
/// <remarks>Keys: Up and Down choose, and letters jump to an item.</remarks>
[HtmlTargetElement("ui-select")]
public class Select : ChoiceField
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Select, Part> Variants = FieldComponent.Variants.Extend<Select>(v => v
        .Base(Part.Control, TextBox)
        .Base(Part.Control, "cursor-pointer appearance-none truncate bg-ui-surface pe-9")
        .Base(Part.Control, "[&[multiple]]:overflow-y-auto [&[multiple]]:pe-3")
        .Base(Part.Icon, "pointer-events-none absolute inset-e-3 text-base text-ui-muted"));

    /// <summary>Lets a plain field take many.</summary>
    public bool Multiple { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = Begin();
        if (markup.State.Metadata?.IsFlagsEnum == true) throw markup.Unsupported("Use <ui-checkbox-group> for flags.");

        var choices = Choices(markup);
        var takesMany = markup.State.Bound is null ? Multiple : markup.State.IsList;
        var select = markup.Control().Set("multiple", takesMany).Element("select", Options(markup, choices, takesMany));
        var arrow = takesMany ? null : this.Part(Part.Icon).Element("span", Icons.ChevronDown);
        var frame = this.Part(Part.Frame).Element("div", select, arrow);
        root.Append(markup.Label(), frame, markup.Notes(), Markers(markup, choices));
    }
}
