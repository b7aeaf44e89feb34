namespace UiKit.Testing;

/// <summary>
/// Checks in a browser test that a page's Stimulus attributes match its Stimulus controllers.
/// It works with any browser driver.
/// </summary>
public static class WiringCheck
{
    private const string Script = "window.UiKit?.checkWiring ? window.UiKit.checkWiring() : "
        + "['The page has no <ui-assets />, or its script has not loaded.']";

    /// <summary>
    /// Throws an exception that lists every wiring problem on the page, with its component and the nearest valid name.
    /// </summary>
    /// <param name="evaluate">
    /// Evaluates a JavaScript expression and awaits its promise.
    /// With Playwright, pass <c>script => page.EvaluateAsync&lt;string[]&gt;(script)</c>.
    /// </param>
    public static async Task AssertAsync(Func<string, Task<string[]>> evaluate)
    {
        ArgumentNullException.ThrowIfNull(evaluate);
        if (await evaluate(Script) is { Length: > 0 } problems)
        {
            throw new UiKitException("The page's Stimulus wiring is wrong:\n- " + string.Join("\n- ", problems));
        }
    }
}
