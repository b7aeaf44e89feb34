namespace UiKit;

/// <summary>A content slot is unknown, filled twice, or outside any component.</summary>
public sealed class SlotException : UiKitException
{
    internal SlotException(string message)
        : base(message)
    {
    }
}
