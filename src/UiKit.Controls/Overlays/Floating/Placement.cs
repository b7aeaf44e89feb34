namespace UiKit.Controls;

/// <summary>Where a panel goes, if there is room. Start and end follow the direction of the text.</summary>
public enum Placement
{
    /// <summary>Below, with the start edges in line.</summary>
    BottomStart,

    /// <summary>Below, with the end edges in line.</summary>
    BottomEnd,

    /// <summary>Below, in the middle.</summary>
    Bottom,

    /// <summary>Above, with the start edges in line.</summary>
    TopStart,

    /// <summary>Above, with the end edges in line.</summary>
    TopEnd,

    /// <summary>Above, in the middle.</summary>
    Top,

    /// <summary>Before it in the line.</summary>
    Start,

    /// <summary>After it in the line.</summary>
    End,
}
