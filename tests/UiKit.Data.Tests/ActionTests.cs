namespace UiKit.Data.Tests;

public class ActionTests
{
    private const string Toast = "[data-slot=message]";

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Checked_rows_are_those_under_the_apps_own_filter(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(9));
        using var screen = Screen.Of(Grids.Few, http => store.Query<Item>(http).Where(item => item.Id <= 6));
        var page = await screen.GetAsync();
        await screen.PostAsync(page, "2", "8", "5", "x", "99");
        Assert.Equal(["2 5"], Chosen(screen));

        Assert.Equal(["Select some rows first."], (await screen.PostAsync(page)).Texts(Toast));
        Assert.Single(screen.Selections);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task All_that_match_is_refused_with_the_new_count_if_they_are_no_longer_the_same_rows(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(30));
        long[] unseen = [2];
        using var screen = Screen.Of(Grids.Few, http => store.Query<Item>(http).Where(item => !unseen.Contains(item.Id)));
        var link = (await screen.GetAsync("state=Sold&price.max=25&page=2")).Find("[data-slot=bulk] a");
        Assert.Equal("Select all 7", link.TextContent.Trim());
        var page = await screen.GetAsync(link.GetAttribute("href")!.Split('?')[1]);

        foreach (var (others, count) in new (long[], int)[] { ([], 8), ([2, 5], 6), ([5], 7) })
        {
            unseen = others;
            Assert.EndsWith($"have changed. Their number is now {count}.", (await screen.PostAsync(page)).Texts(Toast)[0]);
        }

        unseen = [2, 1];
        await screen.PostAsync(page);
        Assert.Equal(["5 8 11 14 17 20 23"], Chosen(screen));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_key_of_several_values_sorts_selects_and_names_its_parts(string engine)
    {
        Line[] lines = [new() { Tenant = "a,1", Number = 2 }, new() { Tenant = "a", Number = 2 }, new() { Tenant = "a", Number = 1 }, new() { Tenant = "b%2C", Number = 1 }];
        using var store = new Store(engine, lines);
        using var screen = Screen.Of(Grid.KeyedBy((Line line) => new { line.Tenant, line.Number }).Column(line => line.Number), store);
        var page = await screen.GetAsync("sort=-number");
        Assert.Equal("a%2C1,2 a,2 b%252C,1 a,1", page.Keys());
        Assert.EndsWith("&tenant=a,1&number=2", page.Find("[data-addresses]").GetAttribute("data-addresses"));

        await screen.PostAsync(page, "a%2C1,2", "b%252C,1", "a", "a,1,2");
        Assert.Equal(["a,1 2", "b%2C 1"], screen.Selections.Single().Cast<Line>().Select(line => $"{line.Tenant} {line.Number}").Order());
    }

    [Fact]
    public async Task A_rows_URLs_take_its_key_and_values_and_leave_out_what_it_lacks()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(3));
        using var screen = Screen.Of(Grids.Few, store);
        async Task<string[]> UrlsAsync(string actions)
        {
            screen.Actions = actions;
            return [.. (await screen.GetAsync()).FindAll("[data-addresses]").Select(button => button.GetAttribute("data-addresses")!.Replace(screen.Base, "~", StringComparison.Ordinal))];
        }

        Assert.Equal(["~/list/details/2  ~/list/delete/2", "~/list/details/3 ~/list/mark/3?code=c%203 ~/list/delete/3"], (await UrlsAsync("all"))[1..]);
        Assert.Equal("~/my%20files/1?code=c%201 ~/Items?item=1", (await UrlsAsync("href"))[0]);
    }

    [Fact]
    public async Task Every_rows_URL_is_the_one_that_routing_gives()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(12));
        var grid = Grids.Bare.Column(item => item.Name)
            .RowValue("count", item => Count(item.Id)).RowValue("guid", item => Guid(item.Id)).RowValue("text", item => Text(item.Id));
        using var screen = Screen.Of(grid, store);
        screen.Actions = "routes";
        var page = await screen.GetAsync();
        var made = page.FindAll("[data-addresses]").Select(button => button.GetAttribute("data-addresses"));
        static string Unsigned(IEnumerable<string?> urls) => System.Text.RegularExpressions.Regex.Replace(string.Join('\n', urls), @"(?<=ui-exact=)[\w-]+", "");
        Assert.Equal(Unsigned(page.Texts(".routed")), Unsigned(made));
        Assert.Contains("/lucky/6", page.Texts(".routed")[5]);
    }

    [Fact]
    public async Task It_pages_acts_and_exports_in_a_razor_page()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(7));
        using var screen = Screen.Of(Grids.Few, store);
        var page = await screen.GetAsync("page=2", "/Items");
        Assert.Equal("6 7", page.Keys());
        Assert.Equal($"{screen.Base}/Items?id=6&handler=Mark", page.Find("[data-addresses]").GetAttribute("data-addresses"));
        await screen.PostAsync(page, "7");
        Assert.Equal(["7"], Chosen(screen));
        Assert.Contains("Item 07", await screen.Client.GetStringAsync(screen.UrlOf("export=csv", "/Items")));
    }

    internal static long Count(long id) => id switch { 9 => -1, 10 => long.MaxValue, _ => id };

    internal static Guid Guid(long id) => new((int)id * 171, 0, 0, new byte[8]);

    internal static string Text(long id) => id == 8 ? "a b/é?" : $"{id}";

    internal static IEnumerable<string> Chosen(Screen screen) =>
        screen.Selections.Select(rows => string.Join(' ', rows.Cast<Item>().Select(item => item.Id).Order()));
}
