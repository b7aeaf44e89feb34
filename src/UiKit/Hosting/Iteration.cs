namespace UiKit;

/// <summary>An item's place in a rendered collection.</summary>
public sealed class Iteration
{
    internal Iteration(int index, int count) => (Index, Count) = (index, count);

    /// <summary>Its position, from 0.</summary>
    public int Index { get; }

    /// <summary>How many items there are.</summary>
    public int Count { get; }

    /// <summary>Whether it is the first.</summary>
    public bool IsFirst => Index == 0;

    /// <summary>Whether it is the last.</summary>
    public bool IsLast => Index == Count - 1;
}
