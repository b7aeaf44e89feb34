using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The queries for the rows that match a request. A row is an array of just the values asked for.</summary>
internal sealed class RowQuery<T>(IQueryable<T> source, GridRequest grid)
{
    private readonly IQueryable<T> _matches = grid.Matches(source);

    private ParameterExpression Row => grid.Declared.Row;

    private CancellationToken Aborted => grid.Http.RequestAborted;

    public Task<int> CountAsync() => Queries.CountAsync(_matches, Aborted);

    /// <summary>A database walks past every row that it skips, so the later pages are read from the far end.</summary>
    public async Task<List<object?[]>> PageAsync(IEnumerable<RowExpression> values, TablePage page)
    {
        var before = (page.Number - 1) * page.Size;
        var after = Math.Max(0, page.Total - before - page.Size);
        var isFromTheEnd = after < before;
        var rows = isFromTheEnd
            ? Sorted(grid.Sort, isReversed: true).Skip(after).Take(page.Total - before - after)
            : Sorted(grid.Sort, isReversed: false).Skip(before).Take(page.Size);
        var list = await Queries.SortingAsync(rows, () => Queries.ListAsync(Select(rows, values), Aborted));
        if (isFromTheEnd) list.Reverse();
        return list;
    }

    public async IAsyncEnumerable<object?[]> All(IEnumerable<RowExpression> values)
    {
        var sorted = Sorted(grid.Sort, isReversed: false);
        await using var rows = Stream(Select(sorted, values)).GetAsyncEnumerator(Aborted);

        // They are sorted before the first one comes.
        var hasRow = await Queries.SortingAsync(sorted, () => rows.MoveNextAsync().AsTask());
        for (; hasRow; hasRow = await rows.MoveNextAsync())
        {
            Aborted.ThrowIfCancellationRequested();
            yield return rows.Current;
        }
    }

    public IAsyncEnumerable<object?[]> Keys() => Stream(Select(Sorted(null, false), grid.Declared.Key.Parts));

    public async Task<object?[]> TotalsAsync(IReadOnlyList<RowExpression> values)
    {
        if (values.Count == 0) return [];
        if (values is [var only]) return [await SumAsync(Summand(only))];

        var group = Expression.Parameter(typeof(IGrouping<int, T>), "all");
        var sums = values.Select(value => Expression.Call(
            typeof(Enumerable), nameof(Enumerable.Sum), [typeof(T)], group, Expression.Lambda(Summand(value), Row)));
        var select = Expression.Lambda<Func<IGrouping<int, T>, object?[]>>(ArrayOf(sums), group);
        var rows = await Queries.ListAsync(_matches.GroupBy(_ => 1).Select(select), Aborted);
        return rows is [var totals] ? totals : new object?[values.Count];
    }

    private static IAsyncEnumerable<object?[]> Stream(IQueryable<object?[]> rows) =>
        rows as IAsyncEnumerable<object?[]> ?? rows.ToAsyncEnumerable();

    private static NewArrayExpression ArrayOf(IEnumerable<Expression> values) =>
        Expression.NewArrayInit(typeof(object), values.Select(value => value.As(typeof(object))));

    /// <summary>Several times as fast on SQLite, which sorts the rows of a group even if there is only one.</summary>
    private async Task<object?> SumAsync(Expression summand)
    {
        var each = Expression.Quote(Expression.Lambda(summand, Row));
        var sum = Expression.Call(typeof(Queryable), nameof(Queryable.Sum), [typeof(T)], _matches.Expression, each);
        if (sum.Type == typeof(long?)) return await Queries.ValueAsync<long?>(source.Provider, sum, Aborted);
        if (sum.Type == typeof(double?)) return await Queries.ValueAsync<double?>(source.Provider, sum, Aborted);
        return await Queries.ValueAsync<decimal?>(source.Provider, sum, Aborted);
    }

    /// <summary>In a type that is wide enough for the total.</summary>
    private Expression Summand(RowExpression value) => value.For(source).As(Type.GetTypeCode(value.Type) switch
    {
        TypeCode.Single or TypeCode.Double => typeof(double?),
        TypeCode.Decimal or TypeCode.UInt64 => typeof(decimal?),
        _ => typeof(long?),
    });

    private IQueryable<object?[]> Select(IQueryable<T> rows, IEnumerable<RowExpression> values) =>
        rows.Select(Expression.Lambda<Func<T, object?[]>>(ArrayOf(values.Select(value => value.For(source))), Row));

    /// <summary>Nulls come last either way, where each database would have its own idea. The key breaks ties.</summary>
    private IQueryable<T> Sorted(TableSort? sort, bool isReversed)
    {
        var isDescending = sort?.Descending == true;
        List<(Expression Value, bool IsDescending)> terms = [];
        if (grid.SortedBy(sort) is { } column)
        {
            var value = column.For(source);
            if (column.MayBeNull) terms.Add((Trees.IsNull(value.As(value.Type.OrNull())), false));
            terms.Add((value, isDescending));
        }

        terms.AddRange(grid.Declared.Key.Parts.Select(part => (part.For(source), isDescending)));
        var sorted = _matches;
        foreach (var (place, term) in terms.Index())
        {
            var (by, isDown) = (new Ordering<T>([Expression.Lambda(term.Value, Row)]), term.IsDescending != isReversed);
            sorted = place == 0 ? by.First(sorted, isDown) : by.Then(sorted, isDown);
        }

        return sorted;
    }
}
