namespace UiKit;

/// <summary>The color of a <see cref="Badge"/>.</summary>
public enum BadgeColor
{
    /// <summary>Neutral.</summary>
    Gray,

    /// <summary>The brand color.</summary>
    Primary,

    /// <summary>For information.</summary>
    Blue,

    /// <summary>For success.</summary>
    Green,

    /// <summary>For a warning.</summary>
    Yellow,

    /// <summary>For an error.</summary>
    Red,
}

/// <summary>The size of a <see cref="Badge"/>.</summary>
public enum BadgeSize
{
    /// <summary>The default size.</summary>
    Base,

    /// <summary>A larger size.</summary>
    Large,
}

/// <summary>The shape of a <see cref="Badge"/>.</summary>
public enum BadgeShape
{
    /// <summary>Fully round ends.</summary>
    Pill,

    /// <summary>Soft corners.</summary>
    Rounded,
}
