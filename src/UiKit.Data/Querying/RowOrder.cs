using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Sorts rows. Nulls come last in both directions, on every database. The key breaks ties.</summary>
internal sealed class RowOrder<T>(RowQuery<T> query, TableSort? sort, bool isReversed = false)
{
    private readonly RowExpression? _column = query.State.SortedBy(sort);

    private Expression IsNull => Trees.IsNull(_column!.For(query.Source).As(_column.Type.OrNull()));

    public IQueryable<T> Of(IQueryable<T> rows) => Sort(rows, _column, _column?.MayBeNull(query.Storage) == true);

    /// <summary>
    /// The same order, as queries to read one after the other. No index can serve a sort that starts with a test for
    /// null, so the rows that have a value in the table's own column and those that have none are read apart.
    /// </summary>
    public IQueryable<T>[] RunsOf(IQueryable<T> rows)
    {
        var stored = _column is null ? null : query.Storage.Find(_column.Given);
        if (stored is not { MayBeNull: true, IsJoined: false }) return [Of(rows)];

        var values = Sort(query.Where(rows, Expression.Not(IsNull)), _column, hasNulls: false);
        var nulls = Sort(query.Where(rows, IsNull), null, hasNulls: false);
        return isReversed ? [nulls, values] : [values, nulls];
    }

    private IQueryable<T> Sort(IQueryable<T> rows, RowExpression? column, bool hasNulls)
    {
        var isDescending = sort?.Descending == true;
        List<(Expression Value, bool IsDescending)> terms = hasNulls ? [(IsNull, false)] : [];
        var values = query.State.Declared.Key.Parts.Prepend(column).OfType<RowExpression>();
        terms.AddRange(values.Select(value => (Comparable(value), isDescending)));
        foreach (var (place, term) in terms.Index())
        {
            var by = new Ordering<T>([Expression.Lambda(term.Value, query.Row)]);
            var isDown = term.IsDescending != isReversed;
            rows = place == 0 ? by.First(rows, isDown) : by.Then(rows, isDown);
        }

        return rows;
    }

    /// <summary>A database sorts a typed id and cannot see its value, and LINQ in memory the other way round.</summary>
    private Expression Comparable(RowExpression value)
    {
        var given = value.For(query.Source);
        var hasNoOrder = query.Source.Provider is EnumerableQuery && !given.Type.IsAssignableTo(typeof(IComparable));
        if (hasNoOrder && TypedId.Of(given.Type) is { } id) return Expression.Property(given, id.Value);
        return query.Storage.TypedIdOf(given) ?? given;
    }
}
