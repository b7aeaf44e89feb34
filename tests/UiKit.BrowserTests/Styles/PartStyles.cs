namespace UiKit.BrowserTests.Styles;

/// <summary>Reads how every component's root and parts look.</summary>
internal static class PartStyles
{
    public const string Parts = "document.querySelectorAll('[data-ui], [data-ui] [data-slot]')";

    /// <summary>Stills transitions, and gives every page the text that components inherit from it.</summary>
    public static Task LevelAsync(this IWindow window) =>
        window.AddCssAsync("* { transition: none !important } html main { color: #123; font: 16px/24px serif; text-align: start }");

    public static Task AddCssAsync(this IWindow window, string css) =>
        window.RunAsync($"document.head.append(Object.assign(document.createElement('style'), {{ textContent: `{css}` }}))");

    /// <summary>One line for each property of each part.</summary>
    public static Task<string[]> StylesAsync(this IWindow window, string properties) => window.ReadAsync<string[]>($$"""
        [...{{Parts}}].flatMap((part, index) => `{{properties}}`.split(/\s+/).map(name =>
          `${index} ${part.closest('[data-ui]').dataset.ui} ${part.dataset.slot} ${name}: ${getComputedStyle(part).getPropertyValue(name)}`))
        """);

    public static Task<string> StyleOfAsync(this IWindow window, string selector, string property) =>
        window.ReadAsync<string>($"getComputedStyle({One(selector)}).getPropertyValue('{property}')");
}
