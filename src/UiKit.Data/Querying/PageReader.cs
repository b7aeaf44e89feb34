namespace UiKit.Data;

/// <summary>Reads a page: a count, a fetch, and the totals and choices if it has any.</summary>
internal static class PageReader
{
    public static async Task<GridPage> ReadAsync<T>(IQueryable<T> source, GridRequest grid)
    {
        var query = new RowQuery<T>(source, grid);
        if (grid.Declared.Export is not null && grid.Url.ValueOf(GridUrl.Export) is { } format)
        {
            return new(grid, 0) { Download = await Export.StartAsync(query, grid, format) };
        }

        ColumnChoice.Remember(grid);
        foreach (var filter in grid.Filters.OfType<ChoiceFilter>()) await filter.LoadAsync(source);
        if (grid.Errors.Length > 0) return new(grid, 0);

        var isAll = grid.Url.ValueOf(GridUrl.Select) == Selection.All;
        var matches = isAll ? await Fingerprint.OfAsync(query, grid) : null;
        var page = new GridPage(grid, matches?.Count ?? await query.CountAsync()) { AllMatches = matches };
        if (page.Total == 0) return page;

        var summed = Array.FindAll(grid.Shown, column => column.Declared.IsSummed);
        page.Rows = await query.PageAsync(page.Shape.Values, page);
        var totals = await new Totals<T>(query.Matches, grid).OfAsync([.. summed.Select(column => column.Value)]);
        page.Totals = summed.Zip(totals).ToDictionary();
        return page;
    }
}
