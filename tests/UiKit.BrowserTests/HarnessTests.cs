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
}
