using UiKit.Controls.Tests.App;
using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>A list that is searched, sorted, paged and changed with no page load.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class RegionTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Typing_on_while_a_search_is_running_loses_no_letter_and_makes_one_history_entry(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?sort=-name&page=2&tag=x");
        var first = page.Board.HoldNext();
        await page.TypeAsync("[name=q]", "rd ");
        await first.Reached;
        await page.PressAsync("1");
        await page.Window.RunAsync($"{One("[name=q]")}.setSelectionRange(2, 2)");
        await page.ShowsAsync("19 18 17 16 15", "?q=rd+1&tag=x&sort=-name");

        // The older response comes last. The server also trims what is typed.
        first.Open();
        await page.UntilAsync($"{One("[name=q]")}.selectionStart === 2", HasFocus("[name=q]"));
        await page.Window.RunAsync($"{One("[name=q]")}.setSelectionRange(4, 4)");
        await page.PressAsync("2 ");
        await page.ShowsAsync("12", "?q=rd+12+&tag=x&sort=-name");
        await page.UntilAsync($"{ValueOf("[name=q]")} === 'rd 12 '");
        await page.AnnouncesAsync("Name sorted descending. 1–1 of 1");

        await page.Window.RunAsync("history.back()");
        await page.ShowsAsync("37 36 35 34 33", "?sort=-name&page=2&tag=x");
        await page.UntilAsync($"{ValueOf("[name=q]")} === ''", "document.title === 'Cards, page 2'");
        await page.Window.RunAsync("history.forward()");
        await page.UntilAsync($"{ValueOf("[name=q]")} === 'rd 12'", $"{Count("tbody tr")} === 1");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Text_that_is_being_composed_is_neither_sent_nor_touched(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        var sort = page.Board.HoldNext();
        await page.ClickAsync("#by-rank a");
        await sort.Reached;
        await page.Window.RunAsync($"{One("[name=q]")}.focus(); {One("[name=q]")}.value = '4'; {One("[name=q]")}.dispatchEvent(new InputEvent('input', {{ bubbles: true, isComposing: true }}))");
        sort.Open();
        await page.AnnouncesAsync("Rank sorted ascending. 1–5 of 42");
        await page.UntilAsync($"{ValueOf("[name=q]")} === '4'");
        Assert.Equal(["GET page ?sort=rank"], page.Board.Requests);

        await page.Window.RunAsync($"{One("[name=q]")}.dispatchEvent(new CompositionEvent('compositionend', {{ bubbles: true }}))");
        await page.ShowsAsync("4 14 40 41 24", "?q=4&sort=rank");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task By_keyboard_the_focus_stays_or_goes_to_the_nearest_and_the_scroll_holds(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?page=8");
        await page.Window.RunAsync("document.body.style.paddingBottom = '200vh'; scrollTo(0, 60)");
        await page.UseAsync("[rel=next]");
        await page.ShowsAsync("41 42", "?page=9");
        await page.UntilAsync(HasFocus("[aria-current=page]"), "scrollY === 60", "document.title === 'Cards, page 9'");
        await page.AnnouncesAsync("Name sorted ascending. 41–42 of 42");

        await page.UseAsync("#by-name a");
        await page.ShowsAsync("42 41 40 39 38", "?sort=-name");
        await page.UntilAsync(HasFocus("#by-name a"), "scrollY === 60");

        await page.UseAsync("tr:nth-child(2) [aria-haspopup]");
        await page.Window.PressAsync("Enter");
        await page.ShowsAsync("42 40 39 38 37", "?sort=-name");
        await page.UntilAsync(HasFocus("tr:nth-child(2) [aria-haspopup]"), $"{TextOf("#count")} === '41 cards'");
        await page.ToastsAsync("<b>1</b> deleted.");

        await page.ClickAsync("[name=ids]");
        await page.UseAsync("#delete");
        await page.ShowsAsync("40 39 38 37 36", "?sort=-name");
        await page.UntilAsync($"{One("#cards")}.contains(document.activeElement)", $"{Count(":checked")} === 0");
        await page.ToastsAsync("<b>1</b> deleted.", "<b>1</b> deleted.");
        Assert.Equal(["delete 41", "delete 42"], page.Board.Saves);
        await page.Window.AssertCleanAsync();
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task What_is_not_an_update_is_left_to_the_browser_and_each_URL_is_a_whole_page(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        var handled = await page.Window.ReadAsync<bool[]>("""
            [['#tag', { ctrlKey: true }], ['#tag', { metaKey: true }], ['#tag', { shiftKey: true }], ['#blank'], ['#download'], ['#foreign'], ['#away'], ['#tag']].map(([link, keys]) => {
              let isHandled;
              addEventListener('click', event => { isHandled = event.defaultPrevented; event.preventDefault(); }, { once: true });
              document.querySelector(link).dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...keys }));
              return isHandled;
            })
            """);
        Assert.Equal([false, false, false, false, false, false, false, true], handled);
        await page.ShowsAsync("1 2 3 4 5", "?tag=a");
        await page.ClickAsync("[rel=next]");
        await page.ShowsAsync("6 7 8 9 10", "?tag=a&page=2");

        page.MayLoad = true;
        await page.Window.LeaveByAsync(() => page.ClickAsync("#away"));
        await page.Window.RunAsync("history.back()");
        await page.UntilAsync(One("#layout"));
        await page.ShowsAsync("6 7 8 9 10", "?tag=a&page=2");
        await page.Window.LeaveByAsync(() => page.Window.RunAsync("setTimeout(() => location.reload())"));
        await page.Window.RunAsync("history.back()");
        await page.ShowsAsync("1 2 3 4 5", "?tag=a");
        await page.UntilAsync(One("#layout"));
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Typing_a_selection_and_an_open_menu_stay_each_with_its_own_record(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?size=50&q=0");
        await page.TypeAsync("[name=note]", "unsent");
        await page.ClickAsync("[name=ids][value=\"3\"]");
        var sort = page.Board.HoldNext();
        await page.ClickAsync("#by-name a");
        await page.UseAsync("tr:has([value=\"2\"]) [aria-haspopup]");
        sort.Open();
        await page.ShowsAsync("40 30 20 10 9 8 7 6 5 4 3 2 1", "?size=50&q=0&sort=-name");
        await page.UntilAsync($"{ValueOf("[name=note]")} === 'unsent'", $"{Count("tbody :checked")} === 1", $"{ValueOf("tbody :checked")} === '3'", $"{TextOf("[data-slot=count]")} === '1 selected'");

        // A browser that cannot move an element without closing its popover closes the menu.
        if (await page.Window.ReadAsync<bool>($"!{One(":popover-open[role=menu]")} && !document.body.moveBefore")) await page.UseAsync("tr:has([value=\"2\"]) [aria-haspopup]");
        await page.Window.PressAsync("Enter");
        await page.ShowsAsync("40 30 20 10 9 8 7 6 5 4 3 1", "?size=50&q=0&sort=-name");
        await page.UntilAsync($"{ValueOf("[name=note]")} === 'unsent'", $"{ValueOf("tbody :checked")} === '3'");

        // This link makes it the form of something else.
        await page.ClickAsync("#tag");
        await page.UntilAsync("location.search === '?tag=a'", $"{ValueOf("[name=note]")} === ''");
        await page.SetAsync("[name=note]", "two\nlines");
        await page.ClickAsync("#send");
        await page.UntilAsync($"{ValueOf("[name=note]")} === ''", "!document.querySelector('noscript > *')");
        Assert.Equal(["delete 2", "note two\r\nlines"], page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_slow_response_is_marked_at_once_and_shown_after_a_moment_and_a_second_press_sends_nothing(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        var slow = page.Board.HoldNext();
        await page.UseAsync("#send");
        await slow.Reached;
        await page.UseAsync("#send");
        await page.UntilAsync(One("#note[aria-busy=true]"), One("progress:popover-open"));

        // The list that the post leads back to is no longer the one that is wanted.
        await page.ClickAsync("[rel=next]");
        await page.UntilAsync("location.search === '?page=2'");
        slow.Open();
        await page.ShowsAsync("6 7 8 9 10", "?page=2");
        await page.UntilAsync($"!{One("progress")}");
        Assert.Equal(["POST page /note", "GET page ?page=2", "GET page ?page=2"], page.Board.Requests);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Beside_turbo_or_htmx_and_under_a_path_base_each_step_is_one_request(string browser)
    {
        foreach (var library in (string[])["turbo", "htmx"])
        {
            await using var page = await BoardWindow.OpenAsync(browser, "", new Board { Library = library });
            await page.ClickAsync("[rel=next]");
            await page.ShowsAsync("6 7 8 9 10", "?page=2");
            await page.Window.RunAsync("history.back()");
            await page.ShowsAsync("1 2 3 4 5", "");
            await page.Window.SettleAsync();
            await page.UseAsync("[aria-haspopup]");
            await page.Window.PressAsync("Enter");
            await page.ShowsAsync("2 3 4 5 6", "");
            await page.OpenDialogAsync("tbody th a");
            Assert.Equal(["GET page ?page=2", "GET page", "POST page /delete?ids=1", "GET page", "GET dialog /2"], page.Board.Requests);
        }
    }
}
