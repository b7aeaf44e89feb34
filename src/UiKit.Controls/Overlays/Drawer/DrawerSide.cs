namespace UiKit.Controls;

/// <summary>The edge that a <see cref="Drawer"/> slides in from.</summary>
public enum DrawerSide
{
    /// <summary>The right edge, or the left in right-to-left text.</summary>
    End,

    /// <summary>The left edge, or the right in right-to-left text.</summary>
    Start,

    /// <summary>The bottom edge.</summary>
    Bottom,
}
