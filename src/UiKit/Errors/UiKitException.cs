namespace UiKit;

/// <summary>A mistake in how UiKit was set up or used. The message names the cause and the fix.</summary>
public class UiKitException : InvalidOperationException
{
    internal UiKitException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
