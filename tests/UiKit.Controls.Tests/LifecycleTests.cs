namespace UiKit.Controls.Tests;

/// <summary>The lifecycle contract: in use when the page changes around them, the controls still work afterwards.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class LifecycleTests
{
    private const string Rows = "[name=Lines] > ol > li";
    private const string Stops = "[data-ui=ui-combobox]:has([name=Stops]) ";

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task A_turbo_morph_a_visit_and_back(string browser) => SurvivesAsync(browser, "turbo", Lifecycle.MorphAsync, LeaveAndReturnAsync);

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task An_htmx_swap_a_history_restore_and_a_move(string browser) => SurvivesAsync(
        browser,
        "htmx",
        window => Lifecycle.SwapAsync(window, "main"),
        LeaveAndReturnAsync,
        async window =>
        {
            await Lifecycle.DetachAndAttachAsync(window, "form");
            await Lifecycle.MoveAsync(window, "#extra", "main");
        });

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public Task An_update_in_place_which_leaves_the_list_open(string browser) => SurvivesAsync(
        browser,
        "region",
        async window =>
        {
            await Lifecycle.UpdateAsync(window);
            await window.UntilAsync(One(":popover-open"));
            await window.PressAsync("Escape");
        });

    private static async Task SurvivesAsync(string browser, string library, params Func<IWindow, Task>[] changes)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/signup?extra&with=" + library));
        await Lifecycle.AssertSurvivesAsync(window, UseAsync, changes);
        await window.AssertCleanAsync();
    }

    internal static Task LeaveAndReturnAsync(IWindow window) => Lifecycle.LeaveAndReturnAsync(window, there: "#saved", here: "form");

    /// <summary>Leaves a row added, errors showing and a combobox open.</summary>
    private static async Task UseAsync(IWindow window)
    {
        await window.UntilAsync($"!{One(":popover-open, [aria-expanded=true]")} && {Count("[data-slot=chip]")} === {Count("[name=Stops] :checked")}");
        var rows = await window.ReadAsync<int>(Count(Rows));
        await window.ClickAsync("[name=Lines] > button");
        await window.UntilAsync($"{Count(Rows)} === {rows + 1}");

        var type = await window.ReadAsync<string>($"{One("[name=Password]")}.type");
        await window.ClickAsync("[aria-pressed]");
        await window.UntilAsync($"{One("[name=Password]")}.type !== '{type}'");

        // A flag brings the one that it includes, and a box that a script has enabled posts what it shows.
        await window.RunAsync($$"""
            document.querySelectorAll('[name=Access]').forEach(box => box.checked = false);
            document.querySelector('[name=Access][value="3"]').click();
            Object.assign({{One("[name=Locked]")}}, { disabled: false, checked: false })
            """);
        await window.UntilAsync($"{Count("[name=Access]:checked")} === 2 && new FormData({One("form")}).get('Locked') === 'false'");

        // A file is listed once, and a field comes and goes with its box.
        await window.RunAsync($$"""
            const chosen = new DataTransfer();
            chosen.items.add(new File([], 'a.txt'));
            Object.assign({{One("#extra [type=file]")}}, { files: chosen.files }).dispatchEvent(new Event('input', { bubbles: true }));
            {{One("#extra [type=checkbox]")}}.click()
            """);
        await window.UntilAsync($"{Count("#extra li")} === 1 && {One("#extra [name=Bows]")}.checkVisibility() === {One("#extra [type=checkbox]")}.checked");

        await window.ClickAsync("#save");
        await window.UntilAsync($"document.activeElement.dataset.ui === 'ui-error-summary' && {Count("[data-slot=list] a")} === {rows + 1}");

        var chips = await window.ReadAsync<int>(Count("[data-slot=chip]"));
        await window.ClickAsync(Stops + "[role=combobox]");
        await window.ClickAsync(Stops + "[role=option]");
        await window.UntilAsync($"Math.abs({Count("[data-slot=chip]")} - {chips}) === 1");
        await window.ClickAsync(Stops + "[role=combobox]");
        await window.UntilAsync(One(":popover-open"));
    }
}
