using System.Linq.Expressions;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>A state applied to the app's rows. A fetched row is an array of just the values asked for.</summary>
internal sealed class RowQuery<T>
{
    public RowQuery(IQueryable<T> source, ListState state, CancellationToken aborted)
    {
        (Source, Storage, Aborted) = (source, Storage.Of(source), aborted);
        State = state.For(Storage);
    }

    /// <summary>The app's rows, before any of this.</summary>
    public IQueryable<T> Source { get; }

    public Storage Storage { get; }

    public ListState State { get; }

    public CancellationToken Aborted { get; }

    public ParameterExpression Row => State.Declared.Row;

    public IQueryable<T> Matches => field ??= Filtered();

    public IQueryable<T> Sorted => new RowOrder<T>(this, State.Sort).Of(Matches);

    public Task<int> CountAsync() => Queries.CountAsync(Matches, Aborted);

    /// <summary>A database walks past every row that it skips, so the later pages are read from the far end.</summary>
    public async Task<List<object?[]>> PageAsync(IEnumerable<RowExpression> values, TablePage page)
    {
        var before = (page.Number - 1) * page.Size;
        var after = Math.Max(0, page.Total - before - page.Size);
        var isFromTheEnd = after < before;
        var (skip, take) = (isFromTheEnd ? after : before, Math.Min(page.Size, page.Total - before));

        List<object?[]> rows = [];
        var runs = new RowOrder<T>(this, State.Sort, isFromTheEnd).RunsOf(Matches);
        foreach (var run in runs)
        {
            var found = await Select(run.Skip(skip).Take(take - rows.Count), values).ListAsync(Aborted);
            rows.AddRange(found);
            if (rows.Count >= take || run == runs[^1]) break;
            skip = found.Count > 0 || skip == 0 ? 0 : Math.Max(0, skip - await Queries.CountAsync(run, Aborted));
        }

        if (isFromTheEnd) rows.Reverse();
        return rows;
    }

    public IAsyncEnumerator<object?[]> All(IEnumerable<RowExpression> values, CancellationToken stopping) =>
        Select(Sorted, values).Stream(stopping);

    public IAsyncEnumerator<object?[]> AllByKey(IEnumerable<RowExpression> values) =>
        Select(new RowOrder<T>(this, null).Of(Matches), values).Stream(Aborted);

    public Projection Select(IQueryable<T> rows, IEnumerable<RowExpression> values) => Projection.Of(rows, Row, values);

    public IQueryable<T> Where(IQueryable<T> rows, Expression predicate) =>
        rows.Where(Expression.Lambda<Func<T, bool>>(predicate, Row));

    private IQueryable<T> Filtered()
    {
        var inUse = new RowShape(State).Values.Append(State.SortedBy(State.Sort)).OfType<RowExpression>();
        var rows = FilteredJoins.Apply(Source, Storage, Row, inUse.Select(value => value.Given));
        Expression[] predicates = State.Errors.Length > 0
            ? [Expression.Constant(false)]
            : [.. State.AllFilters.Select(filter => filter.PredicateFor(Source, Row)).OfType<Expression>()];
        return predicates.Length == 0 ? rows : Where(rows, Trees.All(predicates));
    }
}
