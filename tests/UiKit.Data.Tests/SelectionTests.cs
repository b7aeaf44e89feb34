using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests;

/// <summary>An action reaches the rows that the user saw, and no others.</summary>
public class SelectionTests
{
    private const string Toast = "[data-slot=message]";

    private static readonly string[] Keys =
        ["a/b", "a%2Fb", "a~2Fb", "INV/2026/1", "..", ".", "a\nb", "a\r\nb", "a\\b", "%!a", "é/~?#", "50%", "a\u0085"];

    private static readonly Grid<Item> ByCode = Grid.KeyedBy((Item item) => item.Code).Column(item => item.Id, column => column.LinkTo("Details"));

    [Fact]
    public async Task Every_key_reaches_its_own_record_through_a_link_a_post_and_a_selection()
    {
        using var store = new Store(Store.Memory, Keys.Select((key, id) => new Item { Id = id, Code = key }));
        using var screen = Screen.Of(ByCode, store);
        await using var tab = await Tab.OpenAsync(screen.UrlOf("sort=id"));
        foreach (var (id, key) in Keys.Index())
        {
            var row = $"tbody tr:nth-child({id + 1})";
            Assert.Equal(Uri.EscapeDataString(key), await tab.ReadAsync<string>($"(await fetch({One(row + " a")}.href)).headers.get('Id')"));
            await tab[row + " [aria-haspopup=menu]"].First.PressAsync("Enter");
            await tab[":popover-open [type=submit]"].PressAsync("Enter");
            await UntilDoneAsync(tab, screen, (2 * id) + 1);
            await tab[row + " [name=ids]"].PressAsync("Space");
            await tab["[data-slot=bulk] [type=submit]"].PressAsync("Enter");
            await UntilDoneAsync(tab, screen, (2 * id) + 2);
        }

        Assert.Equal(Keys.SelectMany((_, id) => new[] { $"{id}", $"{id}" }), ActionTests.Chosen(screen));
    }

    [Fact]
    public async Task Only_a_path_that_the_app_has_signed_is_decoded()
    {
        using var store = new Store(Store.Memory, new Item { Code = "a/b" });
        using var screen = Screen.Of(ByCode, store);
        var link = (await screen.GetAsync()).Find("tbody a").GetAttribute("href")!;
        using var changed = await screen.Client.GetAsync(Site.Url + link.Replace("a~2Fb", "~2E~2E~2Fb", StringComparison.Ordinal));
        Assert.Equal(404, (int)changed.StatusCode);
        Assert.Equal(["a~2Fb"], (await screen.GetAsync(path: "/list/details/a~2Fb")).Texts("#details"));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task With_a_version_a_row_that_has_changed_is_refused_however_it_was_chosen(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(7));
        using var screen = Screen.Of(Grids.Few.WithVersion(item => item.Cents), store);
        var (page, all) = (await screen.GetAsync(), await screen.GetAsync("select=all"));
        using var db = store.Open();
        await db.Items.Where(item => item.Id == 2).ExecuteUpdateAsync(set => set.SetProperty(item => item.Cents, 1));

        Assert.Contains("someone else has changed", (await screen.PostAsync(page, "1", "2")).Texts(Toast)[0]);
        Assert.Contains("rows have changed", (await screen.PostAsync(all)).Texts(Toast)[0]);
        Assert.Contains("someone else has changed", (await screen.PostRowActionAsync(page, row: 1)).Texts(Toast)[0]);
        Assert.Empty(screen.Selections);

        await screen.PostAsync(page, "1", "3");
        await screen.PostRowActionAsync(await screen.GetAsync(), row: 1);
        Assert.Equal(["1 3", "2"], ActionTests.Chosen(screen));
    }

    [Fact]
    public async Task The_query_that_a_handler_gets_leaves_out_a_row_that_changes_before_it_runs()
    {
        using var store = new Store(Store.Sqlite, Grids.Numbered(2));
        using var db = store.Open();
        var http = new Microsoft.AspNetCore.Http.DefaultHttpContext { RequestServices = Site.Services, Request = { QueryString = new("?ids=1&ids=2&version=0") } };
        var selected = await Grids.Few.WithVersion(item => item.Cents).SelectedAsync(db.Items, http.Request);
        await db.Items.Where(item => item.Id == 2).ExecuteUpdateAsync(set => set.SetProperty(item => item.Cents, 1));
        Assert.Equal([1L], selected!.Select(item => item.Id));
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task All_that_match_fetches_no_keys_and_notices_rows_whose_keys_have_the_same_sum(string engine)
    {
        using var store = new Store(engine, Grids.Numbered(8));
        long[] shown = [1, 5, 6];
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Name), http => store.Query<Item>(http).Where(item => shown.Contains(item.Id)));
        var page = await screen.GetAsync("select=all");
        Assert.All(store.Commands, command => Assert.Matches("(?i)count|sum|limit", command));
        shown = [2, 3, 7];
        Assert.Contains("rows have changed", (await screen.PostAsync(page)).Texts(Toast)[0]);
    }

    [Fact]
    public async Task Sort_and_page_links_keep_all_that_match_selected_and_no_other_link_or_form_does()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(12));
        using var screen = Screen.Of(Grids.Few.WithPrefix("x"), store);
        var page = await screen.GetAsync("x-select=all&x-row=2&x-ui-choices=true&mine=1");
        Assert.Empty(page.FindAll("[data-slot=toolbar] :is([href*=select], [name=x-select])"));
        var links = page.FindAll("thead a, [data-ui=ui-pagination] a[href]");
        Assert.NotEmpty(links);
        Assert.All(links, link => Assert.Matches(@"\?mine=1&x-select=all(&x-(sort|page|size)=[\w-]+)?$", link.GetAttribute("href")));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_selection_past_what_a_database_takes_gets_a_message(string engine)
    {
        using var store = new Store(engine, new Line { Tenant = "a", Number = 1 });
        using var screen = Screen.Of(Grid.KeyedBy((Line line) => new { line.Tenant, line.Number }).Column(line => line.Number), store);
        var page = await screen.GetAsync();
        string[] keys = [.. Enumerable.Range(1, 901).Select(number => $"a,{number}")];
        Assert.Equal(["Choose at most 900."], (await screen.PostAsync(page, keys)).Texts(Toast));
        Assert.Equal(["1 done."], (await screen.PostAsync(page, keys[..900])).Texts(Toast));
    }

    [Fact]
    public async Task More_selected_rows_than_a_form_may_hold_get_a_message()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(1100));
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Name).WithPageSize(1100), store);
        using var body = new FormUrlEncodedContent(Enumerable.Repeat(KeyValuePair.Create("ids", "1"), 1100));
        using var unprotected = await screen.Client.PostAsync(screen.UrlOf(path: "/list/unprotected"), body);
        Assert.Contains("more than can be sent at once", await unprotected.Content.ReadAsStringAsync());

        await using var tab = await Tab.OpenAsync(screen.UrlOf());
        await tab.ClickAsync("thead [type=checkbox]");
        await tab.ClickAsync("[data-slot=bulk] [type=submit]");
        await Expect(tab["[data-slot=notice]"]).ToContainTextAsync("more than can be sent at once");
        await tab.TakeChromiumErrorsAsync("400");
    }

    private static async Task UntilDoneAsync(Tab tab, Screen screen, int count)
    {
        await Patience.UntilAsync(() => screen.Selections.Count == count, () => $"Action {count} reached no row.");
        await tab.UntilAsync($"!{One("[aria-busy=true], tbody :checked")}");
    }
}
