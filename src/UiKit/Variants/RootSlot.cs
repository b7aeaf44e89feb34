namespace UiKit;

/// <summary>The slots of a definition that styles a single element.</summary>
public enum RootSlot
{
    /// <summary>The root element.</summary>
    Base,
}
