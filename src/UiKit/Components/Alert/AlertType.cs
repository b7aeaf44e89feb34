namespace UiKit;

/// <summary>What kind of news an <see cref="Alert"/> or a <see cref="ToastMessage"/> brings.</summary>
public enum AlertType
{
    /// <summary>Neutral.</summary>
    Info,

    /// <summary>Something worked.</summary>
    Success,

    /// <summary>Something needs care.</summary>
    Warning,

    /// <summary>Something failed.</summary>
    Error,
}
