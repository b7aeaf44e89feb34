using System.Collections.Concurrent;

namespace UiKit.Tests;

/// <summary>What a test can do in every browser. Disposing it fails the test if the page logged an error that the test did not take.</summary>
public interface IWindow : IAsyncDisposable
{
    ConcurrentQueue<string> Errors { get; }

    Task GoAsync(string url);

    /// <summary>With the mouse, on the first match.</summary>
    Task ClickAsync(string selector);

    /// <summary>One character, "Enter", "Escape", "Tab" or "ArrowRight", wherever the focus is.</summary>
    Task PressAsync(string key);

    /// <summary>Evaluates an expression, which may await.</summary>
    Task<T> ReadAsync<T>(string expression);

    /// <summary>A PNG of the viewport.</summary>
    Task<byte[]> ScreenshotAsync();
}

public static class WindowExtensions
{
    /// <summary>What Playwright and WebKit's driver say of a script whose page was left before it returned.</summary>
    private static readonly string[] PageWasLeft = ["Execution context was destroyed", "not called before the unload event"];

    public static Task RunAsync(this IWindow window, string statements) => window.ReadAsync<bool>($"await (async () => {{ {statements}; return true; }})()");

    /// <summary>The wiring check loads every controller on the page, so when it returns they are connected.</summary>
    public static Task SettleAsync(this IWindow window) => window.RunAsync("""
        if (document.querySelector('[data-controller]')) await window.UiKit?.checkWiring?.();
        await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))
        """);

    /// <summary>Polls from here, because Playwright's own waiting evaluates a string in the page, which a strict policy forbids.</summary>
    public static Task UntilAsync(this IWindow window, string condition) =>
        Patience.UntilAsync(() => window.HoldsAsync(condition), () => $"Never became true: {condition}\n{string.Join('\n', window.Errors)}");

    /// <summary>Acts, then waits for the next page and its controllers, or for a sign that this page stays.</summary>
    public static async Task LeaveByAsync(this IWindow window, Func<Task> act, string staysIf = "false")
    {
        await window.RunAsync("window.isOldPage = true");
        await act();
        await window.UntilAsync($"(!window.isOldPage && document.readyState === 'complete') || {staysIf}");
        await window.SettleAsync();
    }

    /// <summary>
    /// Nothing holds in a page that is being left.
    /// WebKit's driver can miss the end of a navigation, and then never answers what was asked during it. It answers the next question.
    /// </summary>
    private static async Task<bool> HoldsAsync(this IWindow window, string condition)
    {
        try
        {
            return await window.ReadAsync<bool>($"Boolean({condition})").WaitAsync(Patience.Limit / 2);
        }
        catch (Exception error) when (error is TimeoutException || PageWasLeft.Any(words => error.Message.Contains(words, StringComparison.Ordinal)))
        {
            return false;
        }
    }

    /// <summary>Readies a page to be left for the next test's.</summary>
    public static Task ForgetAsync(this IWindow window) => window.RunAsync("""
        if (origin !== 'null') [sessionStorage, localStorage].forEach(storage => storage.clear());
        addEventListener('beforeunload', event => event.stopImmediatePropagation(), true)
        """);

    /// <summary>No wiring mistake and no sideways scroll.</summary>
    public static async Task AssertCleanAsync(this IWindow window, bool wiring = true)
    {
        if (wiring) await WiringCheck.AssertAsync(script => window.ReadAsync<string[]>($"await ({script})"));
        Assert.Equal(0, await window.ReadAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
    }
}
