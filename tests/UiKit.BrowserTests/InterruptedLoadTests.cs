namespace UiKit.BrowserTests;

/// <summary>Firefox drops a page's requests as soon as a link is followed, even one that turns out to be a download.</summary>
public class InterruptedLoadTests
{
    private const string InsertAlerts =
        "document.querySelector('main').insertAdjacentHTML('beforeend', await (await fetch('/fragment/Kit/alerts')).text())";

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_component_works_though_a_link_was_followed_while_its_script_loaded(string browser)
    {
        foreach (var script in new[] { "/stimulus.js", "/ui-alert.js", "/check.js" })
        {
            var held = new HeldScript(script);
            await using var site = await StartSiteAsync(held.AddTo);
            await using var window = await Browsers.OpenAsync(browser, site.Url + "/page/Kit/static");
            await window.RunAsync($"{InsertAlerts}; UiKit.checkWiring().then(problems => window.problems = problems)");
            await held.InterruptAsync(window);

            await window.UntilAsync("window.problems?.length === 0");
            await window.RunAsync("document.querySelector('#first button').click()");
            await window.UntilAsync("!document.querySelector('#first')");
        }
    }

    [Theory]
    [InlineData("/stimulus.js")]
    [InlineData("/ui-alert.js")]
    [InlineData("/check.js")]
    public async Task Leaving_a_page_while_its_script_loads_logs_no_error(string script)
    {
        var held = new HeldScript(script);
        await using var site = await StartSiteAsync(held.AddTo);
        await using var tab = await Tab.OpenAsync(site.Url + "/page/Kit/static");
        await tab.RunAsync($"{InsertAlerts}; UiKit.checkWiring()");
        await held.Asked;

        await tab.RunAsync("setTimeout(() => location.assign('/page/Kit/clobbered'))");
        await Expect(tab.Button("Press")).ToBeVisibleAsync();
        Assert.Empty(tab.Errors);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_script_that_never_arrives_is_reported_after_three_tries()
    {
        await using var tab = await OpenAsync("Kit/alerts", prepare: page => page.RouteAsync("**/ui-alert.js", route => route.AbortAsync()));
        Assert.Equal(3, tab.Requests.Where(url => url.EndsWith("/ui-alert.js", StringComparison.Ordinal)).Distinct().Count());
        Assert.Single(tab.Errors, error => error.Contains("could not load the Stimulus controller of <ui-alert>", StringComparison.Ordinal));
        tab.Errors.Clear();
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_script_that_throws_is_run_once()
    {
        var broken = new RouteFulfillOptions { ContentType = "text/javascript", Body = "throw new TypeError('Broken')" };
        await using var tab = await OpenAsync("Kit/alerts", prepare: page => page.RouteAsync("**/ui-alert.js", route => route.FulfillAsync(broken)));
        Assert.Single(tab.Requests, url => url.EndsWith("/ui-alert.js", StringComparison.Ordinal));
        await tab.TakeErrorsAsync("Broken");
    }
}
