namespace UiKit;

/// <summary>
/// The exception that is thrown when UiKit is set up or used incorrectly. Its message names the cause and the fix.
/// </summary>
public class UiKitException : InvalidOperationException
{
    internal UiKitException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
