namespace UiKit.Tailwind;

/// <summary>What the build takes at most. docs/theming.md states each.</summary>
internal static class Limits
{
    public const int FileMegabytes = 4;

    /// <summary>For a font or an image from a package.</summary>
    public const int AssetMegabytes = 32;

    public const int Nesting = 32;

    /// <summary>How many times a nested selector repeats the outermost. Each <c>&amp; &amp;</c> doubles that.</summary>
    public const int Repeats = 10_000;

    public const int Imports = 1000;

    /// <summary>How many paths the braces of one <c>@source</c> stand for.</summary>
    public const int Alternatives = 1000;

    public const int Minutes = 3;

    public static bool IsOver(long bytes, int megabytes) => bytes > megabytes * 1024L * 1024;
}
