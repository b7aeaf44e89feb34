using System.Collections.Concurrent;
using Deque.AxeCore.Commons;

namespace UiKit.Tests;

/// <summary>
/// A page in a browser context of its own, in the first of <see cref="Browsers.Names"/> unless told.
/// A page with the usual settings is emptied and given to the next test.
/// </summary>
public sealed class Tab : IWindow
{
    /// <summary>In Firefox a new page takes the keyboard from the others, so only one is open at a time.</summary>
    private static readonly SemaphoreSlim FirefoxTurn = new(1);

    /// <summary>Run in the page itself. The package's own runner opens a second page, and sends back every rule that passed.</summary>
    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly TabSettings _settings;

    private Tab(IPage page, TabSettings settings)
    {
        (Page, _settings) = (page, settings);
        page.Console += NoteMessage;
        page.PageError += NoteError;
        page.Request += NoteRequest;
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>Opens a page and waits for its controllers to connect.</summary>
    public static async Task<Tab> OpenAsync(string url, TabSettings? settings = null)
    {
        settings ??= new();
        var browser = await Browsers.GetAsync(settings.Browser);
        Assert.False(settings.NeedsChromium && settings.Browser != Browsers.Chromium, "Only Chromium emulates this. Give the test that trait.");
        if (settings.Browser == Browsers.Firefox) await FirefoxTurn.WaitAsync();
        try
        {
            return await LoadAsync(browser, url, settings);
        }
        catch when (settings.Browser == Browsers.Firefox)
        {
            FirefoxTurn.Release();
            throw;
        }
    }

    private static async Task<Tab> LoadAsync(IBrowser browser, string url, TabSettings settings)
    {
        var tab = new Tab(await SparePages.TakeAsync(settings) ?? await NewPageAsync(browser, settings), settings);
        try
        {
            if (settings.Prepare is not null) await settings.Prepare(tab.Page);
            await tab.Page.GotoAsync(url);
            if (settings.Script) await tab.SettleAsync();
            return tab;
        }
        catch
        {
            await tab.CaptureAndCloseAsync();
            throw;
        }
    }

    private static async Task<IPage> NewPageAsync(IBrowser browser, TabSettings settings)
    {
        var page = await browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = settings.Width, Height = TabSettings.Height },
            ColorScheme = settings.Dark ? ColorScheme.Dark : ColorScheme.Light,
            ForcedColors = settings.ForcedColors ? ForcedColors.Active : ForcedColors.None,
            ReducedMotion = settings.Motion ? ReducedMotion.NoPreference : ReducedMotion.Reduce,
            JavaScriptEnabled = settings.Script,
            Locale = settings.Locale,
            HasTouch = settings.Touch ? true : null,
        });
        page.SetDefaultTimeout((float)Patience.Limit.TotalMilliseconds);
        page.SetDefaultNavigationTimeout((float)Patience.ForWork.TotalMilliseconds);
        await page.AddInitScriptAsync("addEventListener('error', event => event.message && console.error(event.message))");
        return page;
    }

    public async Task GoAsync(string url)
    {
        await Page.GotoAsync(url);
        await this.SettleAsync();
    }

    public Task ClickAsync(string selector) => this[selector].First.ClickAsync();

    public Task PressAsync(string key) => Page.Keyboard.PressAsync(key);

    public Task<T> ReadAsync<T>(string expression) => Page.EvaluateAsync<T>($"async () => ({expression})").WaitAsync(Patience.ForWork);

    public Task<byte[]> ScreenshotAsync() => Page.ScreenshotAsync();

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>The value at the end of any transition. Firefox runs them even when the test asks for reduced motion.</summary>
    public Task<string> StyleAsync(string selector, string property) => this[selector].EvaluateAsync<string>("""
        (element, property) => {
          for (const animation of element.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
          return getComputedStyle(element).getPropertyValue(property);
        }
        """, property);

    /// <summary>No axe violation, no wiring mistake and no sideways scroll.</summary>
    public async Task AssertSoundAsync(bool wiring = true)
    {
        foreach (var frame in Page.Frames)
        {
            if (!await frame.EvaluateAsync<bool>("'axe' in window")) await frame.EvaluateAsync(Axe + "; 0");
        }

        var violations = await ReadAsync<string[]>("""
            (await axe.run({ resultTypes: ['violations'] })).violations
              .flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.any[0]?.message}`))
            """);
        Assert.True(violations.Length == 0, string.Join('\n', violations));
        await this.AssertCleanAsync(wiring);
    }

    public async Task TakeErrorsAsync(string containing)
    {
        await Patience.UntilAsync(() => !Errors.IsEmpty, () => $"The page logged no error with '{containing}'.");
        Assert.All(Errors, error => Assert.Contains(containing, error));
        Errors.Clear();
    }

    /// <summary>For what only Chromium logs as an error, such as a request that failed.</summary>
    public Task TakeChromiumErrorsAsync(string containing) => _settings.Browser == Browsers.Chromium ? TakeErrorsAsync(containing) : Task.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (FailureRecord.MayBeFailing(this)) await CaptureAndCloseAsync();
            else await (_settings.IsShared ? HandOnAsync() : Page.CloseAsync());
        }
        finally
        {
            if (_settings.Browser == Browsers.Firefox) FirefoxTurn.Release();
        }

        Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
    }

    private async Task CaptureAndCloseAsync()
    {
        // For a screenshot Playwright adds a style, which a strict policy reports as an error.
        StopListening();
        await FailureRecord.CaptureAsync(this);
        await Page.CloseAsync();
    }

    private async Task HandOnAsync()
    {
        try
        {
            await this.UntilAsync("document.readyState !== 'loading'");
            await this.ForgetAsync();

            // A page that is being left may complain of requests that it loses.
            StopListening();
            await SparePages.KeepAsync(Page, _settings);
        }
        catch (PlaywrightException)
        {
            // The test ended with a navigation under way, so the page cannot be emptied.
            await Page.CloseAsync();
        }
    }

    private void StopListening()
    {
        Page.Console -= NoteMessage;
        Page.PageError -= NoteError;
        Page.Request -= NoteRequest;
    }

    private void NoteError(object? sender, string error) => Errors.Enqueue(error);

    private void NoteRequest(object? sender, IRequest request) => Requests.Enqueue(request.Url);

    private void NoteMessage(object? sender, IConsoleMessage message)
    {
        if (message.Type == "error" && !message.Location.Contains("favicon.ico", StringComparison.Ordinal)) Errors.Enqueue(message.Text);
    }
}
