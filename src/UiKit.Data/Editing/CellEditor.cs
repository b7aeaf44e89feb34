using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>How a column's cells are edited.</summary>
/// <param name="Value">What is edited, which may be the key behind the column's text.</param>
/// <param name="Choices">Null if the value is typed.</param>
/// <param name="SaveAsync">The app's callback.</param>
internal sealed record CellEditor(RowExpression Value, ChoiceSource? Choices, Func<CellChange, Task<int>> SaveAsync)
{
    public static CellEditor Of<T, TValue>(
        RowExpression value, ChoiceSource? choices, Func<GridEdit<T, TValue>, Task<int>> save)
    {
        ArgumentNullException.ThrowIfNull(save);
        return new(value, choices, change => save(new(change)));
    }

    /// <summary>Tests whether a row still has this value.</summary>
    public Expression Is(object? stored, IQueryable rows)
    {
        var value = Value.For(rows);
        return stored is null ? Trees.IsMissing(value) : Trees.IsAmong(value, [stored]);
    }
}
