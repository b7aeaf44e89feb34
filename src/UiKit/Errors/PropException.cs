namespace UiKit;

/// <summary>A component was given an unknown, missing or invalid prop.</summary>
public sealed class PropException : UiKitException
{
    /// <summary>For a component's own checks.</summary>
    /// <param name="message">What is wrong, and how to put it right.</param>
    /// <param name="cause">The error behind it, if any.</param>
    public PropException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
