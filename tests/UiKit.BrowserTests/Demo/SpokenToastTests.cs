namespace UiKit.BrowserTests.Demo;

/// <summary>One collection with the HTML checker, which would otherwise take both cores from Orca.</summary>
[Collection(Levels.All)]
[Trait(Levels.Level, Levels.All)]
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

    [Fact]
    public async Task Orca_speaks_each_result_as_an_order_is_found_sorted_edited_and_deleted()
    {
        await using var orca = await ScreenReader.OpenAsync(demo.UrlOf("/orders"));
        await orca.PressAsync("Control_L");
        await orca.Page.GetByRole(AriaRole.Link, new() { Name = "Total" }).FocusAsync();
        await orca.PressAsync("Return", "Total sorted descending", $"of {DemoSite.Orders}");
        await orca.Page.Locator("[type=search]").FocusAsync();
        await orca.PressAsync("7", "1 of 1");

        await orca.Page.GetByLabel("Actions for #7").First.FocusAsync();
        await orca.PressAsync("Return", "View");
        await orca.PressAsync("Down", "Edit");
        await orca.PressAsync("Return", "Edit order");
        await orca.Page.Locator("[name$=Quantity]").First.FillAsync("77");
        await orca.PressAsync("Tab", "Total $");
        await orca.PressAsync("Return", "7 is saved");

        await orca.PressAsync("Return", "View");
        await orca.PressAsync("End", "Delete");
        await orca.PressAsync("Return");
        await Expect(orca.Page.GetByRole(AriaRole.Button, new() { Name = "Cancel" })).ToBeFocusedAsync();
        await orca.PressAsync("Tab", "Delete");
        await orca.PressAsync("Return", "7 is deleted");
    }
}
