namespace UiKit.Controls.Tests;

public class ComboboxTests
{
    private const string City = "[data-ui=ui-combobox]:has([name=City]) ";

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
        await search.BlurAsync();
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
        await using var tab = await OpenAsync("/case/search");
        await tab.Page.RunAndWaitForRequestAsync(() => tab["[role=combobox]"].FillAsync("b"), "**/cities?q=b");
        await tab["[role=combobox]"].FillAsync("bern");
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Bern"]);
        await Task.Delay(800);
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Bern"]);
        await tab.PressAsync("Enter");
        await Expect(tab["[name=City]"]).ToHaveValueAsync("brn");
    }
}
