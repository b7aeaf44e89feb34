using System.Collections.Immutable;
using UiKit.Text;

namespace UiKit.Variants;

/// <summary>
/// The immutable core of both forms of ClassVariants.
/// Slots and axes are only ever appended, so a child reuses its parent's rules as they are.
/// </summary>
internal sealed class Recipe(Recipe? parent, string[] slots, ImmutableArray<Axis> axes, ImmutableArray<Rule> rules)
{
    public const string RootSlot = "base";

    public static readonly Recipe Empty = new(null, [RootSlot], [], []);

    public Recipe? Parent => parent;

    public string[] Slots => slots;

    public ImmutableArray<Axis> Axes => axes;

    public string[] AxisNames { get; } = [.. axes.Select(axis => axis.Name)];

    /// <summary>In the order their classes are joined.</summary>
    public ImmutableArray<Rule> Rules => rules;

    /// <summary>This recipe's ancestors, oldest first, then itself.</summary>
    public IEnumerable<Recipe> Lineage => parent is null ? [this] : parent.Lineage.Append(this);

    public int SlotIndex(string name, string owner) => Names.IndexOf(slots, name) is >= 0 and var index
        ? index
        : throw new VariantException(
            $"{owner} has no style slot {Hints.Quote(name)}. {Hints.Choices("style slots", slots, name)}");

    /// <summary>The unmerged classes of one slot, given a value for each axis.</summary>
    public string Join(object?[] values, int slot) => string.Join(' ', rules
        .Where(rule => rule.Classes.Any(entry => entry.Slot == slots[slot]) && rule.Matches(values))
        .SelectMany(rule => rule.Classes.Where(entry => entry.Slot == slots[slot]).Select(entry => entry.Classes)));
}
