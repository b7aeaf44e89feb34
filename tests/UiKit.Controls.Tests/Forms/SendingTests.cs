using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

/// <summary>What people do while a response is slow. Playwright's locators wait for a page that is loading, so these go by script.</summary>
public class SendingTests
{
    [Theory]
    [InlineData("#menu > button", "#item")]
    [InlineData("#confirm > button", "#confirm [type=submit]")]
    public async Task An_item_or_a_confirm_that_is_pressed_again_posts_once(string trigger, string button)
    {
        var gate = new Gate();
        await using var tab = await OpenAsync($"/place/held?gate={gate.Id}");
        await tab.RunAsync($$"""
            sessionStorage.sent = 0;
            addEventListener('submit', event => event.defaultPrevented || sessionStorage.sent++);
            for (let press = 0; press < 3; press++) {
              {{One(trigger)}}.click();
              {{One(button)}}.click();
              await new Promise(requestAnimationFrame);
            }
            """);
        await gate.Reached;
        gate.Open();
        await tab.UntilAsync(One("#saved"));
        Assert.Equal((1, "1"), (gate.Count, await tab.ReadAsync<string>("sessionStorage.sent")));
    }

    [Theory]
    [InlineData("nothing")]
    [InlineData("file")]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_form_whose_response_is_no_page_can_be_sent_again(string response)
    {
        var gate = new Gate();
        gate.Open();
        await using var tab = await OpenAsync($"/place/held?gate={gate.Id}&answer={response}");
        for (var press = 0; press < 2; press++)
        {
            await tab.RunAsync($"{One("#save")}.click()");
            await tab.UntilAsync("!document.cookie.includes('ui-sending')");
        }

        Assert.Equal(2, gate.Count);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_form_can_be_sent_again_after_stop()
    {
        var gate = new Gate();
        await using var tab = await OpenAsync($"/place/held?gate={gate.Id}");
        var browser = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await tab.RunAsync($"setTimeout(() => {One("#save")}.click())");
        await gate.Reached;
        await browser.SendAsync("Page.stopLoading");
        await tab.UntilAsync("!document.cookie.includes('ui-sending')");

        gate.Open();
        await tab.RunAsync($"setTimeout(() => {One("#save")}.click())");
        await tab.UntilAsync(One("#saved"));
        Assert.Equal(2, gate.Count);
    }

    [Fact]
    public async Task A_rows_action_is_sent_from_a_page_that_has_arrived_only_that_far()
    {
        await using var tab = await OpenAsync("/case/saved", new()
        {
            Prepare = page => page.RouteAsync("**/place/arriving", async route =>
            {
                var whole = await (await route.FetchAsync()).TextAsync();
                await route.FulfillAsync(new() { ContentType = "text/html", Body = whole[..whole.IndexOf("<p id=\"rest\"", StringComparison.Ordinal)] });
            }),
        });
        await tab.GoAsync(await UrlOfAsync("/signup"));
        await tab.GoAsync(await UrlOfAsync("/place/arriving"));
        await tab.ClickAsync("#menu > button");
        await tab.ClickAsync("#item");
        await Expect(tab["#saved"]).ToHaveTextAsync("7");
    }

    [Fact]
    public async Task A_remote_error_waits_for_the_mouse_to_be_released()
    {
        var gate = new Gate();
        await using var tab = await OpenAsync($"/place/remote?gate={gate.Id}&answer=taken");
        await tab["[name=Text]"].PressSequentiallyAsync("ada");
        await tab["[name=below]"].HoverAsync();
        await tab.Page.Mouse.DownAsync();
        await gate.Reached;
        gate.Open();
        await tab.UntilAsync("performance.getEntriesByType('resource').some(entry => entry.name.includes('/held/'))");
        await tab.SettleAsync();
        await Expect(tab["[aria-invalid]"]).ToHaveCountAsync(0);

        await tab.Page.Mouse.UpAsync();
        await Expect(tab["[data-valmsg-for=Text]"]).ToHaveTextAsync("Taken.");
        await Expect(tab["[name=below]"]).ToBeCheckedAsync();
    }
}
