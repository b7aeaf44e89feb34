using Xunit.Abstractions;
using Xunit.Sdk;

namespace UiKit.BrowserTests;

public class HarnessTests
{
    [Fact]
    public async Task The_check_of_a_page_fails_on_an_axe_violation()
    {
        await using var tab = await OpenAsync("/previews/ui-button/default/frame");
        await tab.RunAsync($"{One("button")}.textContent = ''");
        Assert.Contains("button-name", (await Assert.ThrowsAnyAsync<Exception>(() => tab.AssertSoundAsync())).Message);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_wait_goes_on_in_the_next_page_and_fails_on_a_condition_that_throws(string browser)
    {
        const string LeaveWithNoResponse = "await new Promise(answer => { window.answer = answer; location.search = '?next' })";
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/static"));
        await window.UntilAsync($"location.search === '?next' || {LeaveWithNoResponse}");
        Assert.Equal("?next", await window.ReadAsync<string>("location.search"));

        var error = await Assert.ThrowsAnyAsync<Exception>(() => window.UntilAsync("navigatorOfNobody"));
        Assert.DoesNotContain("Never became true", error.Message);
        Assert.Contains("navigatorOfNobody", error.Message);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task An_error_in_a_page_would_be_noticed(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/toast"));
        await window.RunAsync("dispatchEvent(new CustomEvent('ui-toast:show'))");
        await Patience.UntilAsync(
            async () =>
            {
                // WebKit's errors are collected with each script.
                await window.SettleAsync();
                return !window.Errors.IsEmpty;
            },
            () => "The page logged no error.");
        Assert.True(window.Errors.TryDequeue(out var error));
        Assert.Contains("needs a detail", error);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_page_that_is_given_to_the_next_test_keeps_nothing_of_the_last()
    {
        const string State = """
            [document.cookie, localStorage.length, sessionStorage.length, history.length, innerWidth, navigator.onLine,
              matchMedia('(prefers-color-scheme: dark), (forced-colors: active)').matches].join()
            """;

        // Another test may take the page first.
        await Patience.UntilAsync(IsGivenAgainAsync, () => "No page was used twice.", Patience.ForWork);

        static async Task<bool> IsGivenAgainAsync()
        {
            var first = await OpenAsync("Kit/static");
            var atFirst = await first.ReadAsync<string>(State);
            await first.RunAsync("document.cookie = 'a=1'; localStorage.a = sessionStorage.a = 1; history.pushState(0, '', '?a')");
            await first.Page.SetViewportSizeAsync(360, 800);
            await first.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark, ForcedColors = ForcedColors.Active });
            await first.Page.RouteAsync("**/*", route => route.AbortAsync());
            await first.Page.Context.SetOfflineAsync(true);
            await first.DisposeAsync();

            await using var next = await OpenAsync("Kit/static");
            Assert.Equal(atFirst, await next.ReadAsync<string>(State));
            return next.Page == first.Page;
        }
    }

    [Theory]
    [InlineData("button.style.color = 'rgb(255, 255, 254)'", "color: rgb(255, 255, 254)")]
    [InlineData("button.style.translate = '0.5px'", "box:")]
    [InlineData("button.append('!')", "text:")]
    [InlineData("button.hidden = true", "display: none")]
    [InlineData("document.head.append(Object.assign(document.createElement('style'), { textContent: 'button::after { content: \"\" }' }))", "::after")]
    public async Task Two_loads_of_a_page_have_one_appearance_and_the_least_change_is_another(string change, string reported)
    {
        var before = await Appearance.OfAsync(await UrlOfAsync("Kit/static"));
        await using var tab = await OpenAsync("Kit/static");
        (await Appearance.OfAsync(tab)).AssertSameAs(before);

        await tab.RunAsync($"const button = {One("button")}; {change}");
        var after = await Appearance.OfAsync(tab);
        Assert.Contains(after.Facts.Except(before.Facts), fact => fact.Contains(reported, StringComparison.Ordinal));
        Assert.ThrowsAny<XunitException>(() => after.AssertSameAs(before));
    }

    [Fact]
    public async Task A_failure_leaves_a_screenshot_the_html_and_the_servers_log_and_names_their_folder()
    {
        var path = $"/page/Kit/static?{Guid.NewGuid()}";
        var error = await Assert.ThrowsAsync<FailException>(async () =>
        {
            await using var tab = await OpenAsync(path);
            Assert.Fail("On purpose.");
        });

        var results = new LastMessageBus();
        using var bus = new RecordingBus(results);
        bus.QueueMessage(new TestFailed(FailureRecord.Current!.Test, 0, "", error));
        var folder = Assert.IsAssignableFrom<ITestFailed>(results.Last).Output.Split('\n')[0].Split(" are in ")[1];

        Assert.Equal("PNG"u8, File.ReadAllBytes(Path.Combine(folder, "window-1.png")).AsSpan(1, 3));
        Assert.Contains("data-ui=\"ui-button\"", File.ReadAllText(Path.Combine(folder, "window-1.html")));
        Assert.Contains(path, File.ReadAllText(Path.Combine(folder, "server.log")));
        Directory.Delete(folder, recursive: true);
    }

    private sealed class LastMessageBus : IMessageBus
    {
        public IMessageSinkMessage? Last { get; private set; }

        public bool QueueMessage(IMessageSinkMessage message)
        {
            Last = message;
            return true;
        }

        public void Dispose()
        {
        }
    }
}
