namespace UiKit.Tests;

public sealed record TabSettings
{
    public const int Height = 900;

    public string Browser { get; init; } = Browsers.Names[0];

    public int Width { get; init; } = 1280;

    public bool Dark { get; init; }

    public bool ForcedColors { get; init; }

    public bool Motion { get; init; }

    public bool Script { get; init; } = true;

    /// <summary>The browser's own language.</summary>
    public string? Locale { get; init; }

    public bool Touch { get; init; }

    /// <summary>Runs before the page loads. The page is then a new one, with an empty cache, and no other test gets it.</summary>
    public Func<IPage, Task>? Prepare { get; init; }

    /// <summary>Firefox ignores these settings without a word.</summary>
    public bool NeedsChromium => Dark || ForcedColors || !Script || Touch;

    public bool IsShared => Prepare is null && Locale is null && !Motion && !NeedsChromium;
}
