using System.Reflection;
using System.Text.RegularExpressions;

namespace UiKit.Tests;

/// <summary>
/// The main flow of each component that has a controller, on the markup in the test app's _Flow.cshtml.
/// A flow starts from whatever state it finds, and leaves the component in use: open, playing or changed.
/// </summary>
public static class Flows
{
    private static readonly Dictionary<string, Func<IWindow, Task>> ByTag = new()
    {
        ["ui-adaptive-chart"] = ResizeAChartAsync,
        ["ui-alert"] = RemoveOneAsync,
        ["ui-audio-player"] = PlayAsync,
        ["ui-avatar"] = window => window.UntilAsync($"{One("[data-slot=initials]")}.checkVisibility() && !{One("img")}"),
        ["ui-badge"] = RemoveOneAsync,
        ["ui-button"] = ToggleAsync,
        ["ui-greeter"] = GreetAsync,
        ["ui-modal"] = OpenAModalAsync,
        ["ui-pricing-card"] = AlignAsync,
        ["ui-toast"] = ShowToastsAsync,
    };

    public static IEnumerable<string> Tags => TagsWithControllersIn(typeof(UiComponent).Assembly);

    /// <summary>Read from the embedded sidecars, so that a new Stimulus controller fails the lifecycle tests until it has a flow.</summary>
    public static IEnumerable<string> TagsWithControllersIn(Assembly assembly) =>
        from name in assembly.GetManifestResourceNames().Order()
        where name.EndsWith(".cshtml.js", StringComparison.Ordinal)
        select "ui" + Regex.Replace(Path.GetFileName(name.Replace('\\', '/')).Split('.')[0], "[A-Z]", "-$0").ToLowerInvariant();

    public static Task RunAsync(IWindow window, string tag) =>
        ByTag.TryGetValue(tag, out var flow) ? flow(window) : throw new InvalidOperationException($"<{tag}> needs a flow in {nameof(Flows)}.");

    /// <summary>A script for the first element that matches.</summary>
    public static string One(string selector) => $"document.querySelector('{selector}')";

    public static string Count(string selector) => $"document.querySelectorAll('{selector}').length";

    public static string IsPainted(string canvas = "canvas") =>
        $"(c => c.width > 0 && c.getContext('2d').getImageData(0, 0, c.width, c.height).data.some(Boolean))({One(canvas)})";

    private static async Task ResizeAChartAsync(IWindow window)
    {
        await window.UntilAsync(IsPainted());
        foreach (var (width, caption) in new[] { (900, "By month"), (650, "Monthly mean by quarter") })
        {
            await window.RunAsync($"{One("#box")}.style.width = '{width}px'");
            await window.UntilAsync($"{One("[data-slot=level]")}.textContent === '{caption}' && {One("canvas")}.clientWidth === {width} && {IsPainted()}");
        }
    }

    private static async Task RemoveOneAsync(IWindow window)
    {
        var before = await window.ReadAsync<int>(Count("[data-ui]"));
        await window.ClickAsync("[data-ui] button");
        await window.UntilAsync($"{Count("[data-ui]")} === {before - 1}");
    }

    private static async Task PlayAsync(IWindow window)
    {
        var (audio, play) = (One("audio"), One("[data-slot=play]"));
        var showsTheTruth = $"{audio}.src.endsWith({One("[data-slot=title]")}.textContent) && {play}.ariaLabel === ({audio}.paused ? 'Play' : 'Pause')";
        await window.UntilAsync($"{showsTheTruth} && {Count("[data-slot=bar]")} > 50 && {One("[data-slot=times]")}.textContent.includes('0:3')");
        await window.ClickAsync("[data-slot=playlist] li:last-child a");
        await window.UntilAsync($"{audio}.src.endsWith('31.wav') && !{audio}.paused && {audio}.currentTime > 0 && {showsTheTruth}");
        await window.ClickAsync("[data-slot=play]");
        await window.UntilAsync($"{audio}.paused && {showsTheTruth}");
        await window.ClickAsync("[data-slot=play]");
        await window.UntilAsync($"!{audio}.paused && {showsTheTruth}");
    }

    private static async Task ToggleAsync(IWindow window)
    {
        var label = $"{One("[data-ui]")}.textContent";
        var next = await window.ReadAsync<string>(label) == "Press" ? "Done" : "Press";
        await window.ClickAsync("[data-ui]");
        await window.UntilAsync($"{label} === '{next}'");
    }

    private static async Task GreetAsync(IWindow window)
    {
        var greeting = $"{One("output")}.textContent";
        if (await window.ReadAsync<string>(greeting) != "") await window.ClickAsync("[data-ui=ui-button]");
        await window.RunAsync($"{One("[data-slot=input]")}.value = ''");
        await window.ClickAsync("[data-slot=input]");
        await window.PressAsync("a");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{greeting} === 'Hello, a!'");
    }

    private static async Task OpenAModalAsync(IWindow window)
    {
        await window.ClickAsync("[aria-haspopup=dialog]");
        await window.UntilAsync(One("dialog[open]:modal"));
        await window.ClickAsync("[data-slot=close]");
        await window.UntilAsync($"!{One("dialog")}.open && document.activeElement === {One("[aria-haspopup=dialog]")}");
        await window.ClickAsync("[aria-haspopup=dialog]");
        await window.UntilAsync(One("dialog[open]:modal"));
    }

    private static async Task AlignAsync(IWindow window)
    {
        const string InLine = "new Set([...document.querySelectorAll('[data-slot=action]')].map(a => Math.round(a.getBoundingClientRect().top))).size === 1";
        await window.UntilAsync(InLine);
        await window.RunAsync("const list = document.querySelectorAll('[data-slot=features]')[1]; list.append(list.firstElementChild.cloneNode(true))");
        await window.UntilAsync(InLine);
    }

    private static async Task ShowToastsAsync(IWindow window)
    {
        var messages = Count("[data-slot=message]");
        var before = await window.ReadAsync<int>(messages);
        await window.RunAsync("for (const message of ['One', 'Two']) dispatchEvent(new CustomEvent('ui-toast:show', { detail: { message } }))");
        await window.UntilAsync($"{messages} === {before + 2}");
        await window.ClickAsync("[data-slot=message] [data-slot=close]");
        await window.UntilAsync($"{messages} === {before + 1}");
    }
}
