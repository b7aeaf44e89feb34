using UiKit.Controls;

namespace UiKit.Data;

/// <summary>The queries for the rows that match a request. A row is an array of just the values asked for.</summary>
internal sealed class RowQuery<T>(IQueryable<T> source, GridRequest grid)
{
    public IQueryable<T> Matches { get; } = grid.Matches(source);

    private CancellationToken Aborted => grid.Http.RequestAborted;

    public Task<int> CountAsync() => Queries.CountAsync(Matches, Aborted);

    /// <summary>A database walks past every row that it skips, so the later pages are read from the far end.</summary>
    public async Task<List<object?[]>> PageAsync(IEnumerable<RowExpression> values, TablePage page)
    {
        var before = (page.Number - 1) * page.Size;
        var after = Math.Max(0, page.Total - before - page.Size);
        var isFromTheEnd = after < before;
        var (skip, take) = (isFromTheEnd ? after : before, Math.Min(page.Size, page.Total - before));

        List<object?[]> rows = [];
        var runs = new RowOrder<T>(grid, grid.Sort, isFromTheEnd).RunsOf(Matches);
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
        Select(new RowOrder<T>(grid, grid.Sort).Of(Matches), values).Stream(stopping);

    public IAsyncEnumerator<object?[]> AllByKey(IEnumerable<RowExpression> values) =>
        Select(new RowOrder<T>(grid, null).Of(Matches), values).Stream(Aborted);

    private Projection Select(IQueryable<T> rows, IEnumerable<RowExpression> values) =>
        Projection.Of(rows, grid.Declared.Row, values);
}
