namespace UiKit.Controls;

/// <summary>Classes that several controls share.</summary>
internal static class Looks
{
    public const string Focus = "focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-ui-ring";

    public const string IconButton =
        "inline-flex shrink-0 cursor-pointer items-center justify-center rounded-ui-sm text-base text-ui-muted "
        + "hover:bg-current/10 hover:text-ui-text disabled:pointer-events-none noscript:hidden " + Focus;

    /// <summary>Undoes what an overlay would inherit from wherever it is written, such as a table's cell.</summary>
    public const string Overlay =
        "cursor-auto text-start text-sm font-normal tracking-normal whitespace-normal normal-case not-italic "
        + "normal-nums";

    public const string Surface = "border border-ui-border bg-ui-surface text-ui-text";

    /// <summary>
    /// A checkbox or a radio button. Forced colours get the browser's own, which they know how to paint.
    /// </summary>
    public const string Tick =
        "peer size-4 shrink-0 cursor-pointer appearance-none border border-ui-input bg-ui-surface shadow-xs "
        + "disabled:cursor-not-allowed "
        + "checked:border-ui-primary aria-invalid:border-ui-danger-accent forced-colors:appearance-auto " + Focus;
}
