namespace UiKit.Data.Tests;

public class PaletteTests
{
    private const string Open = "#palette :modal";
    private const string Active = "[role=option][aria-selected=true]";

    [Fact]
    public async Task Keys_open_it_choose_an_item_and_give_the_focus_back()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/palette");
        await tab["#text"].PressSequentiallyAsync("a/b");
        await Expect(tab["#text"]).ToHaveValueAsync("a/b");
        await tab.PressAsync("Control+k");
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Café", "OrdersSales"]);
        await tab.PressAsync("Escape");
        await Expect(tab["#text"]).ToBeFocusedAsync();

        await tab["#ping"].PressAsync("/");
        await tab.Page.Keyboard.TypeAsync("cafe", new() { Delay = 40 });
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Café", "<b>cafe"]);
        await Expect(tab["#palette [role=status]"]).ToHaveTextAsync("Results: 2");
        await Expect(tab.Page.GetByRole(AriaRole.Group, new() { Name = "<i>Found" })).ToBeVisibleAsync();
        await tab.AssertSoundAsync();
        foreach (var (key, text) in new[] { ("ArrowDown", "<b>cafe"), ("ArrowDown", "Café"), ("ArrowUp", "<b>cafe") })
        {
            await tab.PressAsync(key);
            await Expect(tab[Active]).ToHaveTextAsync(text);
            await Expect(tab["[role=combobox]"]).ToHaveAttributeAsync("aria-activedescendant", (await tab[Active].GetAttributeAsync("id"))!);
        }

        await tab.PressAsync("Enter");
        await tab.UntilAsync($"location.hash === '#found' && !{One(Open)}");
    }

    [Fact]
    public async Task It_says_when_nothing_matches_or_the_search_fails_and_an_app_can_take_over_an_item()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/palette");
        await tab.Button("Other").ClickAsync();
        await tab.PressAsync("/");
        await Expect(tab[Open]).ToHaveCountAsync(0);
        await tab.PressAsync("Escape");

        await tab.Button("Search").ClickAsync();
        foreach (var (text, status) in new[] { ("nothing", "No matches"), ("broken", "The search failed"), ("sales", "Results: 2") })
        {
            await tab["[role=combobox]"].FillAsync(text);
            await Expect(tab["#palette [role=status]"]).ToHaveTextAsync(status);
        }

        await tab.RunAsync("addEventListener('ui-command-palette:chosen', event => { window.chosen = event.detail.text; event.preventDefault(); })");
        await tab.ClickAsync("[role=option]");
        await tab.UntilAsync($"window.chosen === 'Orders' && location.hash === '' && !{One(Open)}");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_it_is_a_link_to_the_search()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/palette", new() { Script = false });
        await Expect(tab.Page.GetByRole(AriaRole.Link, new() { Name = "Search" })).ToHaveAttributeAsync("href", "/palette/find");
        await Expect(tab.Button("Search")).ToBeHiddenAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task It_keeps_the_lifecycle_contract(string browser)
    {
        static Task LeaveAndReturnAsync(IWindow window) => Lifecycle.LeaveAndReturnAsync(window, "#away", "#palette");
        Dictionary<string, Func<IWindow, Task>[]> changes = new()
        {
            ["turbo"] = [Lifecycle.MorphAsync, LeaveAndReturnAsync],
            ["htmx"] = [LeaveAndReturnAsync, window => Lifecycle.MoveAsync(window, "#stage", "main")],
            ["region"] = [Lifecycle.UpdateAsync],
        };
        foreach (var (library, steps) in changes)
        {
            await using var window = await Browsers.OpenAsync(browser, $"{Site.Url}/palette?with={library}");
            await Lifecycle.AssertSurvivesAsync(window, SearchAsync, steps, each => Lifecycle.AssertUsableAsync(each, "dialog[open], :modal"));
            await window.AssertCleanAsync();
        }
    }

    private static async Task SearchAsync(IWindow window)
    {
        await window.ClickAsync("#palette button");
        await window.UntilAsync($"{One(Open)} && {One(Active)}?.textContent === 'Café'");
        await window.PressAsync("r");
        await window.UntilAsync($"{One(Active)}?.textContent === 'OrdersSales'");
    }
}
