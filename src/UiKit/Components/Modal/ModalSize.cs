namespace UiKit;

/// <summary>The maximum width of a <see cref="Modal"/>.</summary>
public enum ModalSize
{
    /// <summary>32 rem.</summary>
    Medium,

    /// <summary>24 rem.</summary>
    Small,

    /// <summary>48 rem.</summary>
    Large,
}
