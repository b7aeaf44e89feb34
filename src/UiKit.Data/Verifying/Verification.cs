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
        var context = new GridContext(http);

        List<(string What, Exception Error)> failures = [];
        async Task<bool> TryAsync(string what, Declaration part, string query, Func<RowQuery<T>, Task> run)
        {
            try
            {
                await run(QueryOf(part, source, query, context));
                return true;
            }
            catch (Exception error)
            {
                failures.Add((what, error));
                return false;
            }
        }

        var bare = new Declaration(grid.Row, grid.Key) { Export = grid.Export, Exporters = grid.Exporters };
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

    /// <summary>With all that the grid has, whoever may use it.</summary>
    private static RowQuery<T> QueryOf<T>(Declaration grid, IQueryable<T> source, string? query, GridContext context)
    {
        var state = ListState.Parse(grid, GridParameters.UrlOf(grid, "/", query), context, isUnrestricted: true);
        return state.Errors is [var error, ..] ? throw new InvalidOperationException(error) : new(source, state, default);
    }

    private static IEnumerable<IEnumerable<Trial<T>>> TrialsOf<T>(Declaration grid, Declaration bare) =>
    [
        .. grid.Columns.Select(column => TrialsOf<T>(column, bare)),
        .. grid.Filters.Select(each =>
            new[] { new Trial<T>($"the filter '{each.Label}'", bare.WithFilter(each), "", FilterAsync) }),
        .. grid.Views.Select(each => Alone<T>($"the view '{each.Label}'", bare.WithView(each), "view=" + each.Name)),
        .. grid.RowValues.Select(each =>
            Alone<T>($"the row value '{each.Name}'", bare with { RowValues = [each] })),
    ];

    private static Trial<T>[] Alone<T>(string what, Declaration grid, string query = "") =>
        [new(what, grid, query, ReadAsync)];

    private static IEnumerable<Trial<T>> TrialsOf<T>(Column column, Declaration bare)
    {
        var (name, grid) = (column.Name, bare.With(column));
        Trial<T> Of(string what, string query, Func<RowQuery<T>, Task> run) =>
            new($"{what} '{name}'", grid, query, run);

        yield return Of("the column", "", ReadAsync);
        if (column.IsSortable) yield return Of("the sort by", "sort=-" + name, ReadAsync);
        if (column.IsSearchable) yield return Of("the search in", "q=1+é+" + Guid.Empty, ReadAsync);
        if (column.Filters != 0) yield return Of("the filter by", GridParameters.Choices + "=true", FilterAsync);
        if (column.Aggregates != 0) yield return Of("the total of", "", AggregateAsync);
        if (column.Editor is not null) yield return Of("the editor of", "", EditorAsync);
        if (grid.Export is not null) yield return Of("the export of", "", ExportAsync);
    }

    private static async Task ReadAsync<T>(RowQuery<T> query)
    {
        var shape = new RowShape(query.State);
        var rows = await query.PageAsync(shape.Values, new(1, Few, Few));
        if (query.State.Shown is not [var column]) return;

        var values = rows.Count == 0
            ? EmptyTable.SamplesOf(column.Value)
            : rows.Select(row => row[shape.PlaceOf(column.Value)]);
        foreach (var value in values.OfType<object>())
        {
            column.Format.TextOf(value);
            column.Declared.Badge?.ColorOf(value);
        }
    }

    private static async Task AggregateAsync<T>(RowQuery<T> query) =>
        await new Aggregates<T>(query).OfAsync(query.State.Shown);

    private static async Task ReadKeysAsync<T>(RowQuery<T> query)
    {
        var key = query.State.Declared.Key;
        await query.CountAsync();
        var rows = await query.PageAsync(key.Parts, new(1, Few, Few));
        var keys = rows.ConvertAll(row => key.Read(key.TextOf(row))
            ?? throw new InvalidOperationException($"'{key.TextOf(row)}' cannot be read back."));
        var found = await Queries.CountAsync(query.Where(query.Source, key.IsAmong(keys, query.Source)), default);
        if (found != rows.Count) throw new InvalidOperationException($"The keys of {rows.Count} rows find {found}.");
    }

    private static async Task FilterAsync<T>(RowQuery<T> query)
    {
        var state = query.State;
        foreach (var (filter, _, context, _) in state.Filters)
        {
            var choices = await filter.GetChoicesAsync(context, query.Source, default);
            if (choices?.IsPartial == true)
            {
                await filter.GetChoicesAsync(new(context, state.Url, filter.Name, "é 1"), query.Source, default);
                choices = await filter.GetChoicesAsync(new(context, state.Url, filter.Name, ""), query.Source, default);
            }

            var offered = choices?.Items.Take(2).Select(item => (filter.Name, item.Value)) ?? [];
            var example = offered.Any() ? offered : filter.Example.DefaultIfEmpty((filter.Name, Value: "1"));
            var values = QueryString.Create(example.Select(each => KeyValuePair.Create(each.Name, (string?)each.Value)));
            await PageReader.ReadAsync(QueryOf(state.Declared, query.Source, values.Value, state.Context));
        }
    }

    /// <summary>Reads what an editor shows, and tests for it as a save does. It saves nothing.</summary>
    private static async Task EditorAsync<T>(RowQuery<T> query)
    {
        var editor = query.State.Shown[0].Declared.Editor!;
        var rows = await query.PageAsync([editor.Value], new(1, 1, 1));
        var value = rows is [[{ } first]] ? first : EmptyTable.SamplesOf(editor.Value).FirstOrDefault();
        await Queries.CountAsync(query.Where(query.Source, editor.Is(value, query.Source)), default);
        if (editor.Choices is not { } choices) return;
        await choices.ReadAsync(query.State.Context, [], null, default);
        await choices.Open(query.State.Context).PartAsync(value is null ? [] : [value], "é 1", default);
    }

    private static async Task ExportAsync<T>(RowQuery<T> query)
    {
        var columns = GridExportColumn.In(query.State, query.Storage);
        if (columns.Length == 0) return;
        foreach (var exporter in query.State.Declared.Exporters)
        {
            var rows = await query.PageAsync(columns.Select(column => column.Value), new(1, Few, Few));
            await using var each = rows.ToAsyncEnumerable().GetAsyncEnumerator();
            var nowhere = new Spool(Stream.Null, Timeout.InfiniteTimeSpan);
            await exporter.WriteAsync(new(query.State.Context, columns, each, nowhere, default));
        }
    }

    private sealed record Trial<T>(string What, Declaration Grid, string Query, Func<RowQuery<T>, Task> Run);
}
