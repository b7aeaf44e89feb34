namespace UiKit.Tests;

/// <summary>The mouse, as a hand uses it. Only Chromium lets a test say which click of a double click it is.</summary>
public static class Pointing
{
    /// <summary>The second click lands on the same spot, whatever is there once the page has done what the first asked.</summary>
    public static async Task DoubleClickAsync(this Tab tab, ILocator target, Func<Task> between)
    {
        await target.HoverAsync();
        foreach (var count in (int[])[1, 2])
        {
            await tab.Page.Mouse.DownAsync(new() { ClickCount = count });
            await tab.Page.Mouse.UpAsync(new() { ClickCount = count });
            if (count == 1) await between();
        }
    }
}
