namespace UiKit;

/// <summary>
/// The exception that is thrown when a content slot is unknown, is filled twice, or is outside any component.
/// </summary>
public sealed class SlotException : UiKitException
{
    internal SlotException(string message)
        : base(message)
    {
    }
}
