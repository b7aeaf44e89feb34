using Microsoft.Extensions.DependencyInjection;

namespace UiKit.BrowserTests.Components;

/// <summary>What every component with a controller promises: in use when the page changes around it, it still works afterwards.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class LifecycleContractTests
{
    private static readonly Lazy<Task<Site>> WithControls = new(() => StartSiteAsync(services => services.AddUiKitControls()));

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
    public Task A_turbo_morph(string browser, string tag) => SurvivesAsync(browser, tag, "turbo", Lifecycle.MorphAsync);

    [Theory]
    [MemberData(nameof(Components))]
    public Task An_htmx_swap_and_history_restore(string browser, string tag) => SurvivesAsync(
        browser,
        tag,
        "htmx",
        window => Lifecycle.SwapAsync(window, "#stage", $"/fragment/Flow/{tag}"),
        window => LeaveAndReturnAsync(window, tag));

    [Theory]
    [MemberData(nameof(Components))]
    public Task Being_moved_at_once_or_after_a_while(string browser, string tag) => SurvivesAsync(
        browser,
        tag,
        "",
        window => Lifecycle.MoveAsync(window, "#stage", "#other"),
        window => Lifecycle.DetachAndAttachAsync(window, "#stage"));

    [Theory]
    [MemberData(nameof(Components))]
    public Task An_update_in_place(string browser, string tag) => SurvivesAsync(browser, tag, "region", Lifecycle.UpdateAsync);

    private static async Task SurvivesAsync(string browser, string tag, string library, params Func<IWindow, Task>[] changes)
    {
        var site = await (library == "region" ? WithControls.Value : SharedSiteAsync());
        await using var window = await Browsers.OpenAsync(browser, $"{site.Url}/page/Flow/{tag}?with={library}");
        await Lifecycle.AssertSurvivesAsync(window, _ => Flows.RunAsync(window, tag), changes, AssertUsableAsync);
        await window.UntilAsync($"(await UiKit.application()).controllers.length === {Count("[data-controller]")}");
        await window.AssertCleanAsync();
    }

    private static Task LeaveAndReturnAsync(IWindow window, string tag) =>
        Lifecycle.LeaveAndReturnAsync(window, there: "[data-shows=elsewhere]", here: $"[data-shows={tag}]", whileAway: async () =>
        {
            await window.UntilAsync("(await UiKit.application()).controllers.length === 0");
            await AssertUsableAsync(window);
        });

    private static Task AssertUsableAsync(IWindow window) => Lifecycle.AssertUsableAsync(window, "dialog[open], :modal");
}
