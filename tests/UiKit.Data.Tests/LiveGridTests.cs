namespace UiKit.Data.Tests;

/// <summary>The grid in each browser, which must never load the page again.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public sealed class LiveGridTests : IDisposable
{
    private const string Filters = "[role=search] [popovertarget]";

    private readonly Store _store = new(Store.Memory, Grids.Numbered(12));
    private readonly Screen _screen;

    public LiveGridTests()
    {
        _screen = Screen.Of(Grids.Few, _store);
        (_screen.Actions, _screen.Delete) = ("all", row => _store.Rows.Remove(row));
    }

    public void Dispose()
    {
        _screen.Dispose();
        _store.Dispose();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_search_a_filter_a_chip_a_view_and_the_columns_each_update_it_and_its_URL(string browser)
    {
        await using var window = await OpenAsync(browser, "sort=-price&page=2");
        await window.ClickAsync("[name=q]");
        await window.PressAsync("1");
        await ShowsAsync(window, "12 11 10 1", "?q=1&sort=-price");

        await window.ClickAsync(Filters);
        await window.ClickAsync("[name=state][value=Listed]");
        await ShowsAsync(window, "10 1", "?q=1&state=Listed&sort=-price");
        await window.ClickAsync("[name='price.min']");
        await window.PressAsync("x");
        await window.UntilAsync($"{One("[data-wrong]")} && document.activeElement.ariaInvalid === 'true' && {One(":popover-open")}");
        await window.PressAsync("Escape");
        await window.ClickAsync("[data-wrong]");
        await ShowsAsync(window, "10 1", "?q=1&state=Listed&sort=-price");
        await window.ClickAsync("a[data-slot=chip]");
        await window.UntilAsync($"!{One("[name=state]:checked")} && !{One("[name=\"price.min\"]")}.value");
        await window.ClickAsync("a[href$=sold]");
        await ShowsAsync(window, "11", "?q=1&sort=-price&view=sold");

        await window.ClickAsync("form:not([role]) [popovertarget]");
        await window.ClickAsync("[name=columns][value=code]");
        await window.UntilAsync($"{One("tbody")}.textContent.includes('c 11') && window.isFirstLoad");
        await window.GoAsync(_screen.UrlOf());
        await window.UntilAsync($"{One("tbody")}.textContent.includes('c 5')");
        await window.AssertCleanAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task The_one_menu_acts_on_the_row_that_opened_it_by_keyboard_and_the_list_is_as_it_was_left(string browser)
    {
        await using var window = await OpenAsync(browser, "sort=-price&page=2");
        await OpenMenuAsync(window, 7, "Open Delete");
        await window.PressAsync("Escape");
        await OpenMenuAsync(window, 6, "Open Mark Delete");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{One(":modal #details")}?.textContent === '6' && {One(":modal")}.contains(document.activeElement)");
        await window.SettleAsync();
        await window.PressAsync("Escape");
        await window.UntilAsync("document.activeElement.ariaLabel === 'Actions for Item 06'");

        await OpenMenuAsync(window, 3, "Open Mark Delete");
        await window.PressAsync("m");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{One("[data-slot=message]")} && document.activeElement === {One("button[value=\"3\"]")}");

        await OpenMenuAsync(window, 5, "Open Delete");
        await window.PressAsync("d");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{One(":modal h2")}?.textContent === 'Delete Item 05?'");
        await window.PressAsync("Tab");
        await window.PressAsync("Enter");
        await ShowsAsync(window, "7 6 4 3 2", "?sort=-price&page=2");
        await window.UntilAsync("document.activeElement.ariaLabel === 'Actions for Item 04'");
        Assert.Equal(["3", "5"], ActionTests.Chosen(_screen));
        await window.AssertCleanAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_bulk_action_takes_the_selected_rows_that_a_sort_has_moved_or_all_that_match(string browser)
    {
        await using var window = await OpenAsync(browser, "price.max=7");
        await window.ClickAsync("[name=ids][value='3']");
        await window.ClickAsync("[name=ids][value='4']");
        await window.ClickAsync("thead a[href$=-price]");
        await ShowsAsync(window, "7 6 5 4 3", "?price.max=7&sort=-price");
        await window.UntilAsync($"{One("#delete dialog")}.textContent.includes('2 selected')");
        await window.ClickAsync("#mark button");
        await window.UntilAsync($"{One("[data-slot=message]")} && !{One("tbody :checked")}");

        await window.ClickAsync("thead [type=checkbox]");
        await window.UntilAsync($"{One("[data-ui=ui-toast]")}.getBoundingClientRect().top === 0");
        await window.ClickAsync("a[href$=all]");
        await window.UntilAsync($"{One("[data-slot=bulk]")}.innerText.startsWith('All 7 selected') && {Count("tbody :checked:disabled")} === 5");
        await window.ClickAsync("#delete [command=show-modal]");
        await window.UntilAsync($"{One(":modal")}?.textContent.includes('All 7 selected')");
        await window.ClickAsync(":modal button[type=submit]");
        await window.UntilAsync($"{One("[data-ui=ui-empty-state]")} && window.isFirstLoad && location.search === '?price.max=7&sort=-price'");
        Assert.Equal(["3 4", "1 2 3 4 5 6 7"], ActionTests.Chosen(_screen));
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_large_tables_text_choices_are_read_once_as_the_panel_opens(string browser)
    {
        using var store = new Store(Store.Sqlite, Enumerable.Range(1, 1002).Select(id => new Item { Id = id, Code = id == 1002 ? "last" : $"c{id % 2}" }));
        using var screen = Screen.Of(Grids.Bare.Column(item => item.Code, column => column.Filterable()).WithPageSize(2), store);
        int Scans() => store.Commands.Count(command => command.Contains("DISTINCT", StringComparison.Ordinal));
        await using var window = await Browsers.OpenAsync(browser, screen.UrlOf());
        await window.RunAsync("window.isFirstLoad = true");
        Assert.Equal(0, Scans());

        await window.ClickAsync(Filters);
        await window.UntilAsync($"{Count("[type=checkbox][name=code]")} === 3");
        await window.ClickAsync("label:has([value=last])");
        await ShowsAsync(window, "1002", "?code=last");
        await window.ClickAsync("label:has([value=c1])");
        await ShowsAsync(window, "1 3", "?code=c1&code=last");
        Assert.Equal(1, Scans());

        await window.RunAsync("history.back()");
        await window.UntilAsync($"{Count("[type=checkbox][name=code]")} === 3 && {Count("[name=code]:checked")} < 2");
        await window.AssertCleanAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Its_menu_outlasts_a_visit_and_back_with_turbo_or_htmx_and_being_moved(string browser)
    {
        foreach (var library in (string[])["turbo", "htmx"])
        {
            _screen.Library = library;
            await using var window = await OpenAsync(browser, "");
            await OpenMenuAsync(window, 1, "Open Delete");
            await window.RunAsync($"{One("#away")}.click()");
            await window.UntilAsync($"{One("#details")} && !{One("html[aria-busy], .htmx-request, .htmx-settling")}");
            await window.RunAsync("history.back()");
            await window.UntilAsync(One("tbody"));
            await window.RunAsync($"{One("main")}.append({One("[data-ui=ui-grid]")})");
            await window.SettleAsync();
            await OpenMenuAsync(window, 3, "Open Mark Delete");
            await window.PressAsync("m");
            await window.PressAsync("Enter");
            await window.UntilAsync($"{One("[data-slot=message]")} && {Count("tbody [aria-haspopup=menu]")} === 5");
        }

        Assert.Equal(["3", "3"], ActionTests.Chosen(_screen));
    }

    private static Task ShowsAsync(IWindow window, string keys, string query) => window.UntilAsync(
        $"[...document.querySelectorAll('[name=ids]')].map(box => box.value).join(' ') === '{keys}' && location.search === '{query}' "
        + $"&& !{One("[aria-busy=true]")} && window.isFirstLoad");

    private static async Task OpenMenuAsync(IWindow window, int key, string items)
    {
        await window.RunAsync($"{One($"button[value=\"{key}\"]")}.focus()");
        await window.PressAsync("Enter");
        await window.UntilAsync(
            $"[...document.querySelectorAll(':popover-open [role=menuitem]')].map(item => item.textContent.trim()).join(' ') === '{items}' "
            + "&& document.activeElement.role === 'menuitem'");
    }

    private async Task<IWindow> OpenAsync(string browser, string query)
    {
        var window = await Browsers.OpenAsync(browser, _screen.UrlOf(query));
        await window.RunAsync("window.isFirstLoad = true");
        return window;
    }
}
