using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

public class ComboboxTests
{
    private const string City = "[data-ui=ui-combobox]:has([name=City]) ";
    private const string Search = "[role=combobox]";

    [Fact]
    public async Task It_filters_shows_text_as_text_and_follows_its_select_and_a_reset()
    {
        await using var tab = await OpenAsync("/signup");
        var search = tab[City + "[role=combobox]"];
        await search.FillAsync("ber");
        await Expect(tab[City + "[role=option]"]).ToHaveTextAsync(["Berlin", "Bern"]);
        await tab.AssertSoundAsync();
        await search.FillAsync("zzz");
        await Expect(tab[City + "[role=status]"]).ToHaveTextAsync("No matches");
        await search.FillAsync("cai");
        await tab.Page.GetByRole(AriaRole.Option, new() { Name = "<b>Cairo</b>" }).First.ClickAsync();
        await Expect(tab["[name=City]"]).ToHaveValueAsync("cai");

        await search.FillAsync("typo");
        await tab.PressAsync("Escape");
        await Expect(search).ToHaveValueAsync("<b>Cairo</b>");
        await tab.Button("Remove Berlin").ClickAsync();
        await Expect(tab["[data-slot=chip]"]).ToHaveCountAsync(0);
        await tab.ClickAsync("#reset");
        await Expect(search).ToHaveValueAsync("");
        await Expect(tab["[data-slot=chip]"]).ToHaveTextAsync(["Berlin"]);
    }

    [Fact]
    public async Task The_enter_that_confirms_composed_text_picks_nothing()
    {
        await using var tab = await OpenAsync("/signup");
        await tab[City + "[role=combobox]"].FillAsync("ber");
        await tab.RunAsync("document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }))");
        await Expect(tab["[name=City]"]).ToHaveValueAsync("");
        await tab.PressAsync("Enter");
        await Expect(tab["[name=City]"]).ToHaveValueAsync("ber");
    }

    [Fact]
    public async Task It_asks_a_url_and_ignores_an_old_reply()
    {
        var gate = new Gate();
        await using var tab = await OpenAsync("/case/search?gate=" + gate.Id);
        await tab.TrackWorkAsync();
        await tab["[role=combobox]"].FillAsync("b");
        await gate.Reached;
        await tab["[role=combobox]"].FillAsync("bern");
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Bern"]);

        gate.Open();
        await tab.UntilWorkIsDoneAsync();
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Bern"]);
        await tab.PressAsync("Enter");
        await Expect(tab["[name=City]"]).ToHaveValueAsync("brn");
    }

    [Theory]
    [InlineData("Spain", "Tab", "es")]
    [InlineData("Spain", null, "es")]
    [InlineData("Guinea", "Enter", "gn")]
    [InlineData("guinea-", "Enter", "gw")]
    [InlineData("lodz", null, "ld")]
    public async Task What_was_typed_is_what_is_saved(string text, string? key, string value)
    {
        await using var tab = await OpenTrialAsync("country");
        await tab.RunAsync("sessionStorage.changes = 0; addEventListener('change', () => sessionStorage.changes++)");
        await tab[Search].FillAsync(text);
        if (key is not null) await tab.PressAsync(key);
        await tab.LeaveByAsync(() => tab.RunAsync($"setTimeout(() => {One("#save")}.click())"));
        Assert.Equal($"{{'Country':'{value}','Native':'pe'}}", await tab.OutcomeAsync());
        Assert.Equal("1", await tab.ReadAsync<string>("sessionStorage.changes"));
    }

    [Fact]
    public async Task Text_that_matches_nothing_is_refused_and_never_saves_the_old_value()
    {
        await using var tab = await OpenTrialAsync("country");
        await tab[Search].FillAsync("Spian");
        await tab.PressAsync("Tab");
        Assert.Contains("Country", await tab.SaveAsync());
        await Expect(tab[Search + "[aria-invalid]"]).ToHaveValueAsync("Spian");
    }

    [Fact]
    public async Task Enter_waits_for_a_slow_response_and_it_shows_that_it_is_busy()
    {
        var gate = new Gate();
        await using var tab = await OpenAsync($"/place/fetching?gate={gate.Id}&answer=cities");
        await tab[Search].FillAsync("Bern");
        await tab.PressAsync("Enter");
        await gate.Reached;
        await Expect(tab[Search]).ToHaveAttributeAsync("aria-busy", "true");
        await Expect(tab["[data-slot=status]"]).ToBeVisibleAsync();

        gate.Open();
        await Expect(tab["[name=Country]"]).ToHaveValueAsync("brn");
        Assert.Equal("{'Country':'brn'}", await tab.SaveAsync());
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task What_is_typed_before_the_script_arrives_is_kept()
    {
        var typed = new TaskCompletionSource();
        await using var tab = await OpenAsync("/case/saved", new()
        {
            Prepare = page => page.RouteAsync("**/*ombobox*.js", async route =>
            {
                await typed.Task;
                await route.ContinueAsync();
            }),
        });
        await tab.Page.GotoAsync(await UrlOfAsync("/trial/country"), new() { WaitUntil = WaitUntilState.Commit });
        await tab[Search].FillAsync("Spa");
        Assert.Equal(0, await tab["[role=option]"].CountAsync());
        typed.SetResult();
        await Expect(tab["[role=listbox] [role=option]"]).ToHaveTextAsync(["Spain"]);
        await Expect(tab[Search]).ToHaveValueAsync("Spa");
    }

    [Fact]
    public async Task It_follows_options_that_a_script_replaces_and_back_restores_a_fetched_choice()
    {
        await using var tab = await OpenTrialAsync("fetched");
        await tab.RunAsync($"{One("select")}.replaceChildren(new Option('Chile', 'cl'))");
        await Expect(tab[Search]).ToHaveValueAsync("Chile");

        await tab[Search].FillAsync("Bern");
        await tab.PressAsync("Enter");
        await Expect(tab["select"]).ToHaveValueAsync("brn");
        await tab.SaveAsync();
        await tab.RunAsync("setTimeout(() => history.back())");
        await tab.UntilAsync($"{One(Search)}?.value === 'Bern' && {One("select")}.value === 'brn'");
    }

    [Fact]
    public async Task It_has_groups_autofocus_and_readonly_as_native_controls_do()
    {
        await using var tab = await OpenTrialAsync("grouped");
        await Expect(tab[Search]).ToBeFocusedAsync();
        await tab.PressAsync("ArrowDown");
        await Expect(tab["[role=group][aria-label=America] [aria-selected=true]"]).ToHaveTextAsync("Peru");
        await tab.PressAsync("ArrowUp");
        await Expect(tab["[role=group][aria-label=Europe] [aria-selected=true]"]).ToHaveTextAsync("Spain");
        await tab.AssertSoundAsync();

        await tab.GoAsync(await UrlOfAsync("/trial/fixed"));
        await tab.ClickAsync(Search);
        foreach (var key in (string[])["s", "ArrowDown", "ArrowDown", "Tab"]) await tab.PressAsync(key);
        Assert.Equal("{'Country':'pe'}", await tab.SaveAsync());
    }

    [Fact]
    public async Task Its_list_goes_when_its_field_scrolls_out_of_a_box()
    {
        await using var tab = await OpenTrialAsync("boxed");
        await tab.ClickAsync(Search);
        await Expect(tab[":popover-open"]).ToBeVisibleAsync();
        await tab.RunAsync($"{One("#box")}.scrollTop = 300");
        await Expect(tab[":popover-open"]).ToHaveCountAsync(0);
    }
}
