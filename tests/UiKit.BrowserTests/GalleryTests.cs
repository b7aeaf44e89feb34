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
        await Expect(tab.Page.GetByText("No component matches.")).ToBeVisibleAsync();
        await tab["#search"].FillAsync("data bad");
        await tab[".tree a:visible"].ClickAsync();
        await Expect(tab["h1"]).ToHaveTextAsync("Badge <ui-badge>");
        await tab.Page.WaitForLoadStateAsync();
        await tab[".scenario:has(h2:text-is('Removable')) .copy"].First.ClickAsync();
        await tab.UntilAsync("await navigator.clipboard.readText() === '<ui-badge color=\"Green\" removable text=\"In stock\" />'");
    }

    [Fact]
    public async Task The_theme_page_changes_tokens_live_warns_of_low_contrast_and_gives_css_that_has_the_same_effect()
    {
        const string Yellow = "rgb(255, 221, 0)";
        await using var tab = await OpenAsync("/previews/theme");
        ILocator SaveIn(int frame) => tab["iframe"].Nth(frame).ContentFrame.GetByText("Save");
        await Expect(tab["#contrast p"]).ToHaveTextAsync(["Every contrast meets WCAG AA."]);
        await Expect(tab["#token-primary"]).ToHaveValueAsync("#7c36e0");

        await tab["#token-primary"].FillAsync("#ffdd00");
        await tab["#token-radius"].FillAsync("1");
        await Expect(SaveIn(0)).ToHaveCSSAsync("background-color", Yellow);
        await Expect(SaveIn(1)).ToHaveCSSAsync("border-top-left-radius", "16px");
        await Expect(tab["#contrast"]).ToContainTextAsync("Text on the primary colour has a contrast of 1.3:1 in the light and 1.3:1 in the dark.");
        await tab["#token-on-primary"].FillAsync("#000000");
        await Expect(tab["#contrast"]).Not.ToContainTextAsync("on the primary colour");

        await tab.Page.ReloadAsync();
        await Expect(SaveIn(1)).ToHaveCSSAsync("background-color", Yellow);
        var css = await tab["#css code"].TextContentAsync();
        await tab.GoAsync(await UrlOfAsync("/previews/ui-button/default/frame"));
        await tab.Page.EvaluateAsync("css => { const sheet = new CSSStyleSheet(); sheet.replaceSync(css); document.adoptedStyleSheets = [sheet]; }", css);
        await Expect(tab["button"]).ToHaveCSSAsync("background-color", Yellow);
        await Expect(tab["button"]).ToHaveCSSAsync("color", "rgb(0, 0, 0)");
        await Expect(tab["button"]).ToHaveCSSAsync("border-top-left-radius", "16px");
    }
}
