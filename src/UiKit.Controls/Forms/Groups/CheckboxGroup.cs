using System.Globalization;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A group of checkboxes for a list property or a <c>[Flags]</c> enum.</summary>
/// <remarks>Keys: Tab moves between the checkboxes. Space toggles one.</remarks>
[HtmlTargetElement("ui-checkbox-group")]
public class CheckboxGroup : GroupField
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<CheckboxGroup, Part> Variants =
        GroupField.Variants.Extend<CheckboxGroup>(v => v
            .Base(Part.Choice, "rounded-ui-xs checked:bg-ui-primary")
            .Base(Part.Icon, Checkbox.CheckMark));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var markup = BeginField();
        if (markup.State.Metadata?.IsFlagsEnum == true)
        {
            AppendFlags(root, markup);
            return;
        }

        if (markup.State is { Bound: not null, IsList: false })
        {
            throw markup.Unsupported("It needs a list or a [Flags] enum. To choose one, use <ui-radio-group>.");
        }

        root.WithoutController();
        root.Append(Group(markup, Choices(markup, takesMany: true, isSelect: false), "checkbox", Icons.Check));
    }

    private static Int128 BitsOf(Type type, string text) =>
        Enum.TryParse(type, text, ignoreCase: true, out var member)
            ? Int128.Parse(ValueTypes.TextOf(member), CultureInfo.InvariantCulture)
            : 0;

    /// <summary>The bits of the other flags that this one includes.</summary>
    private static Int128 PartsOf(Int128 flag, IEnumerable<Int128> all) =>
        all.Where(part => part != flag && (part & flag) == part).Aggregate(Int128.Zero, (bits, part) => bits | part);

    /// <summary>
    /// None and mere combinations such as All get no checkbox. Bits that have none are posted back as they are.
    /// </summary>
    private void AppendFlags(UiElement root, UiFieldMarkup markup)
    {
        var state = markup.State;
        var value = BitsOf(state.Type, state.Text);
        var written = (markup.Written = WrittenOptions.In(Content)).Choices;
        var offered = written
            .Select(option => new SelectListItem(option.Text, option.Value, selected: false, option.IsDisabled))
            .Concat(Items ?? (written.Count > 0 ? [] : ValueTypes.MembersOf(state.Metadata!)))
            .Select(item => (Item: item, Bits: BitsOf(state.Type, item.Value ?? item.Text)))
            .Where(flag => flag.Bits != 0)
            .DistinctBy(flag => flag.Bits)
            .ToList();
        var flags = offered.FindAll(flag => PartsOf(flag.Bits, offered.Select(other => other.Bits)) != flag.Bits);
        var choices = flags.ConvertAll(flag => new Choice(
            ValueTypes.TextOf(flag.Bits), flag.Item.Text, (value & flag.Bits) == flag.Bits, flag.Item.Disabled));

        var others = flags.Where((_, index) => choices[index].IsChosen)
            .Aggregate(value, (left, flag) => left & ~flag.Bits);
        var isNull = state.Text.Length == 0 && state.Metadata!.IsNullableValueType;
        var locked = choices.Where(choice => choice.IsChosen && (choice.IsDisabled || markup.IsDisabled));
        markup.PostsText = false;
        markup.Post.Keep(locked.Select(choice => choice.Value));
        markup.Post.Mark(Marker.Flags, isNull ? "" : ValueTypes.TextOf(others));

        // Where Write includes Read, the boxes follow each other, so that they show what will be saved.
        var isNested = flags.Exists(flag => PartsOf(flag.Bits, flags.Select(other => other.Bits)) != 0);
        if (isNested) root.Action(On.Event("input"), "follow");
        else root.WithoutController();
        root.Append(Group(markup, choices, "checkbox", Icons.Check));
    }
}
