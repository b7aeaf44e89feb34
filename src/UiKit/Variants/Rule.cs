using System.Collections.Immutable;

namespace UiKit.Variants;

/// <summary>Later tiers come later in the class list, and so win.</summary>
internal enum Tier
{
    Base,
    Variant,
    Compound,
    CompoundSlots,
}

/// <summary>Classes for some slots, and the condition under which they apply.</summary>
/// <param name="Layer">0 for a definition's own rules; higher for each restyling by the app.</param>
/// <param name="Tier">Its place within the layer.</param>
/// <param name="Axes">The indexes of the axes that the condition reads.</param>
/// <param name="Matches">The condition, over one value per axis.</param>
/// <param name="Classes">What it adds.</param>
internal sealed record Rule(
    int Layer,
    Tier Tier,
    ImmutableArray<int> Axes,
    Func<object?[], bool> Matches,
    ImmutableArray<(string Slot, string Classes)> Classes);
