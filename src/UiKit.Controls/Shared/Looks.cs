namespace UiKit;

// The controls' classes.
internal static partial class Looks
{
    public const string IconButton = $"""
        inline-flex shrink-0 cursor-pointer items-center justify-center rounded-ui-sm text-base text-ui-muted
        hover:bg-current/10 hover:text-ui-text disabled:pointer-events-none noscript:hidden
        {Focus} {Touch}
        """;

    /// <summary>Undoes what an overlay would inherit from wherever it is written, such as a table's cell.</summary>
    public const string Overlay =
        "cursor-auto text-start text-sm font-normal tracking-normal whitespace-normal normal-case not-italic "
        + "normal-nums";

    public const string Surface = "border border-ui-border bg-ui-surface text-ui-text";

    /// <summary>For what floats over the page. In the dark a shadow cannot be seen, so it is lighter instead.</summary>
    public const string Raised = "border border-ui-border bg-ui-raised text-ui-text dark:border-ui-border-strong";

    /// <summary>
    /// A checkbox or a radio button. Forced colors get the browser's own, which they know how to paint.
    /// </summary>
    public const string CheckboxInput = $"""
        peer size-4 shrink-0 cursor-pointer appearance-none border border-ui-input bg-ui-surface shadow-xs
        checked:border-ui-primary aria-invalid:border-ui-danger-accent disabled:cursor-not-allowed
        pointer-coarse:before:absolute pointer-coarse:before:-inset-x-3.5 pointer-coarse:before:top-1/2
        pointer-coarse:before:h-11 pointer-coarse:before:-translate-y-1/2
        forced-colors:appearance-auto {Focus}
        """;
}
