namespace UiKit;

/// <summary>
/// A <see cref="ClassVariants"/> definition is malformed, or was asked for a slot, axis or value that it lacks.
/// </summary>
public sealed class VariantException : UiKitException
{
    internal VariantException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
