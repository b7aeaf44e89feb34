namespace UiKit.Components;

/// <summary>Classes that several components share.</summary>
internal static class Looks
{
    public const string Focus = "focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-grape-600 dark:focus-visible:outline-grape-400";

    public const string Surface = "border border-gray-200 bg-white text-gray-900 dark:border-gray-800 dark:bg-gray-900 dark:text-gray-100";

    public const string Muted = "text-gray-600 dark:text-gray-400";

    /// <summary>Forced colours take backgrounds away, so a shape that has only a fill gets an edge.</summary>
    public const string ForcedEdge = "forced-colors:outline-1 forced-colors:-outline-offset-1";

    /// <summary>Undoes what an overlay would inherit from wherever it is written. The font's family is left, being the page's.</summary>
    public const string Overlay =
        "cursor-auto text-start indent-0 font-normal tracking-normal whitespace-normal normal-case not-italic normal-nums text-shadow-none "
        + "[font-variant-caps:normal] [text-align-last:auto] [word-break:normal] [word-spacing:normal]";

    /// <summary>A small button that holds an icon in the colour of the text around it.</summary>
    public const string IconButton = "inline-flex shrink-0 cursor-pointer items-center justify-center rounded-md hover:bg-current/10 " + Focus;
}
