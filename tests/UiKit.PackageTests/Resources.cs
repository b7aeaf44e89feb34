namespace UiKit.PackageTests;

/// <summary>Steps on the screens that uikit-resource makes.</summary>
public static class Resources
{
    public static async Task OpenedDialogAsync(this Tab tab)
    {
        await Expect(tab[":modal form"]).ToBeVisibleAsync();
        await Expect(tab[":modal"]).ToHaveCSSAsync("opacity", "1");
        await tab.SettleAsync();
    }

    public static async Task AddRecordAsync(this Tab tab, string button, string name)
    {
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = button }).ClickAsync();
        await tab.OpenedDialogAsync();
        await tab[":modal [name=Name]"].FillAsync(name);
        await tab.AssertSoundAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["tbody"]).ToContainTextAsync(name);
    }
}
