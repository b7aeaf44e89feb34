namespace UiKit.Data.Tests;

/// <summary>Generated rows and queries, which each database must run as LINQ in memory does.</summary>
public class DifferentialTests
{
    [Fact]
    public Task Each_gives_the_same_rows_in_the_same_order_with_the_same_aggregates_and_the_same_file() =>
        CompareAsync(GeneratedItems.Of, store => Screen.Of(GeneratedItems.Grid, store), GeneratedItems.QueryOf, seeds: 3);

    /// <summary>Memory has no query filter, so it gets only the rows that EF Core's would leave.</summary>
    [Fact]
    public Task So_does_each_with_a_query_filter_converters_and_owned_and_complex_types() => CompareAsync(
        GeneratedAlbums.Of,
        store => Screen.Of(GeneratedAlbums.Grid, http => store.Query<Album>(http) is var all && all.Provider is EnumerableQuery
            ? all.Where(album => !album.Publisher.IsDeleted)
            : all),
        GeneratedAlbums.QueryOf,
        seeds: 2);

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task The_pages_together_are_every_row_once_with_nulls_last_either_way(string engine)
    {
        var items = GeneratedItems.Of(new(1));
        using var store = new Store(engine, items);
        using var screen = Screen.Of(Grids.Items, store);
        var orders = new Dictionary<string, IEnumerable<Item>>
        {
            ["price"] = items.OrderBy(item => item.Price ?? decimal.MaxValue).ThenBy(item => item.Id),
            ["-rating"] = items.OrderByDescending(item => item.Maker?.Rating).ThenByDescending(item => item.Id),
        };
        foreach (var (sort, expected) in orders)
        {
            var pages = new List<string>();
            for (var page = 1; page <= 7; page++) pages.Add(await screen.KeysAsync($"sort={sort}&size=13&page={page}"));
            Assert.Equal(string.Join(' ', expected.Select(item => item.Id)), string.Join(' ', pages));
        }
    }

    private static async Task CompareAsync(Func<Random, IEnumerable<object>> rowsOf, Func<Store, Screen> screenOf, Func<Random, string> queryOf, int seeds)
    {
        var found = 0;
        foreach (var seed in Seeds.First(seeds))
        {
            var stores = Array.ConvertAll(Store.Names, engine => new Store(engine, rowsOf(new(seed))));
            var screens = Array.ConvertAll(stores, store => screenOf(store));
            var random = new Random(seed);
            for (var count = 0; count < 60; count++)
            {
                var query = queryOf(random);
                var responses = await Task.WhenAll(screens.Select(screen => RespondAsync(screen, query, withFile: count % 4 == 0)));
                foreach (var (engine, response) in Store.Names.Zip(responses)) Assert.True(responses[0] == response, $"Seed {seed}, {engine}, {query}\n{responses[0]}\n\n{response}");
                found += responses[0].Contains('|', StringComparison.Ordinal) ? 1 : 0;
            }

            foreach (var each in stores.Concat<IDisposable>(screens)) each.Dispose();
        }

        Assert.True(found > 20 * seeds, $"Only {found} queries found any rows.");
    }

    private static async Task<string> RespondAsync(Screen screen, string query, bool withFile)
    {
        var page = await screen.GetAsync(query);
        var file = withFile && page.FindAll("[data-wrong]").Count == 0 ? await screen.Client.GetStringAsync(screen.UrlOf(query + "&export=csv")) : "";
        var cells = page.Texts("tbody tr > *, tfoot tr > *, [data-slot=summary], [data-slot=chip]");
        return (page.Keys() == "" ? string.Concat(cells) : string.Join('|', cells)) + file;
    }
}
