namespace UiKit;

/// <summary>The color of a <see cref="Button"/>.</summary>
public enum ButtonColor
{
    /// <summary>The brand color.</summary>
    Primary,

    /// <summary>Rose.</summary>
    Secondary,

    /// <summary>Near black.</summary>
    Dark,

    /// <summary>Light gray.</summary>
    Light,

    /// <summary>Pale rose.</summary>
    SecondaryLight,

    /// <summary>Red, for destructive actions.</summary>
    Danger,

    /// <summary>No background until it is hovered.</summary>
    Ghost,
}

/// <summary>The size of a <see cref="Button"/>.</summary>
public enum ButtonSize
{
    /// <summary>The default size.</summary>
    Medium,

    /// <summary>A smaller size.</summary>
    Small,

    /// <summary>A larger size.</summary>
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
