namespace UiKit;

/// <summary>The background color of a <see cref="CardRow"/>.</summary>
public enum CardRowTheme
{
    /// <summary>None.</summary>
    Default,

    /// <summary>Grey.</summary>
    Muted,

    /// <summary>Blue.</summary>
    Info,

    /// <summary>Green.</summary>
    Success,

    /// <summary>Yellow.</summary>
    Warning,

    /// <summary>Red.</summary>
    Error,
}
