using Microsoft.AspNetCore.Http;
using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Where a post leads, and what the page shows afterwards.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class AfterPostTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_307_or_308_is_posted_again_whether_the_handler_middleware_or_another_origin_takes_it(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?answer=moved");
        await page.TypeAsync("[name=note]", "one");
        await page.UseAsync("#send");
        await page.UntilAsync($"{ValueOf("[name=note]")} === ''");

        await page.OpenDialogAsync("tbody th a");
        page.Board.MeddleOnce((http, _) => Results.Redirect(http.Request.PathBase + http.Request.Path + "?again", preserveMethod: true).ExecuteAsync(http));
        await page.UseAsync("#save");
        await page.ToastsAsync("Card 01 is saved.");
        Assert.Equal(["note one", "1 Card 01"], page.Board.Saves);

        page.MayLoad = true;
        await page.Window.GoAsync(await UrlOfAsync($"{page.Board.Path}?answer=abroad"));
        await page.TypeAsync("[name=note]", "two");
        await page.UseAsync("#send");
        await page.UntilAsync("location.hostname === 'localhost'", $"{TextOf("#saved")} === 'two'");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_tap_right_after_a_post_does_nothing_and_a_click_of_the_mouse_does(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        var reached = await page.Window.ReadAsync<string[]>($$"""
            ({{One("#send")}}.click(), ['touch', 'mouse'].filter(pointerType => {
              document.body.dispatchEvent(new PointerEvent('pointerdown', { pointerType }));
              document.body.dispatchEvent(new PointerEvent('pointerup', { pointerType }));
              return document.body.dispatchEvent(new MouseEvent('click', { detail: 1, cancelable: true }));
            }))
            """);
        Assert.Equal(["mouse"], reached);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_submission_keeps_its_id_through_a_retry_and_an_error_and_the_next_has_another(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        page.MayFail = true;
        var ids = new List<Guid?>();
        page.Board.Meddle = (http, next) =>
        {
            if (!HttpMethods.IsPost(http.Request.Method)) return next();
            ids.Add(http.Request.SubmissionId());
            return ids.Count is 1 or 4 ? FailureTests.CutOffAsync(http, next) : next();
        };
        await page.UseAsync("#send");
        await page.UntilAsync(One(Notice));
        await page.UseAsync("[data-slot=retry]");
        await Patience.UntilAsync(() => page.Board.Saves.Count == 1, () => "The retry was not saved.");
        await page.IdleAsync();
        await page.UseAsync("#send");
        await Patience.UntilAsync(() => page.Board.Saves.Count == 2, () => "The second note was not saved.");
        await page.IdleAsync();

        await page.OpenDialogAsync("tbody th a");
        foreach (var (name, outcome) in new[] { ("lost", Notice), ("taken", "#card " + Summary), ("fine", "[data-slot=message]") })
        {
            await page.TypeAsync("#card [name=Name]", name);
            await page.UseAsync("#save");
            await page.UntilAsync(One(outcome));
        }

        Assert.Equal([0, 0, 2, 3, 3, 3], ids.Select(id => ids.IndexOf(id!.Value)));
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_dialogs_save_shows_outside_the_regions_too_and_a_delete_from_there_returns_to_the_list_as_it_was_left(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?sort=-name&page=2");
        await page.ClickAsync("#tag");
        await page.UntilAsync("location.search === '?tag=a'");
        await page.Window.LeaveByAsync(() => page.Window.RunAsync($"location.assign('{page.Board.Path}/7/summary')"));
        await page.Window.RunAsync("window.isFirstLoad = true");
        await page.OpenDialogAsync("#edit");
        await page.TypeAsync("[name=Rank]", "99");
        await page.UseAsync("#save");
        await page.UntilAsync($"{TextOf("#rank")} === '99'", "window.isFirstLoad", $"!{One("[data-ui-layer]")}");

        page.MayLoad = true;
        await page.OpenDialogAsync("#edit");
        await page.TypeAsync("[name=Name]", "Renamed");
        await page.Window.LeaveByAsync(() => page.UseAsync("#save"));
        await page.UntilAsync($"{TextOf("#name")} === 'Renamed'");
        await page.ToastsAsync("Renamed is saved.");

        await page.Window.LeaveByAsync(() => page.UseAsync("#delete"));
        await page.UntilAsync("location.search === '?tag=a'");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_dialog_that_is_closed_after_a_failed_post_leaves_a_current_list(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        await page.OpenDialogAsync("tbody th a");
        page.Board.Cards[1].Name = "Card 00";
        await page.TypeAsync("#card [name=Name]", "taken");
        await page.UseAsync("#save");
        await page.UntilAsync(One("#card " + Summary));
        await page.UseAsync("#cancel");
        await page.UntilAsync($"{TextOf("tbody th")} === 'Card 00'");
    }
}
