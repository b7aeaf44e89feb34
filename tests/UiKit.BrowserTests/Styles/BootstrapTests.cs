namespace UiKit.BrowserTests.Styles;

public class BootstrapTests
{
    private const string White = "rgb(255, 255, 255)";

    private const string Looks = """
        display position padding-top padding-right padding-bottom padding-left margin-top margin-bottom row-gap column-gap vertical-align
        border-top-width border-bottom-width border-left-width border-top-left-radius border-bottom-right-radius border-top-color
        background-color color opacity box-shadow font-size font-weight line-height text-align text-decoration-line overflow-y
        """;

    public static TheoryData<string, string, bool> Pages
    {
        get
        {
            var data = new TheoryData<string, string, bool>();
            foreach (var browser in Browsers.Names)
            {
                data.Add(browser, "bootstrap", false);
                data.Add(browser, "bootstrap", true);
                data.Add(browser, "bootstrap4", false);
                data.Add(browser, "bundle", false);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Components_look_as_they_do_alone_and_the_page_stays_bootstraps(string browser, string bootstrap, bool dark)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/everything?theme=" + (dark ? "dark" : "light")));
        var alone = await LooksAsync(window);
        await window.GoAsync(await UrlOfAsync("Kit/everything?with=" + bootstrap));
        if (dark) await window.RunAsync("document.documentElement.dataset.bsTheme = 'dark'");

        var beside = await LooksAsync(window);
        Assert.True(alone.Length > 2000);
        Assert.All(alone.Zip(beside), pair => Assert.Equal(pair.First, pair.Second));
        Assert.Equal(dark, await window.StyleOfAsync("#card", "background-color") != White);
        Assert.Equal("24px", await window.StyleOfAsync("#outside", "padding-top"));
        Assert.Equal("24px", await window.StyleOfAsync("#content", "padding-top"));
        Assert.Equal("visible", await window.StyleOfAsync("#folded", "visibility"));
        Assert.True(await window.ReadAsync<bool>($"{One("#content")}.offsetWidth > 500"));
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_link_that_looks_like_a_button_keeps_its_colour_under_the_pointer(string browser)
    {
        const string Link = "a[data-ui=ui-button]";
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/everything?with=bootstrap4"));
        await window.LevelAsync();
        var color = await window.StyleOfAsync(Link, "color");
        await window.ClickAsync(Link);
        await window.UntilAsync(One(Link + ":hover"));
        Assert.Equal((color, "none"), (await window.StyleOfAsync(Link, "color"), await window.StyleOfAsync(Link, "text-decoration-line")));
    }

    [Theory]
    [InlineData("with=bootstrap", false)]
    [InlineData("with=bootstrap4", false)]
    [InlineData("with=bundle", false)]
    [InlineData("with=bootstrap4&theme=dark", true)]
    [InlineData("", true)]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_dark_system_is_followed_only_where_there_is_no_bootstrap(string query, bool dark)
    {
        await using var tab = await OpenAsync("Kit/everything?" + query, dark: true);
        Assert.Equal(dark, await tab.StyleAsync("#card", "background-color") != White);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task That_needs_no_JavaScript_and_a_light_part_of_a_dark_page_is_light()
    {
        await using (var still = await OpenAsync("Kit/everything?with=bootstrap", dark: true, script: false))
        {
            await Expect(still["#card"]).ToHaveCSSAsync("background-color", White);
        }

        await using var tab = await OpenAsync("Kit/everything?with=bootstrap");
        await tab.RunAsync($"document.documentElement.dataset.bsTheme = 'dark'; {One("main")}.dataset.bsTheme = 'light'");
        await Expect(tab["#card"]).ToHaveCSSAsync("background-color", White);
    }

    private static async Task<string[]> LooksAsync(IWindow window)
    {
        await window.LevelAsync();
        await window.UntilAsync($"{One("[data-slot=times]")}.textContent.includes('0:01')");
        return await window.StylesAsync(Looks);
    }
}
