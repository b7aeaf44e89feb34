namespace UiKit.Controls;

/// <summary>The edge that a <see cref="Drawer"/> comes from.</summary>
public enum DrawerSide
{
    /// <summary>Where lines of text end.</summary>
    End,

    /// <summary>Where lines of text start.</summary>
    Start,

    /// <summary>The bottom.</summary>
    Bottom,
}
