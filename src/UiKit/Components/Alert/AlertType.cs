namespace UiKit;

/// <summary>The kind of message in an <see cref="Alert"/> or a <see cref="ToastMessage"/>.</summary>
public enum AlertType
{
    /// <summary>Neutral information.</summary>
    Info,

    /// <summary>An operation succeeded.</summary>
    Success,

    /// <summary>Something needs attention.</summary>
    Warning,

    /// <summary>An operation failed.</summary>
    Error,
}
