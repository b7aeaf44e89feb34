using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field that shows every choice and takes many: a list, or a <c>[Flags]</c> enum.</summary>
/// <remarks>Keys: Tab moves between the boxes. Space changes one.</remarks>
[HtmlTargetElement("ui-checkbox-group")]
public class CheckboxGroup : GroupField
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<CheckboxGroup, Part> Variants =
        GroupField.Variants.Extend<CheckboxGroup>(v => v
            .Base(Part.Choice, "rounded-ui-xs checked:bg-ui-primary")
            .Base(Part.Icon, Checkbox.TickMark));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = Begin();
        if (markup.State.Metadata?.IsFlagsEnum == true)
        {
            AppendFlags(root, markup);
            return;
        }

        if (markup.State is { Bound: not null, IsList: false })
        {
            throw markup.Unsupported("It needs a list or a [Flags] enum. To choose one, use <ui-radio-group>.");
        }

        var choices = Choices(markup);
        root.Append(Group(markup, choices, "checkbox", Icons.Check), Markers(markup, choices));
    }

    private static Int128 BitsOf(Type type, string text) =>
        Enum.TryParse(type, text, ignoreCase: true, out var member)
            ? Int128.Parse(ValueTypes.TextOf(member), CultureInfo.InvariantCulture)
            : 0;

    /// <summary>
    /// None and combinations such as All get no checkbox. Bits that have none are posted back as they are.
    /// </summary>
    private void AppendFlags(UiElement root, FieldMarkup markup)
    {
        var state = markup.State;
        var value = BitsOf(state.Type, state.Text);
        var offered = (Items ?? ValueTypes.MembersOf(state.Metadata!))
            .Select(item => (Item: item, Bits: BitsOf(state.Type, item.Value ?? item.Text)))
            .Where(flag => flag.Bits != 0)
            .DistinctBy(flag => flag.Bits)
            .ToList();
        var flags = offered.FindAll(flag =>
            !offered.Exists(part => part.Bits != flag.Bits && (part.Bits & flag.Bits) == part.Bits));
        var choices = flags.ConvertAll(flag => new Choice(
            ValueTypes.TextOf(flag.Bits), flag.Item.Text, (value & flag.Bits) == flag.Bits, flag.Item.Disabled));

        var posted = flags.Where((_, index) =>
            choices[index] is { IsChosen: true, IsDisabled: false } && !markup.IsDisabled);
        var others = posted.Aggregate(value, (left, flag) => left & ~flag.Bits);
        var isNull = state.Text.Length == 0 && state.Metadata!.IsNullableValueType;
        root.Append(Group(markup, choices, "checkbox", Icons.Check));
        root.Append(markup.Mark(Marker.Flags, isNull ? "" : ValueTypes.TextOf(others)));
    }
}
