using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Data;

/// <summary>
/// Parses a request into a state, and decides what it asks for: the list, a file, an action or a cell.
/// </summary>
internal static class GridRequests
{
    /// <param name="grid">The grid.</param>
    /// <param name="request">The request.</param>
    /// <param name="query">The query string, if it is not the request's own.</param>
    public static ListState Parse(Declaration grid, HttpRequest request, string? query = null)
    {
        var path = (request.PathBase + request.Path).ToUriComponent();
        var url = GridParameters.UrlOf(grid, path, query ?? request.QueryString.Value);
        var isOwnPost = url.ValueOf(GridParameters.Edit) is not null;
        var state = ListState.Parse(grid, url, new(request.HttpContext), ColumnCookie.Read(request, grid));
        return state with { IsAtItsOwnUrl = HttpMethods.IsGet(request.Method) || isOwnPost };
    }

    /// <param name="grid">The grid.</param>
    /// <param name="source">The rows.</param>
    /// <param name="request">The request.</param>
    /// <param name="action">Null if the app has only asked to read.</param>
    public static async Task<GridPage> RespondAsync<T>(
        Declaration grid, IQueryable<T> source, HttpRequest request, ActionContext? action)
    {
        var query = new RowQuery<T>(source, Parse(grid, request), request.HttpContext.RequestAborted);
        var (state, url) = (query.State, query.State.Url);
        if (grid.Export is not null && url.ValueOf(GridParameters.Export) is { } format)
        {
            return new(state, 0) { Download = await ExportResult<T>.StartAsync(query, format, request) };
        }

        if (await SearchChoicesAsync(query, request.Query["q"].ToString()) is { } matches)
        {
            return new(state, 0) { Matches = matches, IsWholeResponse = true };
        }

        var exchange = new Exchange(state, request, action);
        if (!grid.Actions.IsEmpty && url.ValueOf(GridParameters.Action) is { } name)
        {
            return await ActionRequest.RespondAsync(grid, source, name, exchange);
        }

        if (grid.Columns.Any(column => column.Editor is not null) && url.ValueOf(GridParameters.Edit) is { } cell)
        {
            return await new EditRequest<T>(query, exchange).RespondAsync(cell);
        }

        ColumnCookie.Write(request, state);
        return await PageReader.ReadAsync(query);
    }

    /// <summary>Null unless a combobox is asking. One that the user may not use finds nothing.</summary>
    private static async Task<IReadOnlyList<SelectListItem>?> SearchChoicesAsync<T>(RowQuery<T> query, string search)
    {
        var state = query.State;
        if (state.Url.ValueOf(GridParameters.EditorLookup) is { } name)
        {
            var choices = Array.Find(state.Allowed, column => column.Name == name)?.Declared.Editor?.Choices;
            return choices is null ? [] : await choices.Open(state.Context).SearchAsync(search, query.Aborted);
        }

        if (state.Url.ValueOf(GridParameters.Lookup) is not { } asked) return null;
        if (Array.Find(state.Filters, each => each.Filter.Name == asked)?.Filter is not { } filter) return [];
        var nothingSelected = GridParameters.UrlOf(state.Declared, state.Url.Path, QueryWithout(state, filter));
        var context = new GridFilterContext(state.Context, nothingSelected, filter.Name, search);
        var found = await filter.GetChoicesAsync(context, query.Source, query.Aborted);
        return [.. (found?.Items ?? []).Where(item => found!.IsPartial || TextMatch.Contains(item.Text, search.Trim()))];
    }

    private static string? QueryWithout(ListState state, GridFilter filter) =>
        QueryString.Create(state.Url.Except(filter.Parameters)).Value;
}
