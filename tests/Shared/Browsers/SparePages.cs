using System.Collections.Concurrent;

namespace UiKit.Tests;

/// <summary>Pages that a test is done with, emptied for the next. A new one costs Chromium a process, and Firefox seconds.</summary>
internal static class SparePages
{
    private static readonly ConcurrentDictionary<string, ConcurrentStack<IPage>> ByBrowser = [];

    public static async Task<IPage?> TakeAsync(TabSettings settings)
    {
        // In Firefox a new page takes the keyboard from the others for good, so a spare one is closed first.
        if (!settings.IsShared && settings.Browser != Browsers.Firefox) return null;
        if (!Of(settings).TryPop(out var page)) return null;
        await (settings.IsShared ? page.SetViewportSizeAsync(settings.Width, TabSettings.Height) : page.CloseAsync());
        return settings.IsShared ? page : null;
    }

    /// <summary>Undoes what a test may do to an open page. Anything else belongs in <see cref="TabSettings.Prepare"/>.</summary>
    public static async Task KeepAsync(IPage page, TabSettings settings)
    {
        await page.UnrouteAllAsync();
        await page.GotoAsync("about:blank");
        await page.Context.ClearCookiesAsync();
        await page.Mouse.MoveAsync(0, 0);
        if (settings.Browser == Browsers.Chromium) await ResetChromiumAsync(page);
        Of(settings).Push(page);
    }

    private static async Task ResetChromiumAsync(IPage page)
    {
        var tools = await page.Context.NewCDPSessionAsync(page);
        await Task.WhenAll(
            tools.SendAsync("Page.resetNavigationHistory"),
            page.Context.ClearPermissionsAsync(),
            page.Context.SetOfflineAsync(false),
            page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Light, ForcedColors = ForcedColors.None }));
        await tools.DetachAsync();
    }

    private static ConcurrentStack<IPage> Of(TabSettings settings) => ByBrowser.GetOrAdd(settings.Browser, _ => []);
}
