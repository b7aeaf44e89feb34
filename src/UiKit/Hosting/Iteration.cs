namespace UiKit;

/// <summary>An item's position in a rendered collection.</summary>
public sealed class Iteration
{
    internal Iteration(int index, int count) => (Index, Count) = (index, count);

    /// <summary>The zero-based index of the item.</summary>
    public int Index { get; }

    /// <summary>The number of items in the collection.</summary>
    public int Count { get; }

    /// <summary>Whether the item is the first.</summary>
    public bool IsFirst => Index == 0;

    /// <summary>Whether the item is the last.</summary>
    public bool IsLast => Index == Count - 1;
}
