using System.Linq.Expressions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Tries each part of a grid alone, so that one which the database cannot run is found by its name.</summary>
internal static class Verification
{
    /// <summary>How many rows each trial reads.</summary>
    private const int Few = 20;

    public static async Task RunAsync<T>(Declaration grid, IQueryable<T> source, IServiceProvider? services)
    {
        await using var own = services is null ? PlainServices() : null;
        var http = new DefaultHttpContext { RequestServices = services ?? own! };
        Locale.Of(http);

        List<(string What, Exception Error)> failures = [];
        async Task<bool> TryAsync(string what, Declaration part, string query, Func<RowQuery<T>, GridRequest, Task> run)
        {
            try
            {
                var request = new GridRequest(part, source, http, query);
                if (request.Errors is [var unread, ..]) throw new InvalidOperationException(unread);
                await run(new(source, request), request);
                return true;
            }
            catch (Exception error)
            {
                failures.Add((what, error));
                return false;
            }
        }

        var bare = new Declaration(grid.Row, grid.Key);
        var groups = await TryAsync("the key", bare, "", ReadKeysAsync<T>) ? TrialsOf<T>(grid, bare) : [];
        foreach (var trials in groups)
        {
            // If the first of a group fails, so would the rest.
            foreach (var (place, trial) in trials.Index())
            {
                if (!await TryAsync(trial.What, trial.Grid, trial.Query, trial.Run) && place == 0) break;
            }
        }

        if (failures.Count == 0) await EmptyTable.RequireNoRowIsNeededAsync(grid, source);
        if (failures.Count == 0) return;
        var lines = failures.Select(failure => $"- {failure.What}: {failure.Error.Message.ReplaceLineEndings(" ")}");
        throw new InvalidOperationException(
            $"The grid of {typeof(T).Name} fails in:\n{string.Join('\n', lines)}", failures[0].Error);
    }

    private static ServiceProvider PlainServices()
    {
        var services = new ServiceCollection().AddUiKit().AddSingleton<Locales>();
        services.AddMvcCore().AddDataAnnotations();
        return services.BuildServiceProvider();
    }

    private static IEnumerable<IEnumerable<Trial<T>>> TrialsOf<T>(Declaration grid, Declaration bare) =>
    [
        .. grid.Columns.Select(column => TrialsOf<T>(column with { Allows = null }, bare, grid.Export is not null)),
        .. grid.Filters.Select(each =>
            Alone<T>($"the filter '{each.Label}'", bare.WithFilter(each with { Allows = null }), each.Name + "=true")),
        .. grid.Views.Select(each =>
            Alone<T>($"the view '{each.Label}'", bare.WithView(each with { Allows = null }), "view=" + each.Name)),
        .. grid.RowValues.Select(each =>
            Alone<T>($"the row value '{each.Name}'", bare with { RowValues = [each with { Allows = null }] })),
    ];

    private static Trial<T>[] Alone<T>(string what, Declaration grid, string query = "") =>
        [new(what, grid, query, ReadAsync)];

    private static IEnumerable<Trial<T>> TrialsOf<T>(Column column, Declaration bare, bool isExported)
    {
        var (name, grid) = (column.Name, bare.With(column));
        Trial<T> Of(string what, string query, Func<RowQuery<T>, GridRequest, Task> run) =>
            new($"{what} '{name}'", grid, query, run);

        yield return Of("the column", "", ReadAsync);
        if (column.IsSortable) yield return Of("the sort by", "sort=-" + name, ReadAsync);
        if (column.IsSearchable) yield return Of("the search in", "q=1+é+" + Guid.Empty, ReadAsync);
        if (column.IsFilterable) yield return Of("the filter by", GridUrl.Choices + "=true", FilterAsync);
        if (column.IsSummed) yield return Of("the total of", "", TotalAsync);
        if (isExported) yield return Of("the export of", "", ExportAsync);
    }

    private static async Task ReadAsync<T>(RowQuery<T> query, GridRequest grid)
    {
        var shape = new RowShape(grid);
        var rows = await query.PageAsync(shape.Values, new(1, Few, Few));
        if (grid.Shown is not [var column]) return;

        var values = rows.Count == 0
            ? EmptyTable.SamplesOf(column.Value)
            : rows.Select(row => row[shape.PlaceOf(column.Value)]);
        foreach (var value in values.OfType<object>())
        {
            column.Format.TextOf(value);
            column.Declared.Badge?.Invoke(value);
        }
    }

    private static Task<object?[]> TotalAsync<T>(RowQuery<T> query, GridRequest grid) =>
        new Totals<T>(query.Matches, grid).OfAsync([grid.Shown[0].Value]);

    private static async Task ReadKeysAsync<T>(RowQuery<T> query, GridRequest grid)
    {
        var key = grid.Declared.Key;
        await query.CountAsync();
        var rows = await query.PageAsync(key.Parts, new(1, Few, Few));
        var keys = rows.ConvertAll(row => key.Read(key.TextOf(row))
            ?? throw new InvalidOperationException($"'{key.TextOf(row)}' cannot be read back."));
        var predicate = Expression.Lambda<Func<T, bool>>(key.IsAmong(keys, grid.Source), grid.Declared.Row);
        var found = await Queries.CountAsync(((IQueryable<T>)grid.Source).Where(predicate), default);
        if (found != rows.Count) throw new InvalidOperationException($"The keys of {rows.Count} rows find {found}.");
    }

    private static async Task FilterAsync<T>(RowQuery<T> query, GridRequest grid)
    {
        var (source, filter) = ((IQueryable<T>)grid.Source, grid.Filters[0]);
        if (filter is ChoiceFilter choices) await choices.LoadAsync(source);
        var example = filter.Example.Select(each => KeyValuePair.Create(each.Name, (string?)each.Value));
        var filtered = new GridRequest(grid.Declared, source, grid.Http, QueryString.Create(example).Value);
        if (filtered.Errors is [var error, ..]) throw new InvalidOperationException(error);
        await new RowQuery<T>(source, filtered).CountAsync();
    }

    private static async Task ExportAsync<T>(RowQuery<T> query, GridRequest grid)
    {
        var columns = ExportColumn.In(grid);
        if (columns.Length == 0) return;
        var rows = await query.PageAsync(columns.Select(column => column.Value), new(1, Few, Few));
        foreach (var format in Export.Formats)
        {
            await using var each = rows.ToAsyncEnumerable().GetAsyncEnumerator();
            var nowhere = new Spool(Stream.Null, Timeout.InfiniteTimeSpan);
            await format.WriteAsync(new(columns, grid.Locale, each, nowhere, default));
        }
    }

    private sealed record Trial<T>(
        string What, Declaration Grid, string Query, Func<RowQuery<T>, GridRequest, Task> Run);
}
