namespace UiKit;

/// <summary>A component was given an unknown, missing or invalid prop.</summary>
public sealed class PropException : UiKitException
{
    internal PropException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
