using Microsoft.AspNetCore.Http;
using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Responses that are of no use. Nothing typed is lost, and no post is repeated unasked.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class FailureTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_post_that_fails_says_why_keeps_the_typing_and_is_sent_again_only_when_asked(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        page.MayFail = true;
        await page.OpenDialogAsync("tbody th a");
        await page.TypeAsync("#card [name=Name]", "Kept");
        (Func<HttpContext, Func<Task>, Task> Fail, string Words)[] failures =
        [
            ((http, _) => Results.StatusCode(500).ExecuteAsync(http), "went wrong on the server. This may not have been saved."),
            ((http, _) => Results.StatusCode(413).ExecuteAsync(http), "too large to send"),
            (CutOffAsync, "could not be reached"),
            ((http, _) => Results.Redirect("https://sign-in.invalid/").ExecuteAsync(http), "signed out"),
            (SignOutAsync, "signed out"),
        ];
        foreach (var (fail, words) in failures)
        {
            var posts = 0;
            page.Board.Meddle = (http, next) => http.Request.Method == "POST" && ++posts > 0 ? fail(http, next) : next();
            await page.UseAsync("#save");
            await page.UntilAsync($"{TextOf(Notice)}?.includes('{words}')", HasFocus(Notice), $"{ValueOf("#card [name=Name]")} === 'Kept'");
            Assert.Equal(words == "signed out", await page.Window.ReadAsync<bool>($"{One(Notice + " a")}.checkVisibility()"));
            await page.ClickAsync(Notice + " [data-slot=close]");
            await page.UntilAsync(HasFocus("#save"));
            Assert.Equal(1, posts);
        }

        // The first of these fetches a token, since the last response turned it away. The second has one that is out of date.
        page.Board.Meddle = (_, next) => next();
        await page.TypeAsync("#card [name=Name]", "taken");
        await page.UseAsync("#save");
        await page.UntilAsync(One("#card " + Summary));
        await page.TypeAsync("#card [name=Name]", "Kept");
        await page.Window.RunAsync($"{One("#card [name=__RequestVerificationToken]")}.value = 'old'");
        await page.UseAsync("#save");
        await page.UntilAsync($"{TextOf(Notice)}?.includes('open for too long')");
        Assert.Empty(page.Board.Saves);

        await page.ClickAsync("[data-slot=retry]");
        await page.ToastsAsync("Kept is saved.");
        Assert.Equal(["1 Kept"], page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_redirect_to_a_script_is_a_failure_and_runs_nothing(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?answer=script");
        await page.UseAsync("#send");
        await page.UntilAsync(One(Notice), "!window.hasRun");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_link_that_fails_can_be_tried_again_and_one_that_leads_elsewhere_loads_that_page(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        page.MayFail = true;
        page.Board.MeddleOnce(CutOffAsync);
        await page.ClickAsync("[rel=next]");
        await page.UntilAsync($"{TextOf(Notice)}?.includes('could not be reached')", "location.search === ''");
        await page.ClickAsync("[data-slot=retry]");
        await page.ShowsAsync("6 7 8 9 10", "?page=2");
        await page.UntilAsync($"!{One(Notice)}");

        page.MayLoad = true;
        var list = await page.Window.ReadAsync<string>("location.href");
        foreach (var link in (string[])["[rel=next]", "tbody th a"])
        {
            page.Board.MeddleOnce(SignOutAsync);
            await page.Window.LeaveByAsync(() => page.ClickAsync(link));
            await page.UntilAsync("location.pathname === '/case/saved'");
            await page.Window.GoAsync(list);
        }

        page.Board.Meddle = (http, _) => Results.Content("<!DOCTYPE html><title>Other</title><p id=other>No regions", "text/html").ExecuteAsync(http);
        await page.ClickAsync("[rel=next]");
        await page.UntilAsync(One("#other"), "location.search === '?page=3'");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_post_that_returns_another_view_keeps_the_typing_and_one_that_redirects_goes_there(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "?answer=other");
        await page.TypeAsync("[name=note]", "mine");
        await page.ClickAsync("#send");
        await page.UntilAsync($"{TextOf(Notice)}?.includes('answered with another page')", $"{ValueOf("[name=note]")} === 'mine'");
        await page.UntilAsync($"!{One("[data-slot=retry]")}.checkVisibility()");

        page.MayLoad = true;
        await page.Window.GoAsync(await UrlOfAsync($"{page.Board.Path}?answer=away"));
        await page.Window.LeaveByAsync(() => page.ClickAsync("#send"));
        await page.UntilAsync("location.pathname === '/case/saved'");
        Assert.Equal(["note mine", "note "], page.Board.Saves);
    }

    /// <summary>After the headers, since a browser itself repeats a request that gets none on a connection it has used before.</summary>
    internal static async Task CutOffAsync(HttpContext http, Func<Task> next)
    {
        http.Response.ContentLength = 1000;
        http.Response.ContentType = "text/html";
        await http.Request.Body.CopyToAsync(Stream.Null);
        await http.Response.WriteAsync("<!DOCTYPE html>");
    }

    private static Task SignOutAsync(HttpContext http, Func<Task> next)
    {
        http.Items["signed out"] = true;
        return next();
    }
}
