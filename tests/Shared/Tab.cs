using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;

namespace UiKit.Tests;

/// <summary>A page in a browser context of its own. Disposing it fails the test if the page logged an error that the test did not take.</summary>
public sealed class Tab : IAsyncDisposable
{
    private Tab(IPage page) => Page = page;

    public IPage Page { get; }

    public ConcurrentQueue<string> Errors { get; } = [];

    public ConcurrentQueue<string> Requests { get; } = [];

    public ILocator this[string selector] => Page.Locator(selector);

    /// <summary>Opens a page and waits for its controllers to connect.</summary>
    public static async Task<Tab> OpenAsync(string url, int width = 1280, bool dark = false, bool script = true, Func<IPage, Task>? prepare = null)
    {
        var browser = await Chromium.GetAsync();
        var tab = new Tab(await browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = width, Height = 900 },
            ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
            ReducedMotion = ReducedMotion.Reduce,
            JavaScriptEnabled = script,
        }));
        tab.Page.Console += (_, message) => tab.Note(message);
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error);
        tab.Page.Request += (_, request) => tab.Requests.Enqueue(request.Url);
        await tab.Page.AddInitScriptAsync("addEventListener('error', event => event.message && console.error(event.message))");
        if (prepare is not null) await prepare(tab.Page);
        await tab.Page.GotoAsync(url);
        if (script) await tab.SettleAsync();
        return tab;
    }

    /// <summary>The wiring check loads every controller on the page, so when it returns they are connected.</summary>
    public Task SettleAsync() => Page.EvaluateAsync("""
        async () => {
          if (document.querySelector('[data-controller]')) await window.UiKit?.checkWiring();
          await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
        }
        """);

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public async Task UntilAsync(string condition)
    {
        // Polled from here, because Playwright's own waiting evaluates a string in the page, which a strict policy forbids.
        for (var attempt = 0; !await Page.EvaluateAsync<bool>($"async () => Boolean({condition})"); attempt++)
        {
            Assert.True(attempt < 300, $"Never became true: {condition}");
            await Task.Delay(50);
        }
    }

    public async Task<string> StyleAsync(string selector, string property) =>
        await this[selector].EvaluateAsync<string>("(element, property) => getComputedStyle(element).getPropertyValue(property)", property);

    /// <summary>No axe violation, no wiring mistake and no sideways scroll.</summary>
    public async Task AssertSoundAsync(bool wiring = true)
    {
        var violations = (await Page.RunAxe()).Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html} {node.Any.FirstOrDefault()?.Message}"));
        Assert.True(!violations.Any(), string.Join('\n', violations));
        if (wiring) await WiringCheck.AssertAsync(script => Page.EvaluateAsync<string[]>(script));
        Assert.Equal(0, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
    }

    public async Task TakeErrorsAsync(string containing)
    {
        for (var attempt = 0; Errors.IsEmpty && attempt < 100; attempt++) await Task.Delay(50);
        Assert.NotEmpty(Errors);
        Assert.All(Errors, error => Assert.Contains(containing, error));
        Errors.Clear();
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
    }

    private void Note(IConsoleMessage message)
    {
        if (message.Type == "error" && !message.Location.Contains("favicon.ico", StringComparison.Ordinal)) Errors.Enqueue(message.Text);
    }
}
