namespace UiKit;

/// <summary>The colour of a <see cref="Button"/>.</summary>
public enum ButtonColor
{
    /// <summary>The brand colour.</summary>
    Primary,

    /// <summary>Rose.</summary>
    Secondary,

    /// <summary>Near black.</summary>
    Dark,

    /// <summary>Light grey.</summary>
    Light,

    /// <summary>Pale rose.</summary>
    SecondaryLight,

    /// <summary>Red, for what cannot be undone.</summary>
    Danger,

    /// <summary>Only its label, until it is pointed at.</summary>
    Ghost,
}

/// <summary>The size of a <see cref="Button"/>.</summary>
public enum ButtonSize
{
    /// <summary>The usual size.</summary>
    Medium,

    /// <summary>Compact.</summary>
    Small,

    /// <summary>Prominent.</summary>
    Large,
}

/// <summary>The corners of a <see cref="Button"/>.</summary>
public enum ButtonRounded
{
    /// <summary>Rounded.</summary>
    Medium,

    /// <summary>Nearly square.</summary>
    Small,

    /// <summary>A pill.</summary>
    Full,
}
