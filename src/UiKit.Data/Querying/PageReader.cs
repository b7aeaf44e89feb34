namespace UiKit.Data;

/// <summary>Reads a page: a count, a fetch, and the aggregates and choices if it has any.</summary>
internal static class PageReader
{
    public static async Task<GridPage> ReadAsync<T>(RowQuery<T> query)
    {
        var state = query.State;
        Dictionary<GridFilter, GridChoices?> choices = [];
        foreach (var (filter, _, context, _) in state.Filters)
        {
            choices[filter] = await filter.GetChoicesAsync(context, query.Source, query.Aborted);
        }

        if (state.Errors.Length > 0) return new(state, 0) { Choices = choices };

        var isAll = state.Url.ValueOf(GridParameters.Select) == Selection.All;
        var matches = isAll ? await Fingerprint.OfAsync(query) : null;
        var total = matches?.Count ?? await query.CountAsync();
        var page = new GridPage(state, total) { AllMatches = matches, Choices = choices };
        if (total == 0) return page;

        page.Rows = await query.PageAsync(page.Shape.Values, page);
        page.Aggregates = await new Aggregates<T>(query).OfAsync(state.Shown);
        return page;
    }
}
