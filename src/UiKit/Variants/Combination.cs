namespace UiKit.Variants;

/// <summary>One value for each axis, with the merged classes of each slot that has been asked for.</summary>
internal sealed class Combination(Recipe recipe, ClassMerger merger, object?[] values)
{
    private readonly string?[] _classes = new string?[recipe.Slots.Length];

    /// <summary>
    /// Room for the table's owner to keep what it derives from these classes, for as long as they are remembered.
    /// </summary>
    public object? Derived { get; set; }

    public string this[int slot] => _classes[slot] ??= merger.Merge(recipe.Join(values, slot));
}
