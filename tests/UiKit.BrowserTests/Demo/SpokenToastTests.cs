namespace UiKit.BrowserTests.Demo;

[Trait(Browsers.RunsIn, Browsers.Ci)]
public class SpokenToastTests(DemoSite demo) : IClassFixture<DemoSite>
{
    /// <summary>On a small page Orca happens to find the toast with no help, so this needs a full one.</summary>
    [Fact]
    public async Task Orca_speaks_a_toast_that_is_raised_as_a_dialog_closes()
    {
        await using var orca = await ScreenReader.OpenAsync(demo.UrlOf("/"));
        await orca.PressAsync("Control_L");
        await orca.Page.GetByRole(AriaRole.Button, new() { Name = "Publish the site" }).FocusAsync();
        await orca.PressAsync("Return");
        await orca.Page.GetByRole(AriaRole.Button, new() { Name = "Publish", Exact = true }).FocusAsync();
        await orca.PressAsync("Return", "The site is published.");
    }
}
