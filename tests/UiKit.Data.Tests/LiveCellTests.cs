using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests;

/// <summary>Editable cells in a browser, which must never load the page again.</summary>
public sealed class LiveCellTests : IDisposable
{
    private readonly Store _store = new(
        Store.Sqlite, [.. Product.Numbered(5), .. Enumerable.Range(1, 600).Select(id => new Maker { Id = id, Name = $"Maker {id}", Rating = 1 })]);
    private readonly Screen _screen;

    public LiveCellTests()
    {
        _screen = Screen.Handling(Product.GridOver(_store), _store);
        _screen.Actions = "none";
    }

    public void Dispose()
    {
        _screen.Dispose();
        _store.Dispose();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Enter_saves_Escape_cancels_an_error_shows_at_the_cell_and_the_focus_stays(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, _screen.UrlOf("page=2"));
        await ReadyAsync(window);
        await OpenAsync(window, "stock 4");
        await TypeAsync(window, "9", "Escape");
        await ClosedAsync(window, "stock 4", "4");

        await OpenAsync(window, "stock 4");
        await TypeAsync(window, "7", "Enter");
        await window.UntilAsync($"{One("td [data-editor] [data-slot=error]")}?.textContent === 'Not <seven>.' && document.activeElement.value === '7'");
        await TypeAsync(window, "5", "Enter");
        await ClosedAsync(window, "stock 4", "75");

        await OpenAsync(window, "state 5");
        await TypeAsync(window, "o", "Enter");
        await ClosedAsync(window, "state 5", "On sale");

        await OpenAsync(window, "is-new 5");
        await TypeAsync(window, " ", "Enter");
        await ClosedAsync(window, "is-new 5", "Yes");

        await OpenAsync(window, "maker 5");
        await TypeAsync(window, "5", "9", "9");
        await window.UntilAsync($"{Count("[role=option]")} === 1 && {One("[role=option]")}.textContent === 'Maker 599'");
        await TypeAsync(window, "Enter");
        await window.UntilAsync($"{One("select[name=cell]")}.value === '599'");
        await TypeAsync(window, "Enter");
        await ClosedAsync(window, "maker 5", "Maker 599");
        Assert.Equal("?page=2", await window.ReadAsync<string>("location.search"));
        await window.AssertCleanAsync();
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Keys_that_are_pressed_before_the_editor_comes_are_not_lost()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf());
        await ReadyAsync(tab);
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync("**/*editor-only*", route => held.TrySetResult(route));
        await tab["[value='price 1']"].PressAsync("Enter");
        await TypeAsync(tab, "1", "3", "Backspace", "2", ".", "5", "Enter");
        await (await held.Task.WaitAsync(Patience.Limit)).ContinueAsync();
        await ClosedAsync(tab, "price 1", "12.50");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Typing_outlasts_a_sort_and_another_cell_and_a_conflict_is_saved_at_the_second_try()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf());
        await ReadyAsync(tab);
        await OpenAsync(tab, "name 1");
        await tab.Page.Keyboard.TypeAsync("Mine");
        await tab.AssertSoundAsync();

        // Playwright dismisses the question.
        await tab.ClickAsync("[value='stock 2']");
        await Expect(tab["[name=cell]:focus"]).ToHaveValueAsync("Mine");
        await tab.ClickAsync("thead a[href$=-stock]");
        await Expect(tab["[data-ui-region] > [data-editor] [name=cell]"]).ToHaveValueAsync("Mine");
        await Expect(tab["[data-editor] > p:visible"]).ToHaveTextAsync("1 · Name");
        await tab.ClickAsync("a[rel=next]");
        await Expect(tab["tr[data-ui-key='1'] [name=cell]"]).ToHaveValueAsync("Mine");

        await using var db = _store.Open();
        await db.Set<Product>().Where(product => product.Id == 1).ExecuteUpdateAsync(set => set.SetProperty(product => product.Name, "Theirs"));
        await tab.Button("Save").DblClickAsync();
        await Expect(tab["[data-editor] [data-slot=error]"]).ToContainTextAsync("changed this to “Theirs”");
        await Expect(tab["[name=cell]:focus"]).ToHaveValueAsync("Mine");
        await tab.PressAsync("Enter");
        await ClosedAsync(tab, "name 1", "Mine");
        await Expect(tab.Page).ToHaveURLAsync(_screen.UrlOf("sort=-stock&page=2"));
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_date_is_typed_and_a_row_that_has_gone_says_so()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf());
        await ReadyAsync(tab);
        await OpenAsync(tab, "due 1");
        await tab.Page.Keyboard.TypeAsync("03312026");
        await tab.PressAsync("Enter");
        await ClosedAsync(tab, "due 1", "3/31/2026");

        await using var db = _store.Open();
        await db.Set<Product>().Where(product => product.Id == 2).ExecuteDeleteAsync();
        await tab.ClickAsync("[value='name 2']");
        await Expect(tab["[data-slot=message]"]).ToContainTextAsync("can no longer be edited");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_a_cell_opens_is_cancelled_and_is_saved()
    {
        await using var tab = await Tab.OpenAsync(_screen.UrlOf("page=2"), new() { Script = false });
        await tab.ClickAsync("[value='name 4']");
        await tab.ClickAsync("[data-cancels]");
        await Expect(tab.Page).ToHaveURLAsync(_screen.UrlOf("page=2"));
        await tab.ClickAsync("[value='stock 4']");
        await tab["td [name=cell]:focus"].FillAsync("101");
        await tab.PressAsync("Enter");
        await Expect(tab["td [data-slot=error]"]).ToContainTextAsync("between 0 and 100");
        await tab["[name=cell]"].FillAsync("40");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[value='stock 4']"]).ToHaveTextAsync("40");
    }

    private static async Task ReadyAsync(IWindow window)
    {
        const string Modules = "performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.module.js'))";
        await window.UntilAsync($"(await Promise.all({Modules}.map(({{ name }}) => import(name)))).some(({{ Cells }}) => Cells)");
        await window.SettleAsync();
        await window.RunAsync("window.isFirstLoad = true");
    }

    private static async Task OpenAsync(IWindow window, string cell)
    {
        await window.RunAsync($"{One($"[value=\"{cell}\"]")}.focus()");
        await window.PressAsync("Enter");
        await window.UntilAsync($"document.activeElement.closest('[data-editor]')?.dataset.editor === '{cell}'");
    }

    private static async Task TypeAsync(IWindow window, params string[] keys)
    {
        foreach (var key in keys) await window.PressAsync(key);
    }

    private static Task ClosedAsync(IWindow window, string cell, string text) => window.UntilAsync(
        $"!{One("[data-editor]")} && document.activeElement.value === '{cell}' && document.activeElement.textContent.trim() === '{text}' && window.isFirstLoad");
}
