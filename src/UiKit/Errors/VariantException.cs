namespace UiKit;

/// <summary>
/// The exception that is thrown when a <see cref="ClassVariants"/> definition is malformed, or lacks a requested slot,
/// variant or value.
/// </summary>
public sealed class VariantException : UiKitException
{
    internal VariantException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
