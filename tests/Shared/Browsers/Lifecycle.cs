namespace UiKit.Tests;

/// <summary>The lifecycle contract: a component that is in use when the page changes around it still works afterwards.</summary>
public static class Lifecycle
{
    private const string Controllers = "(await UiKit.application()).controllers";

    /// <summary>Runs a flow, and again after each change. None of the changes may load a new document.</summary>
    public static async Task AssertSurvivesAsync(
        IWindow window, Func<IWindow, Task> flow, Func<IWindow, Task>[] changes, Func<IWindow, Task>? afterEachChange = null)
    {
        await window.RunAsync("window.sameDocument = true");
        await flow(window);
        foreach (var change in changes)
        {
            await change(window);
            await window.SettleAsync();
            if (afterEachChange is not null) await afterEachChange(window);
            await flow(window);
        }

        Assert.True(await window.ReadAsync<bool>("window.sameDocument === true"), "The page was loaded again.");
    }

    /// <summary>Escape closes whatever matches <paramref name="open"/>, and the page then scrolls and takes a click on #ping.</summary>
    public static async Task AssertUsableAsync(IWindow window, string open)
    {
        await window.PressAsync("Escape");
        await window.UntilAsync($"!{One(open)} && getComputedStyle(document.documentElement).overflow === 'visible'");
        await window.RunAsync($"{One("#ping")}.checked = false");
        await window.ClickAsync("#ping");
        await window.UntilAsync($"{One("#ping")}.checked");
    }

    /// <summary>Has Turbo fetch the page again and morph it.</summary>
    public static Task MorphAsync(this IWindow window) => UntilEventAsync(window, "turbo:morph", "Turbo.visit(location.href, { action: 'replace' })");

    /// <summary>Has the page's regions updated in place, by its link #renew.</summary>
    public static Task UpdateAsync(IWindow window) => UntilEventAsync(window, "ui-region:updated", $"await UiKit.checkWiring(); {One("#renew")}.click()");

    /// <summary>Has htmx fetch a URL, or else the page's own, into an element.</summary>
    public static Task SwapAsync(IWindow window, string target, string url = "") =>
        UntilEventAsync(window, "htmx:afterSettle", $"htmx.ajax('GET', '{url}' || location.href, '{target}')");

    /// <summary>Moves an element in one step, so that Stimulus never sees it outside the page.</summary>
    public static Task MoveAsync(IWindow window, string selector, string into) => window.RunAsync($"{One(into)}.append({One(selector)})");

    /// <summary>Takes an element out of the page until its Stimulus controllers have disconnected, and puts it at the end of main.</summary>
    public static async Task DetachAndAttachAsync(IWindow window, string selector)
    {
        await window.RunAsync($"window.detached = {One(selector)}; detached.remove()");
        await window.UntilAsync($"{Controllers}.every(controller => !detached.contains(controller.element))");
        await window.RunAsync($"{One("main")}.append(detached)");
    }

    /// <summary>Follows the link #leave to a page that has <paramref name="there"/>, and goes back to one that has <paramref name="here"/>.</summary>
    public static async Task LeaveAndReturnAsync(IWindow window, string there, string here, Func<Task>? whileAway = null)
    {
        await window.RunAsync($"{One("#leave")}.click()");
        await window.UntilAsync($"{One(there)} && !{One("html[aria-busy], .htmx-request, .htmx-settling")}");
        if (whileAway is not null) await whileAway();
        await window.RunAsync("history.back()");
        await window.UntilAsync(One(here));
    }

    private static async Task UntilEventAsync(IWindow window, string type, string cause)
    {
        await window.RunAsync($"window.awaitedEvent = null; addEventListener('{type}', () => window.awaitedEvent = '{type}', {{ once: true }}); {cause}");
        await window.UntilAsync($"window.awaitedEvent === '{type}'");
    }
}
