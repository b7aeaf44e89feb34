using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests;

/// <summary>What only the EF Core model says: query filters, converters, precision, owned and complex types.</summary>
public class MappingTests
{
    private static readonly Grid<Album> Albums = Grid.KeyedBy((Album album) => album.Id).Column(album => album.Title);

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task With_a_query_filter_on_a_required_navigation_the_count_rows_total_file_and_selection_agree(string engine)
    {
        using var store = new Store(engine, Album.Numbered(9));
        var grid = Albums.Column(album => album.Publisher.Name).Column(album => album.Price, column => column.Summed()).WithPageSize(4).Exportable();
        using var screen = Screen.Of(grid, store);
        var page = await screen.GetAsync();
        Assert.Equal(("1 2 4 5", "7 8", "27.00"), (page.Keys(), await screen.KeysAsync("page=2"), page.Texts("tfoot [data-number]")[0]));
        Assert.Equal("Select all 6", page.Texts("[data-slot=bulk] a")[0]);
        Assert.Equal(7, (await screen.Client.GetStringAsync(screen.UrlOf("export=csv"))).Count(letter => letter == '\n'));
        await screen.PostAsync(await screen.GetAsync("select=all"));
        Assert.Equal([1, 2, 4, 5, 7, 8], screen.Selections.Single().Cast<Album>().Select(album => album.Id.Value).Order());

        // With the column hidden, no query has the join.
        Assert.Equal("Select all 9", (await screen.GetAsync("columns=price")).Texts("[data-slot=bulk] a")[0]);
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task So_do_those_of_a_projection_whose_aggregates_sort_with_nulls_last(string engine)
    {
        var albums = Album.Numbered(6);
        (albums[1].Songs, albums[3].Songs) = ([new() { Name = "b" }], [new() { Name = "a" }]);
        using var store = new Store(engine, albums);
        var grid = Grid.KeyedBy((AlbumSummary row) => row.Id).Column(row => row.Publisher).Column(row => row.Longest).WithPageSize(3);
        using var screen = Screen.Of(grid, http => store.Query<Album>(http)
            .Select(album => new AlbumSummary { Id = album.Id, Publisher = album.Publisher.Name, Longest = album.Songs.Max(song => song.Name)! }));
        Assert.Equal("Select all 4", (await screen.GetAsync()).Texts("[data-slot=bulk] a")[0]);
        Assert.Equal(("4 2 1", "2 4 5"), (await screen.KeysAsync("sort=longest"), await screen.KeysAsync("sort=-longest")));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task An_aggregate_of_no_rows_is_an_empty_cell_that_sorts_last(string engine)
    {
        var albums = Album.Numbered(4);
        (albums[1].Songs, albums[2].Songs) = ([new() { Seconds = 9 }], [new() { Seconds = 5 }, new() { Seconds = 7 }]);
        using var store = new Store(engine, albums);
        var grid = Albums.Column(album => album.Songs.Max(song => song.Seconds), column => column.Named("most"))
            .Column(album => album.Songs.Average(song => song.Seconds), column => column.Named("mean"));
        using var screen = Screen.Of(grid, store);
        Assert.Equal(["7", "9", "", ""], (await screen.GetAsync("sort=most")).Texts("tbody td:nth-child(3)"));
        Assert.Equal("2 3 4 1", await screen.KeysAsync("sort=-mean"));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Flags_that_are_stored_as_text_are_filtered_and_searched(string engine)
    {
        var albums = Album.Numbered(8);
        albums.ForEach(album => album.Traits = (Traits)(album.Id.Value - 1));
        using var store = new Store(engine, albums);
        using var screen = Screen.Of(Albums.Column(album => album.Traits, column => column.Filterable().Searchable()), store);
        Assert.Equal(("3 4 7 8", "5 6 7 8"), (await screen.KeysAsync("traits=Heavy"), await screen.KeysAsync("q=cold")));
        Assert.Equal("1 2 4 6 8", await screen.KeysAsync("traits=None&traits=Fragile"));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_bound_is_exact_whatever_the_precision_or_the_converter(string engine)
    {
        using var store = new Store(engine, Album.Numbered(4));
        var grid = Albums.Column(album => album.Price, column => column.Filterable()).Column(album => album.Fee, column => column.Filterable())
            .Column(album => album.Price + album.Price - album.Price, column => column.Named("net").Filterable());
        using var screen = Screen.Of(grid, store);
        (string Bound, string Keys)[] ranges =
        [
            ("min=2.001", "3 4"), ("min=1.999", "2 3 4"), ("max=2.999", "1 2"), ("max=3.001", "1 2 3"),
            ("max=99999999999999999999", "1 2 3 4"), ("min=99999999999999999999", ""), ("min=-99999999999999999999", "1 2 3 4"),
        ];
        foreach (var query in from name in "price fee net".Split(' ') from range in ranges select (Text: $"{name}.{range.Bound}", range.Keys))
        {
            Assert.Equal(query, (query.Text, await screen.KeysAsync(query.Text)));
        }
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task An_owned_and_a_complex_type_fetch_only_their_own_columns(string engine)
    {
        using var store = new Store(engine, Album.Numbered(1));
        using var screen = Screen.Of(Albums.Column(album => album.Sleeve).Column(album => album.Extent), store);
        Assert.Equal(["Album 1", "red", "12 inches"], (await screen.GetAsync()).Texts("tbody tr > *")[1..^1]);

        // A struct could be a single value, but this one has no order.
        using var speeds = Screen.Of(Albums.Column(album => album.Speed), store);
        Assert.Equal(["Album 1", "33 1/3"], (await speeds.GetAsync("sort=speed")).Texts("tbody tr > *")[1..^1]);
        Assert.All(store.Commands, command => Assert.DoesNotContain("Plays", command));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_typed_id_is_a_key_as_it_is_or_by_its_value(string engine)
    {
        using var store = new Store(engine, Album.Numbered(3));
        foreach (var bare in new[] { Grid.KeyedBy((Album album) => album.Id), Grid.KeyedBy((Album album) => album.Id.Value) })
        {
            var grid = bare.Column(album => album.Id.Value, column => column.LinkTo("Details")).Column(album => album.Title, column => column.LinkTo("Details", id: album => album.Id));
            await grid.VerifyAsync(store.Query<Album>(new DefaultHttpContext()));
            using var screen = Screen.Of(grid, store);
            var page = await screen.GetAsync("sort=-value");
            Assert.Equal("3 2 1", page.Keys());
            Assert.All(page.FindAll("tbody tr:first-child a"), link => Assert.EndsWith("/details/3", link.GetAttribute("href")));
            await screen.PostAsync(page, "1", "3", "x");
            Assert.Equal([1, 3], screen.Selections.Single().Cast<Album>().Select(album => album.Id.Value).Order());
        }
    }

    [Fact]
    public async Task A_sort_by_a_nullable_column_uses_its_index()
    {
        var albums = Album.Numbered(30);
        albums.Where(album => album.Id.Value % 4 == 0).ToList().ForEach(album => album.Rank = null);
        using var store = new Store(Store.Sqlite, albums);
        using var screen = Screen.Of(Albums.Column(album => album.Rank).WithPageSize(4), store);
        var pages = new List<string>();
        for (var page = 1; page <= 8; page++) pages.Add(await screen.KeysAsync($"sort=rank&page={page}"));
        Assert.Equal(string.Join(' ', albums.OrderBy(album => album.Rank ?? 99).Select(album => album.Id.Value)), string.Join(' ', pages));

        using var db = store.Open();
        await db.Database.OpenConnectionAsync();
        using var explain = db.Database.GetDbConnection().CreateCommand();
        var fetch = store.Commands.First(command => command.Contains("ORDER BY", StringComparison.Ordinal));
        explain.CommandText = "EXPLAIN QUERY PLAN " + System.Text.RegularExpressions.Regex.Replace(fetch, @"@\w+", "4");
        using var plan = await explain.ExecuteReaderAsync();
        var steps = plan.Cast<System.Data.IDataRecord>().Select(step => step.GetString(3)).ToList();
        Assert.Contains("IX_Album_Rank", steps[0]);
        Assert.DoesNotContain("USE TEMP B-TREE FOR ORDER BY", steps);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_sort_by_a_decimal_is_exact_and_leaves_the_apps_expressions_in_the_requests_culture(string engine)
    {
        decimal[] prices = [10.5m, -2.25m, 9.75m, 1.00000000000000000002m, 1.00000000000000000001m, -1.00000000000000000001m, -1.00000000000000000002m];
        using var store = new Store(engine, prices.Select((price, place) => new Item { Id = place + 1, Price = price }));
        var grid = Grids.Bare.Column(item => InCulture(item.Price), column => column.Named("text")).Column(item => item.Price);
        using var screen = Screen.Of(grid, store);
        var page = await screen.GetAsync("sort=price&culture=de-DE");
        Assert.Equal(("2 7 6 5 4 3 1", "-2,25"), (page.Keys(), page.Texts("tbody th")[0]));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_total_past_a_long_is_still_exact(string engine)
    {
        var albums = Album.Numbered(2);
        albums.ForEach(album => album.Plays = long.MaxValue);
        using var store = new Store(engine, albums);
        using var screen = Screen.Of(Albums.Column(album => album.Plays, column => column.Summed()).Column(album => album.Rank, column => column.Summed()), store);
        Assert.Equal(["18446744073709551614", "3"], (await screen.GetAsync()).Texts("tfoot [data-number]"));
    }

    [Theory]
    [InlineData(Store.Memory)]
    [InlineData(Store.Sqlite)]
    public async Task A_total_past_a_decimal_says_so(string engine)
    {
        using var store = new Store(engine, new Item { Id = 1, Price = decimal.MaxValue }, new Item { Id = 2, Price = decimal.MaxValue });
        using var screen = Screen.Of(Grids.Few, store);
        Assert.Equal(["Too large"], (await screen.GetAsync()).Texts("tfoot [data-number]"));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task An_empty_table_verifies_only_what_needs_no_rows(string engine)
    {
        using var store = new Store(engine);
        using var db = store.Open();
        async Task<string> FailureAsync(Grid<Item> grid) => (await Assert.ThrowsAsync<InvalidOperationException>(() => grid.VerifyAsync(db.Items))).Message;
        await Grids.Few.VerifyAsync(db.Items);
        Assert.Contains("needs some to verify the column 'shouted'", await FailureAsync(Grids.Few.Column(item => item.Shouted, column => column.Unsortable())));
        Assert.Contains("needs some to verify the key", await FailureAsync(Grid.KeyedBy((Item item) => item.Shelf)));
        Assert.Contains("- the column 'cents'", await FailureAsync(Grids.Few.Column(item => item.Cents, column => column.Formatted("{0} {1}"))));
    }

    private static string InCulture(decimal? number) => number!.Value.ToString("0.00", System.Globalization.CultureInfo.CurrentCulture);
}
