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
        const string LeaveWithNoAnswer = "await new Promise(answer => { window.answer = answer; location.search = '?next' })";
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/static"));
        await window.UntilAsync($"location.search === '?next' || {LeaveWithNoAnswer}");
        Assert.Equal("?next", await window.ReadAsync<string>("location.search"));

        var error = await Assert.ThrowsAnyAsync<Exception>(() => window.UntilAsync("navigatorOfNobody"));
        Assert.DoesNotContain("Never became true", error.Message);
        Assert.Contains("navigatorOfNobody", error.Message);
    }
}
