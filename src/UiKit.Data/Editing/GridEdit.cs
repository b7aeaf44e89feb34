namespace UiKit.Data;

/// <summary>A valid new value for an editable cell, which your callback saves.</summary>
/// <typeparam name="T">The type of the items in the list.</typeparam>
/// <typeparam name="TValue">The type of the edited value.</typeparam>
public sealed class GridEdit<T, TValue> : GridContext
{
    private readonly CellChange _change;

    internal GridEdit(CellChange change)
        : base(change.Context) => _change = change;

    /// <summary>A query of the edited row, which is empty as soon as someone else changes this value.</summary>
    /// <remarks><c>ExecuteUpdateAsync</c> on it therefore compares and writes in one statement.</remarks>
    public IQueryable<T> Row => (IQueryable<T>)_change.Row;

    /// <summary>The new value, as the model stores it: cents for <c>InCents</c>, and UTC for a time.</summary>
    public TValue Value => _change.Value is TValue value ? value : default!;

    /// <summary>The value that the user saw in the editor.</summary>
    public TValue Original => _change.Original is TValue value ? value : default!;

    /// <summary>Signals that the client has gone.</summary>
    public CancellationToken CancellationToken => _change.Aborted;

    /// <summary>Rejects the value. The message is shown at the cell, and the user's input is preserved.</summary>
    /// <returns>0, which your callback can return as the number of changed rows.</returns>
    public int Reject(string message)
    {
        ArgumentException.ThrowIfNullOrEmpty(message);
        _change.Errors.Add(message);
        return 0;
    }
}

/// <summary>A <see cref="GridEdit{T, TValue}"/> without its types.</summary>
internal sealed record CellChange(
    GridContext Context, IQueryable Row, object? Value, object? Original, CancellationToken Aborted)
{
    public List<string> Errors { get; } = [];
}
