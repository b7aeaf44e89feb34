namespace UiKit;

// The basic components' classes. A token changes in the dark by itself, yet these repeat it under "dark:".
// That keeps a caller's bg-amber-50 to light pages, where the text on it is dark.
internal static partial class Looks
{
    public const string FocusAlsoInDark = Focus + " dark:focus-visible:outline-ui-ring";

    public const string Surface = $"border bg-ui-surface dark:bg-ui-surface {Line} {Text}";

    /// <summary>For what floats over the page. In the dark a shadow cannot be seen, so it is lighter instead.</summary>
    public const string Raised =
        $"border border-ui-border bg-ui-raised dark:border-ui-border-strong dark:bg-ui-raised {Text}";

    public const string Line = "border-ui-border dark:border-ui-border";

    public const string Text = "text-ui-text dark:text-ui-text";

    public const string Muted = "text-ui-muted dark:text-ui-muted";

    /// <summary>Forced colors take backgrounds away, so a shape that has only a fill gets an edge.</summary>
    public const string ForcedEdge = "forced-colors:outline-1 forced-colors:-outline-offset-1";

    /// <summary>
    /// Undoes what an overlay would inherit from wherever it is written. The font's family is left, being the page's.
    /// </summary>
    public const string Overlay =
        "cursor-auto text-start indent-0 font-normal tracking-normal whitespace-normal normal-case not-italic "
        + "normal-nums text-shadow-none "
        + "[font-variant-caps:normal] [text-align-last:auto] [word-break:normal] [word-spacing:normal]";

    /// <summary>A small button that holds an icon in the color of the text around it.</summary>
    public const string IconButton =
        "inline-flex shrink-0 cursor-pointer items-center justify-center rounded-ui-sm hover:bg-current/10 "
        + FocusAlsoInDark + " " + Touch;
}
