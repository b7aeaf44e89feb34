using Microsoft.Extensions.DependencyInjection;

namespace UiKit.BrowserTests.Components;

/// <summary>What every component with a controller promises: in use when the page changes around it, it still works afterwards.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class LifecycleContractTests
{
    private static readonly Lazy<Task<Site>> WithControls = new(() => Site.StartAsync(new() { Services = services => services.AddUiKitControls() }));

    public static TheoryData<string, string> Components
    {
        get
        {
            var data = new TheoryData<string, string>();
            foreach (var browser in Browsers.Names)
            {
                foreach (var tag in Tags) data.Add(browser, tag);
            }

            return data;
        }
    }

    [Theory]
    [MemberData(nameof(Components))]
    public Task A_turbo_visit_and_back(string browser, string tag) => SurvivesAsync(browser, tag, "turbo", window => LeaveAndReturnAsync(window, tag));

    [Theory]
    [MemberData(nameof(Components))]
    public Task A_turbo_morph(string browser, string tag) => SurvivesAsync(browser, tag, "turbo", window => window.MorphAsync());

    [Theory]
    [MemberData(nameof(Components))]
    public Task An_htmx_swap_and_history_restore(string browser, string tag) => SurvivesAsync(
        browser,
        tag,
        "htmx",
        window => window.RunAsync($"await htmx.ajax('GET', '/fragment/Flow/{tag}', '#stage'); await new Promise(done => setTimeout(done, 50))"),
        window => LeaveAndReturnAsync(window, tag));

    [Theory]
    [MemberData(nameof(Components))]
    public Task Being_moved_at_once_or_after_a_while(string browser, string tag) => SurvivesAsync(
        browser,
        tag,
        "",
        window => window.RunAsync($"{One("#other")}.append({One("#stage")})"),
        window => window.RunAsync($"const stage = {One("#stage")}; stage.remove(); await new Promise(done => setTimeout(done, 50)); {One("main")}.append(stage)"));

    [Theory]
    [MemberData(nameof(Components))]
    public Task An_update_in_place(string browser, string tag) => SurvivesAsync(browser, tag, "region", UpdateAsync);

    private static async Task SurvivesAsync(string browser, string tag, string library, params Func<IWindow, Task>[] changes)
    {
        var site = await (library == "region" ? WithControls.Value : Site.SharedAsync());
        await using var window = await Browsers.OpenAsync(browser, $"{site.Url}/page/Flow/{tag}?with={library}");
        await window.RunAsync("window.sameDocument = true");
        await Flows.RunAsync(window, tag);
        foreach (var change in changes)
        {
            await change(window);
            await window.SettleAsync();
            await AssertThePageIsUsableAsync(window);
            await Flows.RunAsync(window, tag);
        }

        await window.UntilAsync($"window.sameDocument && (await UiKit.application()).controllers.length === {Count("[data-controller]")}");
        await window.AssertCleanAsync();
    }

    private static async Task LeaveAndReturnAsync(IWindow window, string tag)
    {
        await window.RunAsync($"{One("#leave")}.click()");
        await window.UntilAsync($"{One("[data-shows=elsewhere]")} && !{One("html[aria-busy], .htmx-request, .htmx-settling")}");
        await window.UntilAsync("(await UiKit.application()).controllers.length === 0");
        await AssertThePageIsUsableAsync(window);
        await window.RunAsync("history.back()");
        await window.UntilAsync(One($"[data-shows={tag}]"));
    }

    private static async Task AssertThePageIsUsableAsync(IWindow window)
    {
        await window.PressAsync("Escape");
        await window.UntilAsync($"!{One("dialog[open], :modal")} && getComputedStyle(document.documentElement).overflow === 'visible'");
        await window.RunAsync($"{One("#ping")}.checked = false");
        await window.ClickAsync("#ping");
        await window.UntilAsync($"{One("#ping")}.checked");
    }
}
