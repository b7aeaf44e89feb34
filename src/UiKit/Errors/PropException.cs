namespace UiKit;

/// <summary>The exception that is thrown when a component has an unknown, missing or invalid prop.</summary>
public sealed class PropException : UiKitException
{
    /// <summary>Creates the exception, for a component's own validation.</summary>
    /// <param name="message">What is wrong, and how to fix it.</param>
    /// <param name="cause">The inner exception, if any.</param>
    public PropException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
