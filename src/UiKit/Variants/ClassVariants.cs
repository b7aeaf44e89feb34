using UiKit.Text;
using UiKit.Variants;

namespace UiKit;

/// <summary>
/// Tailwind classes by variant and slot, loaded from the JSON of a tailwind-variants recipe. Immutable and thread-safe.
/// </summary>
public sealed class ClassVariants : IDefinition
{
    private const string Owner = "The recipe";

    private readonly CombinationTable _table;

    private ClassVariants(Recipe recipe, ClassMerger merger) => _table = new CombinationTable(recipe, merger);

    Recipe IDefinition.Recipe => _table.Recipe;

    /// <summary>Loads a recipe. A byte-order mark, comments and trailing commas are accepted.</summary>
    /// <param name="json">
    /// An object with any of <c>base</c>, <c>slots</c>, <c>variants</c>, <c>compoundVariants</c>,
    /// <c>compoundSlots</c> and <c>defaultVariants</c>.
    /// </param>
    /// <param name="merger">
    /// Resolves conflicts in <see cref="Render"/>; <see cref="ClassMerger.Default"/> unless given.
    /// </param>
    /// <exception cref="VariantException">The text is not JSON, or not a recipe.</exception>
    public static ClassVariants FromJson(string json, ClassMerger? merger = null) =>
        new(JsonRecipe.Read(json, Recipe.Empty), merger ?? ClassMerger.Default);

    /// <summary>
    /// A new definition with everything in this one, and a second recipe whose classes win. This one is unchanged.
    /// </summary>
    public ClassVariants Extend(string json) => new(JsonRecipe.Read(json, _table.Recipe), _table.Merger);

    /// <summary>The merged classes of one slot.</summary>
    /// <param name="slot">The slot; the root, <c>base</c>, unless given.</param>
    /// <param name="values">
    /// A dictionary or anonymous object of axis values. An axis that is absent or null takes its default.
    /// </param>
    /// <param name="class">The caller's classes, which win.</param>
    /// <exception cref="VariantException">The slot, an axis or a value is unknown.</exception>
    public string Render(string? slot = null, object? values = null, string? @class = null)
    {
        if (values is not null && !NamedValues.CanRead(values))
        {
            throw new VariantException(
                $"The values must be a dictionary or an object such as new {{ size = \"sm\" }}, "
                + $"not {Hints.Quote(values)}.");
        }

        var index = slot is null ? 0 : _table.Recipe.SlotIndex(slot, Owner);
        var combination = DataAxes.Select(_table, values is null ? [] : NamedValues.Of(values), Owner);
        return _table.Merger.Override(combination[index], @class);
    }
}
