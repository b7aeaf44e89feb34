using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests;

public class ReadingTests
{
    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_page_is_a_count_a_fetch_of_what_shows_and_one_query_for_the_totals_of_every_match(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(40));
        var grid = Grids.Bare.Column(item => item.Name).Column(item => item.Code, column => column.Hidden())
            .Column(item => item.Price, column => column.Summed().Filterable()).Column(item => item.Id, column => column.Summed());
        using var screen = Screen.Of(grid, store);
        var page = await screen.GetAsync("price.max=30&size=5&sort=id");
        Assert.Equal(["$465.00", "465"], page.Texts("tfoot [data-number]"));
        Assert.Equal(3, store.Commands.Count);
        Assert.All(store.Commands, command => Assert.DoesNotMatch("Code|Secret|Weight|IS NULL", command));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_null_navigation_is_an_empty_cell_and_each_kind_of_column_shows_its_value_as_text(string engine)
    {
        var maker = new Maker { Id = 7, Name = "<i>Oak</i>", Rating = 4 };
        using var store = new Store(engine, new Item { Id = 1, Name = "\"A\" & <b>", Maker = maker, MakerId = 7, Traits = (Traits)3, Active = true }, new Item { Id = 2 });
        var grid = Grids.Bare
            .Column(item => item.Name, column => column.LinkTo("Details"))
            .Column(item => item.Maker.Name, column => column.Named("maker").LinkTo("Details", id: item => item.MakerId))
            .Column(item => item.Maker.Rating, column => column.Formatted("{0} stars"))
            .Column(item => item.Maker, column => column.Named("card").Template("/App/_Maker.cshtml"))
            .Column(item => item.Maker == null ? "none" : item.Maker.Name, column => column.Named("either").Copyable())
            .Column(item => item.Maker.Name.Length, column => column.Labelled("Letters {0}"))
            .Column(item => item.Traits, column => column.AsBadge(traits => traits == 0 ? BadgeColor.Gray : BadgeColor.Red))
            .Column(item => item.Active, column => column.Unsortable());
        using var screen = Screen.Of(grid, store);
        var page = await screen.GetAsync();
        Assert.Equal(["Name", "Maker", "Rating", "Card", "Either", "Letters {0}", "Traits", "Active"], page.Texts("thead th")[1..^1]);
        Assert.Equal(["Card", "Active"], page.Texts("thead th:not(:has(a))")[1..^1]);
        Assert.Equal(["\"A\" & <b>", "<i>Oak</i>", "4 stars", "<i>Oak</i> (4)", "<i>Oak</i>", "10", "Fragile, Very heavy", "Yes"], page.Texts("tbody tr:first-child > *")[1..^1]);
        Assert.Equal(["", "", "", "", "none", "", "None", ""], page.Texts("tbody tr:last-child > *")[1..^1]);
        Assert.Equal([$"{screen.Base}/list/details/1", $"{screen.Base}/list/details/7"], page.FindAll("tbody a").Select(link => link.GetAttribute("href")));
        Assert.Equal("Select \"A\" & <b>", page.Find("[name=ids]").GetAttribute("aria-label"));
    }

