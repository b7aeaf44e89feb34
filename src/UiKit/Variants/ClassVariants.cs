using UiKit.Text;
using UiKit.Variants;

namespace UiKit;

/// <summary>
/// Maps variants and slots to Tailwind classes, from a tailwind-variants recipe in JSON.
/// It is immutable and thread-safe.
/// </summary>
public sealed class ClassVariants : IDefinition
{
    private const string Owner = "The recipe";

    private readonly CombinationTable _table;

    private ClassVariants(Recipe recipe, ClassMerger merger) => _table = new CombinationTable(recipe, merger);

    Recipe IDefinition.Recipe => _table.Recipe;

    /// <summary>Loads a recipe. A byte-order mark, comments and trailing commas are accepted.</summary>
    /// <param name="json">
    /// An object with any of <c>base</c>, <c>slots</c>, <c>variants</c>, <c>compoundVariants</c>, <c>compoundSlots</c>
    /// and <c>defaultVariants</c>.
    /// </param>
    /// <param name="merger">
    /// Resolves conflicts in <see cref="Render"/>. The default is <see cref="ClassMerger.Default"/>.
    /// </param>
    /// <exception cref="VariantException">The text is not JSON, or not a recipe.</exception>
    public static ClassVariants FromJson(string json, ClassMerger? merger = null) =>
        new(JsonRecipe.Read(json, Recipe.Empty), merger ?? ClassMerger.Default);

    /// <summary>
    /// Creates a definition that adds a second recipe to this one.
    /// The new classes win, and this definition is unchanged.
    /// </summary>
    public ClassVariants Extend(string json) => new(JsonRecipe.Read(json, _table.Recipe), _table.Merger);

    /// <summary>Returns the merged classes of one slot.</summary>
    /// <param name="slot">The slot. The default is the root, <c>base</c>.</param>
    /// <param name="values">
    /// A dictionary or anonymous object of variant values. A variant that is absent or null takes its default.
    /// </param>
    /// <param name="class">The caller's classes, which win.</param>
    /// <exception cref="VariantException">The slot, a variant or a value is unknown.</exception>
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
