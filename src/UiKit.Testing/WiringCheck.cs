namespace UiKit.Testing;

/// <summary>
/// Asserts, in a real browser and with any driver, that a page's Stimulus attributes match its loaded controllers.
/// </summary>
public static class WiringCheck
{
    private const string Script = "window.UiKit?.checkWiring ? window.UiKit.checkWiring() : "
        + "['The page has no <ui-assets />, or its script has not loaded.']";

    /// <summary>Throws with every problem on the page, each with its component and the nearest declared name.</summary>
    /// <param name="evaluate">
    /// Evaluates a JavaScript expression and awaits its promise; with Playwright,
    /// <c>script => page.EvaluateAsync&lt;string[]&gt;(script)</c>.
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
