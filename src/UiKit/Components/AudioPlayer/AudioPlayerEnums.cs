namespace UiKit;

/// <summary>The accent color of an <see cref="AudioPlayer"/>.</summary>
public enum AudioPlayerColor
{
    /// <summary>The brand color.</summary>
    Primary,

    /// <summary>Rose.</summary>
    Secondary,

    /// <summary>Near black, or near white on a dark page.</summary>
    Dark,
}

/// <summary>The size of an <see cref="AudioPlayer"/>.</summary>
public enum AudioPlayerSize
{
    /// <summary>The default size.</summary>
    Medium,

    /// <summary>A smaller size.</summary>
    Small,

    /// <summary>A larger size.</summary>
    Large,
}

/// <summary>How an <see cref="AudioPlayer"/> shows its progress.</summary>
public enum AudioPlayerDisplay
{
    /// <summary>As a plain bar.</summary>
    Bar,

    /// <summary>As a waveform.</summary>
    Waveform,
}
