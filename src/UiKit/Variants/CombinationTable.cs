using System.Collections.Concurrent;

namespace UiKit.Variants;

/// <summary>
/// A recipe's combinations under one merger, resolved on first use.
/// A key is the value indexes read as one mixed-radix number.
/// </summary>
internal sealed class CombinationTable
{
    private const int MostInArray = 4096;
    private const int MostRemembered = 16_384;

    private readonly Combination?[]? _few;
    private readonly ConcurrentDictionary<long, Combination>? _many;
    private Func<object, long>? _keyOf;
    private int _remembered;

    public CombinationTable(Recipe recipe, ClassMerger merger)
    {
        Recipe = recipe;
        Merger = merger;
        var count = recipe.Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Length);
        if (count <= MostInArray) _few = new Combination?[(int)count];
        else if (count < long.MaxValue / 2) _many = new();
    }

    public Recipe Recipe { get; }

    public ClassMerger Merger { get; }

    /// <summary>False when there are too many combinations to number; each use is then resolved afresh.</summary>
    private bool HasKeys => _few is not null || _many is not null;

    /// <summary>For a typed recipe: reads the axes from an object's properties.</summary>
    public Combination For(object props) => HasKeys
        ? At((_keyOf ??= TypedAxes.CompileKey(Recipe.Axes))(props))
        : Unkeyed(props);

    public Combination For(ReadOnlySpan<int> indexes)
    {
        if (!HasKeys) return Create(indexes);
        var key = 0L;
        for (var i = indexes.Length - 1; i >= 0; i--) key = (key * Recipe.Axes[i].Values.Length) + indexes[i];
        return At(key);
    }

    private Combination Unkeyed(object props) =>
        Create([.. Recipe.Axes.Select(axis => TypedAxes.IndexOf(axis, props))]);

    private Combination At(long key) => _few is { } few ? few[key] ??= Create(key) : Remembered(key);

    private Combination Remembered(long key)
    {
        if (_many!.TryGetValue(key, out var known)) return known;
        if (Interlocked.Increment(ref _remembered) % MostRemembered == 0) _many.Clear();
        return _many[key] = Create(key);
    }

    private Combination Create(long key)
    {
        var indexes = new int[Recipe.Axes.Length];
        for (var i = 0; i < indexes.Length; i++)
        {
            key = Math.DivRem(key, Recipe.Axes[i].Values.Length, out var index);
            indexes[i] = (int)index;
        }

        return Create(indexes);
    }

    private Combination Create(ReadOnlySpan<int> indexes)
    {
        var values = new object?[indexes.Length];
        for (var i = 0; i < values.Length; i++) values[i] = Recipe.Axes[i].Values[indexes[i]];
        return new Combination(Recipe, Merger, values);
    }
}
