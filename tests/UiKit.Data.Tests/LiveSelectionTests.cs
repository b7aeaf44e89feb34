namespace UiKit.Data.Tests;

/// <summary>A selection across pages, and the forms and exports that take it.</summary>
public sealed class LiveSelectionTests : IDisposable
{
    private readonly Store _store = new(Store.Memory, Grids.Numbered(12));
    private readonly Screen _screen;

    public LiveSelectionTests()
    {
        _screen = Screen.Handling(Grids.Few.WithVersion(item => item.Cents).Action(new SetPrice()), _store);
        _screen.Actions = "dialog";
    }

    private string Priced => string.Join(' ', _store.Rows.Cast<Item>().Where(item => item.Price == 99).Select(item => item.Id));

    public void Dispose()
    {
        _screen.Dispose();
        _store.Dispose();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task It_lasts_across_pages_and_sorts_and_a_dialogs_form_posts_it_even_after_an_error(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, _screen.UrlOf());
        await window.ClickAsync("[name=ids][value='2']");
        await FollowAsync(window, "a[rel=next]", first: 6);
        await window.ClickAsync("[name=ids][value='9']");
        await FollowAsync(window, "thead a[href$=-price]", first: 12);
        await window.UntilAsync($"{One("[data-slot=bulk]")}.innerText.startsWith('2 selected') && {One("tbody :checked")}.value === '9'");

        await window.RunAsync($"{One("#reprice button")}.focus()");
        await window.PressAsync("Enter");
        await window.UntilAsync($"document.activeElement.name === 'Price' && {One(":modal [data-slot=body] > p")}.textContent === '2 selected'");
        foreach (var key in (string[])["1", "3", "Enter"]) await window.PressAsync(key);
        await window.UntilAsync($"{One(":modal")}.innerText.includes('Unlucky') && {One(":modal")}.innerText.includes('2 selected')");
        await window.RunAsync($"{One("[name=Price]")}.focus(); {One("[name=Price]")}.select()");
        foreach (var key in (string[])["9", "9", "Enter"]) await window.PressAsync(key);
        await window.UntilAsync($"{One("[data-slot=message]")}?.textContent.includes('2 done') && !{One(":modal, [name=ids]:checked")}");
        Assert.Equal("2 9", Priced);
        Assert.False(await window.ReadAsync<bool>("performance.getEntriesByType('resource').some(({ name }) => name.includes('ids='))"));
        await window.AssertCleanAsync();
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Shift_selects_a_range_which_is_exported_and_a_filter_or_Clear_drops_what_is_out_of_sight()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf());
        await tab.ClickAsync("[name=ids][value='2']");
        await tab["[name=ids][value='4']"].ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await FollowAsync(tab, "a[rel=next]", first: 6);
        await tab.ClickAsync("[name=ids][value='7']");
        await tab.AssertSoundAsync();
        Assert.Equal(["Item 02", "Item 03", "Item 04", "Item 07"], await ExportAsync(tab));

        await FollowAsync(tab, "a[href$=sold]", first: 2);
        await Expect(tab["[data-slot=bulk] [data-slot=count]"]).ToHaveTextAsync("1 selected");
        await FollowAsync(tab, "[data-ui=ui-tabs] a", first: 1);
        await FollowAsync(tab, "a[rel=next]", first: 6);
        await tab.Button("Clear").ClickAsync();
        await Expect(tab["[data-slot=bulk]"]).ToBeHiddenAsync();
        await FollowAsync(tab, "a[rel=prev]", first: 1);
        await Expect(tab["[name=ids]:checked"]).ToHaveCountAsync(0);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_row_of_another_page_that_someone_has_changed_stops_the_action()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf());
        await tab.ClickAsync("[name=ids][value='2']");
        await FollowAsync(tab, "a[rel=next]", first: 6);
        ((Item)_store.Rows[1]).Cents++;
        await tab.ClickAsync("#mark button");
        await Expect(tab["[data-slot=message]"]).ToContainTextAsync("someone else has changed");
        Assert.Empty(_screen.Selections);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task An_action_objects_form_takes_all_that_match_or_one_row()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf("price.max=7"));
        await tab.ClickAsync("[name=ids]");
        await tab.ClickAsync("a[href$=all]");
        await Expect(tab["[data-slot=status]:visible"].First).ToHaveTextAsync("All 7 selected");
        await FollowAsync(tab, "a[rel=next]", first: 6);
        await tab.Button("Set price").ClickAsync();
        await Expect(tab[":modal [data-slot=header]"]).ToHaveTextAsync("Set price");
        await Expect(tab[":modal"]).ToContainTextAsync("All 7 selected");
        await tab.AssertSoundAsync();
        await SaveAsync(tab, "14");
        await Expect(tab[":modal [data-slot=error]"]).ToHaveTextAsync("Refused by the handler.");
        await SaveAsync(tab, "99");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("5 repriced.");
        await Expect(tab["[data-slot=bulk]"]).ToBeHiddenAsync();
        Assert.Equal("1 3 4 6 7", Priced);

        await tab.GoAsync(_screen.UrlOf("page=2"));
        await tab.ClickAsync("[name=ids][value='10']");
        await Expect(tab.Button("Actions for Item 08")).ToHaveCountAsync(0);
        await tab.Button("Actions for Item 09").ClickAsync();
        await tab.ClickAsync(":popover-open [role=menuitem]");
        await SaveAsync(tab, "99");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("1 repriced.");
        Assert.Equal("1 3 4 6 7 9", Priced);
    }

    [Theory]
    [InlineData("Reprice", "2 done.")]
    [InlineData("Set price", "2 repriced.")]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_the_form_is_a_page_that_keeps_the_selection(string action, string done)
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf("page=2"), new() { Script = false });
        await tab.ClickAsync("[name=ids][value='6']");
        await tab.ClickAsync("[name=ids][value='9']");
        Assert.Equal(["Item 06", "Item 09"], await ExportAsync(tab));
        await tab.Button(action).ClickAsync();
        await SaveAsync(tab, "13");
        await Expect(tab["form [data-slot=error]"]).ToHaveTextAsync("Unlucky.");
        await Expect(tab["form > p"]).ToHaveTextAsync("2 selected");
        await SaveAsync(tab, "99");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync(done);
        await Expect(tab.Page).ToHaveURLAsync(_screen.UrlOf("page=2"));
        Assert.Equal("6 9", Priced);
        Assert.DoesNotContain(tab.Requests, request => request.Contains("ids=", StringComparison.Ordinal));
    }

    private static async Task SaveAsync(Tab tab, string price)
    {
        await tab["[name=Price]:visible"].FillAsync(price);
        await tab.PressAsync("Enter");
    }

    private static async Task<IEnumerable<string>> ExportAsync(Tab tab)
    {
        await tab.Button("Export selected").ClickAsync();
        var file = await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync(":popover-open [formaction*=csv]"));
        return (await File.ReadAllLinesAsync(await file.PathAsync())).Skip(1).Select(line => line.Split(',')[0]);
    }

    private static async Task FollowAsync(IWindow window, string link, int first)
    {
        await window.ClickAsync(link);
        await window.UntilAsync($"{One("tbody [name=ids]")}.value === '{first}' && !{One("[aria-busy=true]")}");
    }
}
