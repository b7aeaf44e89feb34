using UiKit.Controls.Tests.App;
using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Ordinary views and Razor Pages in dialogs.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class DialogTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_failed_post_stays_with_its_file_and_a_redirect_refreshes_the_list_as_it_was_left(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?sort=-name&page=2");
        await page.OpenDialogAsync("tbody th a");
        await page.UntilAsync($"{TextOf(Layer + " > [data-slot=header]")} === 'Edit <37>'", $"{Count("#layout")} === 1", $"!{One("#scripts")}", HasFocus("#card [name=Name]"));
        await page.TypeAsync("#card [name=Name]", "taken");
        await page.TypeAsync("[name=Pin]", "12");
        await page.TypeAsync("[name=unbound]", "too");
        await page.DropAsync("a.txt:text/plain:2000000");
        await page.Window.RunAsync($"new MutationObserver(() => window.shown = Math.max(window.shown ?? 0, {One("li progress")}?.value ?? 0)).observe({One("#card")}, {{ subtree: true, attributes: true }})");
        await page.ClickAsync("#save");
        await page.UntilAsync($"{TextOf("#card " + Summary + " li")} === 'Taken.'", HasFocus("#card " + Summary), "window.shown === 1");
        await page.UntilAsync($"{TextOf("#card li bdi")} === 'a.txt'", $"{ValueOf("[name=unbound]")} === 'too'", $"{One("li progress")}.hidden");

        await page.TypeAsync("#card [name=Name]", "Card 37b");
        await page.Window.PressAsync("Enter");
        await page.ToastsAsync("Card 37b is saved.");
        await page.ShowsAsync("37 36 35 34 33", "?sort=-name&page=2");
        await page.UntilAsync($"!{One("[data-ui-layer]")}", $"{TextOf("tbody th")} === 'Card 37b'", HasFocus("tbody th a"));
        Assert.Equal(["37 Card 37b 12a.txt"], page.Board.Saves);
        await page.Window.AssertCleanAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Unsaved_changes_are_asked_about_and_one_layer_closes_at_a_time(string browser)
    {
        const string Question = "[role=alertdialog]:modal";
        await using var page = await BoardWindow.OpenAsync(browser);
        await page.OpenDialogAsync("tbody th a");
        await page.TypeAsync("#card [name=Name]", "x");
        await page.OpenDialogAsync("#next", layers: 2);
        await page.UntilAsync(
            "(ids => new Set(ids).size === ids.length)([...document.querySelectorAll('[id]')].map(each => each.id))",
            "[...document.querySelectorAll('dialog label[for]')].every(label => label.control.closest('dialog') === label.closest('dialog'))",
            "document.activeElement.value === 'Card 02'");
        await page.Window.PressAsync("Escape");
        await page.UntilAsync($"{Count("[data-ui-layer]")} === 1", HasFocus("#next"));

        Func<Task>[] ways =
        [
            () => page.Window.PressAsync("Escape"),
            () => page.ClickAsync(Layer + " > [data-slot=close]"),
            () => page.Window.RunAsync($"for (const type of ['pointerdown', 'click']) {One(Layer)}.dispatchEvent(new PointerEvent(type, {{ bubbles: true, cancelable: true }}))"),
        ];
        foreach (var leave in ways)
        {
            await leave();
            await page.UntilAsync(HasFocus(Question + " button"));
            await page.Window.PressAsync("Escape");
            await page.UntilAsync($"!{One("[role=alertdialog]")}", One(Layer), $"{ValueOf("#card [name=Name]")} === 'x'");
        }

        const string IsAsked = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
        await page.UntilAsync(IsAsked);
        await page.Window.PressAsync("Escape");
        await page.UseAsync(Question + " button + button");
        await page.UntilAsync($"!{One("[data-ui-layer]")}", HasFocus("tbody th a"), $"!({IsAsked})");
        Assert.Empty(page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_save_in_an_inner_dialog_leaves_the_typing_in_the_outer_one(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        await page.OpenDialogAsync("tbody th a");
        await page.TypeAsync("#card [name=Name]", "Outer");
        await page.OpenDialogAsync("#next", layers: 2);
        await page.Window.RunAsync("document.activeElement.select()");
        await page.PressAsync("A");
        await page.Window.PressAsync("Enter");
        await page.ToastsAsync("A is saved.");
        await page.ShowsAsync("2 1 3 4 5", "");
        await page.UntilAsync($"{Count("[data-ui-layer]")} === 1", $"{ValueOf("#card [name=Name]")} === 'Outer'", HasFocus("#next"));
        await page.ClickAsync("#cancel");
        await page.UntilAsync($"!{One("[data-ui-layer]")}", "document.activeElement.textContent === 'Card 01'");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_razor_page_with_handlers_and_a_layout_of_its_own_works_in_a_dialog(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        await page.OpenDialogAsync("#page");
        await page.UntilAsync($"{TextOf(Layer + " > [data-slot=header]")} === 'A memo'", $"{Count("h1")} === 1", $"!{One("#scripts")}");
        await page.PressAsync("abc");
        await page.Window.PressAsync("Tab");
        await page.UntilAsync($"{ValueOf("[name=Length]")} === '3'", HasFocus("[name=Urgent]"));
        await page.ClickAsync("#shout");
        await page.UntilAsync($"{TextOf("#memo " + Summary + " li")} === 'No shouting.'");
        await page.ToastsAsync("Quiet, please.");
        await page.UseAsync("#save");
        await page.ToastsAsync("Quiet, please.", "The memo is saved.");
        Assert.Equal(["memo abc 3"], page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_form_with_a_guard_asks_before_its_page_is_left_until_it_is_saved(string browser)
    {
        const string IsAsked = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))";
        await using var page = await BoardWindow.OpenAsync(browser, "/1");
        await page.UntilAsync($"!({IsAsked})");
        await page.TypeAsync("[name=Name]", "taken");
        await page.UntilAsync(IsAsked);
        await page.ClickAsync("#save");
        await page.UntilAsync(One(Summary), IsAsked);

        page.MayLoad = true;
        await page.TypeAsync("[name=Name]", "New");
        await page.Window.LeaveByAsync(() => page.Window.PressAsync("Enter"));
        await page.ToastsAsync("New is saved.");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_guard_asks_before_a_turbo_visit_too(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "/1", new Board { Library = "turbo" });
        await page.TypeAsync("[name=Name]", "Unsaved");
        await page.Window.RunAsync("window.confirm = question => !(window.asked = question)");
        await page.ClickAsync("#away");
        await page.UntilAsync("window.asked", $"{ValueOf("[name=Name]")} === 'Unsaved'", "location.pathname.endsWith('/1')");

        page.MayLoad = true;
        await page.Window.RunAsync("window.confirm = () => true; addEventListener('beforeunload', event => event.stopImmediatePropagation(), true)");
        await page.ClickAsync("#away");
        await page.UntilAsync(One("#saved"));
    }
}
