namespace UiKit.Controls.Tests.Screens;

/// <summary>The lifecycle contract: in use when the page changes around it, each control still works afterwards.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class ScreenLifecycleTests
{
    /// <summary>Those of a form are in <see cref="LifecycleTests"/>.</summary>
    private static readonly string[] OfForms =
        ["ui-checkbox-group", "ui-combobox", "ui-error-summary", "ui-file-field", "ui-form", "ui-input", "ui-kept-values", "ui-repeater", "ui-show-when"];

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task A_turbo_morph_a_visit_and_back(string browser) =>
        SurvivesAsync(browser, "turbo", Lifecycle.MorphAsync, LifecycleTests.LeaveAndReturnAsync);

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task An_htmx_swap_a_history_restore_and_a_move(string browser) => SurvivesAsync(
        browser,
        "htmx",
        window => Lifecycle.SwapAsync(window, "main"),
        LifecycleTests.LeaveAndReturnAsync,
        window => Lifecycle.MoveAsync(window, "#stage", "main"));

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task An_update_in_place(string browser) => SurvivesAsync(browser, "region", Lifecycle.UpdateAsync);

    private static async Task SurvivesAsync(string browser, string library, params Func<IWindow, Task>[] changes)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/screen/life?with=" + library));
        foreach (var flow in ScreenFlows.Tags.Except([.. OfForms, "ui-updates"]).Select(tag => ScreenFlows.ByTag[tag]))
        {
            await Lifecycle.AssertSurvivesAsync(window, flow, changes, AssertUsableAsync);
            await AssertUsableAsync(window);
        }

        await window.AssertCleanAsync();
    }

    private static Task AssertUsableAsync(IWindow window) =>
        Lifecycle.AssertUsableAsync(window, "dialog[open], :modal, :popover-open, [aria-expanded=true]");
}
