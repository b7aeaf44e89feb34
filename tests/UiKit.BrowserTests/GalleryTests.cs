namespace UiKit.BrowserTests;

public class GalleryTests
{
    [Fact]
    public async Task Controls_are_live_and_survive_a_reload()
    {
        await using var tab = await OpenAsync("/shop/previews/ui-button/default");
        var frame = tab.Page.FrameLocator("iframe");
        await tab.Page.GetByLabel("color").SelectOptionAsync("Dark");
        await tab.Page.GetByLabel("border").CheckAsync();
        await tab.Page.GetByLabel("text", new() { Exact = true }).FillAsync("A & B");
        await tab.Page.GetByLabel("Theme").SelectOptionAsync("dark");
        await tab.Page.GetByLabel("Right to left").CheckAsync();
        await Expect(tab.Page).ToHaveURLAsync(new System.Text.RegularExpressions.Regex(@"default\?_theme=dark&_dir=rtl&color=Dark&border=true&text=A\+%26\+B$"));
        for (var visit = 0; visit < 2; visit++)
        {
            await Expect(frame.Locator("html.dark[dir=rtl] button.border-ui-neutral-900")).ToHaveTextAsync("A & B");
            await Expect(tab["pre"].First).ToHaveTextAsync("""<ui-button color="Dark" border text="@("A & B")" />""");
            await tab.Page.ReloadAsync();
        }

        await Expect(tab.Page.GetByLabel("border")).ToBeCheckedAsync();
        var full = (await tab["iframe"].BoundingBoxAsync())!.Width;
        await tab.Page.GetByLabel("Width").FillAsync("50");
        Assert.Equal(full / 2, (await tab["iframe"].BoundingBoxAsync())!.Width, 1.0);
    }

    [Fact]
    public async Task A_bad_value_shows_a_message_and_a_good_one_clears_it()
    {
        await using var tab = await OpenAsync("/previews/ui-pricing-card/default");
        await tab.Page.GetByLabel("currency").FillAsync("Euro");
        await Expect(tab.Page.FrameLocator("iframe").GetByRole(AriaRole.Alert)).ToContainTextAsync("ISO 4217");
        await Expect(tab[".error"]).ToContainTextAsync("ISO 4217");
        await tab.TakeChromiumErrorsAsync("400");
        await tab.Page.GetByLabel("currency").FillAsync("EUR");
        await Expect(tab.Page.FrameLocator("iframe").Locator("bdi")).ToHaveTextAsync("€70");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task The_tree_is_searchable_and_code_can_be_copied()
    {
        await using var tab = await OpenAsync("/previews");
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await tab["#search"].FillAsync("nothing");
        await Expect(tab.Page.GetByText("No preview matches.")).ToBeVisibleAsync();
        await tab["#search"].FillAsync("badge rem");
        await tab[".tree a:visible"].ClickAsync();
        await Expect(tab["h1"]).ToHaveTextAsync("Badge Removable");
        await tab.Page.WaitForLoadStateAsync();
        await tab.Button("Copy").First.ClickAsync();
        await tab.UntilAsync("await navigator.clipboard.readText() === '<ui-badge color=\"Green\" removable text=\"In stock\" />'");
    }
}