    [Fact]
    public async Task A_cell_is_both_a_link_and_copyable_and_one_of_several_lines_opens()
    {
        using var store = new Store(Store.Memory, new Item { Id = 1, Name = "Oak", Code = "a\nb" });
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Name, column => column.LinkTo("Details").Copyable()).Column(item => item.Code), store);
        var page = await screen.GetAsync();
        Assert.Equal("Copy Oak", page.Find("tbody th a[href$='/details/1'] + button").GetAttribute("aria-label"));
        Assert.Equal("a\nb", page.Find("tbody tr[data-ui-key='1'] details summary").TextContent);
    }

    [Fact]
    public async Task A_choice_of_columns_is_remembered_with_its_version_but_not_one_from_a_link()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(1));
        using var screen = Screen.Of(Grids.Few, store);
        async Task<string> HeadersAsync(string query = "") => string.Join(' ', (await screen.GetAsync(query)).Texts("thead a"));

        Assert.Equal("Name Code", await HeadersAsync("columns=code"));
        Assert.Equal("Name State Made Price", await HeadersAsync());

        screen.Client.DefaultRequestHeaders.Referrer = new(screen.UrlOf("columns=code"));
        await HeadersAsync("columns=code&sort=name");
        Assert.Equal("Name State Made Price", await HeadersAsync());

        using var chosen = await screen.Client.GetAsync(screen.UrlOf("columns=code&columns=price"));
        var cookie = Uri.UnescapeDataString(chosen.Headers.GetValues("Set-Cookie").Single(each => each.StartsWith("ui-grid-", StringComparison.Ordinal))).Split(';', '=');
        Assert.Equal("1~name.code.price~state.made-at", cookie[1]);
        Assert.Equal("Name Code Price", await HeadersAsync());

        // A column that the cookie does not know starts as it is declared, and a later version is not read.
        foreach (var (stored, headers) in new[] { ("1~gone~price", "Name State Made"), ("2~code~price", "Name State Made Price") })
        {
            using var client = new HttpClient { DefaultRequestHeaders = { { "Cookie", $"{cookie[0]}={stored}" } } };
            Assert.Equal(headers, string.Join(' ', new RenderedHtml(await client.GetStringAsync(screen.UrlOf())).Texts("thead a")));
        }
    }

    [Fact]
    public async Task A_prefix_and_an_alias_rename_its_URL()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(9));
        using var screen = Screen.Of(Grids.Few.WithPrefix("x").WithAlias("least", "price.min").SortedBy("-price"), store);
        var page = await screen.GetAsync("least=3&x-page=2&q=none&page=1");
        Assert.Equal("4 3", page.Keys());
        Assert.Equal(["x-q", "x-state"], page.FindAll("[type=search], [value=Sold]").Select(input => input.GetAttribute("name")));
        Assert.Equal(["q", "page"], page.FindAll("[role=search] [type=hidden]").Select(input => input.GetAttribute("name")));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task One_call_tries_a_whole_grid_and_names_what_the_database_cannot_run(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(2));
        using var db = store.Open();
        await Grids.Items.VerifyAsync(db.Items);
        Assert.Contains(store.Commands, command => command.Contains("Secret", StringComparison.Ordinal));

        var broken = Grids.Items
            .Column(item => item.Shouted, column => column.Searchable().Filterable().Hidden().VisibleTo(_ => false))
            .Column(item => item.Code.GetHashCode(), column => column.Named("hash").Unsortable().Summed())
            .View("Loud", item => item.Shouted == "A")
            .Filter("Quiet", item => item.Shouted == "");
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => broken.VerifyAsync(db.Items));
        Assert.Equal(
            ["- the sort by 'shouted'", "- the search in 'shouted'", "- the filter by 'shouted'", "- the total of 'hash'", "- the filter 'Quiet'", "- the view 'Loud'"],
            error.Message.Split('\n').Skip(1).Select(line => line.Split(':')[0]));
    }

    [Fact]
    public async Task That_call_also_finds_a_key_that_is_not_unique_and_a_format_that_is_wrong()
    {
        var items = Grids.Numbered(30).AsQueryable();
        await Grids.Few.VerifyAsync(items);
        Task<InvalidOperationException> FailsAsync(Grid<Item> grid) => Assert.ThrowsAsync<InvalidOperationException>(() => grid.VerifyAsync(items));
        Assert.Contains("the key: The keys of 20 rows find", (await FailsAsync(Grid.KeyedBy((Item item) => item.Shelf))).Message);
        Assert.Contains("the column 'price'", (await FailsAsync(Grids.Bare.Column(item => item.Price, column => column.Formatted("{0} {1}")))).Message);
    }

    [Fact]
    public async Task A_mistake_in_a_declaration_names_its_fix()
    {
        (Action Declare, string Words)[] mistakes =
        [
            (() => Grids.Bare.Column(item => item.Id + 1), "Add Named"),
            (() => Grids.Bare.Column(item => item.Name).Column(item => item.Name), "already has a 'name'"),
            (() => Grids.Bare.Column(item => item.State, column => column.Named("size").Filterable()), "already has a 'size'"),
            (() => Grids.Bare.Column(item => item.Name, column => column.Named("A b")), "lowercase letters"),
            (() => Grids.Bare.Column(item => item.Name, column => column.Summed()), "Summed is for numbers"),
            (() => Grids.Bare.Column(item => item.MadeAt, column => column.Searchable()), "Searchable is for"),
            (() => Grids.Bare.Column(item => item.Maker, column => column.Filterable()), "needs its choices"),
            (() => Grids.Few.SortedBy("-cost"), "Those that sort are: name, state"),
            (() => Grid.KeyedBy((Item item) => item.Maker), "cannot be read from a URL"),
        ];
        Assert.All(mistakes, mistake => Assert.Contains(mistake.Words, Assert.Throws<ArgumentException>(mistake.Declare).Message));

        await using var none = new ServiceCollection().BuildServiceProvider();
        var request = new DefaultHttpContext { RequestServices = none }.Request;
        Assert.Contains("AddUiKitData()", (await Assert.ThrowsAsync<InvalidOperationException>(() => Grids.Few.ReadAsync(Grids.Numbered(1).AsQueryable(), request))).Message);
    }

    [Theory]
    [InlineData("nowhere", "No route matches the grid's 'Missing'")]
    [InlineData("in-a-form", "cannot be inside another")]
    [InlineData("all", "Add RowValue(\"draft\"")]
    public async Task A_mistake_in_a_view_names_its_fix(string actions, string words)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(1));
        using var screen = Screen.Of(Grids.Items, store);
        screen.Actions = actions;
        using var response = await screen.Client.GetAsync(screen.UrlOf());
        Assert.Contains(words, await response.Content.ReadAsStringAsync());
    }
}
