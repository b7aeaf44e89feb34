namespace UiKit.BrowserTests;

public class LoadingTests
{
    [Fact]
    public async Task A_page_with_no_controller_fetches_no_stimulus_until_one_arrives()
    {
        await using var tab = await OpenAsync("Kit/static");
        Assert.Equal(["loader.js"], Scripts(tab));
        await tab["main"].EvaluateAsync("async main => main.insertAdjacentHTML('beforeend', await (await fetch('/fragment/Kit/alerts')).text())");
        await tab.UntilAsync("performance.getEntriesByType('resource').some(entry => entry.name.endsWith('ui-alert.js'))");
        await tab.UntilAsync("(await UiKit.application()).controllers.length === 3");
        Assert.Equal(["loader.js", "stimulus.js", "ui-alert.js"], Scripts(tab));
    }

    [Theory]
    [InlineData("/shop/page/Kit/button?csp=default-src 'self'")]
    [InlineData("/page/Kit/button?nonce=abc&csp=default-src 'none'; script-src 'nonce-abc'; style-src 'nonce-abc'")]
    public async Task Components_are_styled_and_work_under_a_path_base_and_a_strict_policy(string path)
    {
        await using var tab = await OpenAsync(path);
        await tab["#toggle"].ClickAsync();
        await Expect(tab["#toggle"]).ToHaveTextAsync("<i>Done</i>");
        Assert.Equal("rgb(124, 54, 224)", await tab.StyleAsync("#plain", "background-color"));
    }

    [Fact]
    public async Task A_button_in_an_area_links_within_it()
    {
        await using var tab = await OpenAsync("/shop/Admin/Users/List");
        await Expect(tab["[data-ui=ui-button]"]).ToHaveAttributeAsync("href", "/shop/Admin/Users/List/2");
    }

    [Fact]
    public async Task A_sidecars_relative_import_resolves_under_a_path_base()
    {
        await using var tab = await OpenAsync("/shop/page/Wiring/probe");
        Assert.Contains(tab.Requests, url => url.EndsWith("/shop/helper.js", StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_apps_own_import_map_and_stimulus_application_work_beside_the_kits()
    {
        await using var tab = await OpenAsync("Wiring/own-application?with=stimulus");
        await tab["button"].ClickAsync();
        await Expect(tab["button"]).ToHaveTextAsync("Done");
        await Expect(tab["button"]).ToHaveAttributeAsync("data-clicks", "1");
    }

    [Fact]
    public async Task Fragments_swapped_in_by_htmx_connect_and_keep_their_ids_apart()
    {
        await using var tab = await OpenAsync("Wiring/htmx?with=htmx");
        foreach (var count in new[] { 1, 2 })
        {
            await tab.Button("Fetch").ClickAsync();
            await Expect(tab["dialog"]).ToHaveCountAsync(count);
        }

        await tab.SettleAsync();
        await tab.Button("Open").Last.ClickAsync();
        await Expect(tab["dialog"].Last).ToBeVisibleAsync();
        await tab.Button("Done").ClickAsync();
        await Expect(tab["dialog[open]"]).ToHaveCountAsync(0);
        Assert.Distinct(await tab["dialog"].EvaluateAllAsync<string[]>("all => all.map(dialog => dialog.id)"));
        Assert.Single(Scripts(tab), "ui-modal.js");
    }

    [Fact]
    public async Task Turbo_drive_and_the_back_button_leave_everything_working()
    {
        await using var tab = await OpenAsync("Wiring/turbo?with=turbo");
        await tab.Page.EvaluateAsync("window.sameDocument = true");
        await tab["#toggle"].ClickAsync();
        await tab.Button("Open").ClickAsync();
        await tab.Page.GetByText("Leave").ClickAsync();
        await Expect(tab["#first"]).ToBeVisibleAsync();
        await tab.SettleAsync();
        await tab["#first button"].ClickAsync();
        await Expect(tab["#first"]).ToHaveCountAsync(0);

        await tab.Page.GoBackAsync();
        await Expect(tab["#toggle"]).ToHaveTextAsync("Done");
        await Expect(tab["dialog"]).ToBeHiddenAsync();
        await tab["#toggle"].ClickAsync();
        await Expect(tab["#toggle"]).ToHaveTextAsync("Press");
        await tab.Button("Play").ClickAsync();
        await tab.UntilAsync("window.sameDocument && document.querySelector('audio').currentTime > 0 && (await UiKit.application()).controllers.filter(c => c.chart).length === 1");
    }

    [Theory]
    [InlineData("#send", "saved slot")]
    [InlineData("#elsewhere", "saved slot 5")]
    [InlineData("[data-ui=test-editor] button", "saved template")]
    public async Task Forms_in_slots_and_templates_post_with_antiforgery(string button, string response)
    {
        await using var tab = await OpenAsync("/shop/page/Kit/form");
        await tab["#idle"].ClickAsync();
        await tab[button].ClickAsync();
        await Expect(tab["body"]).ToHaveTextAsync(response);
    }

    private static List<string> Scripts(Tab tab) => [.. tab.Requests.Where(url => url.Contains("/_uikit/", StringComparison.Ordinal) && url.EndsWith(".js", StringComparison.Ordinal)).Select(url => url.Split('/')[^1]).Order()];
}
