namespace UiKit;

/// <summary>The shape of an <see cref="Avatar"/>.</summary>
public enum AvatarShape
{
    /// <summary>Round.</summary>
    Circle,

    /// <summary>Square, with soft corners.</summary>
    Square,
}

/// <summary>The size of an <see cref="Avatar"/>.</summary>
public enum AvatarSize
{
    /// <summary>40 px.</summary>
    Normal,

    /// <summary>24 px.</summary>
    Tiny,

    /// <summary>32 px.</summary>
    Small,

    /// <summary>48 px.</summary>
    Medium,

    /// <summary>56 px.</summary>
    Large,

    /// <summary>64 px, and 96 px from the <c>sm</c> breakpoint.</summary>
    XLarge,

    /// <summary>96 px, and 128 px from the <c>sm</c> breakpoint.</summary>
    XxLarge,
}
