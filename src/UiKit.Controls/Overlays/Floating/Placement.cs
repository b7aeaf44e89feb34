namespace UiKit.Controls;

/// <summary>The preferred position of a floating panel. Start and end follow the text direction.</summary>
public enum Placement
{
    /// <summary>Below the trigger, aligned at the start.</summary>
    BottomStart,

    /// <summary>Below the trigger, aligned at the end.</summary>
    BottomEnd,

    /// <summary>Below the trigger, centered.</summary>
    Bottom,

    /// <summary>Above the trigger, aligned at the start.</summary>
    TopStart,

    /// <summary>Above the trigger, aligned at the end.</summary>
    TopEnd,

    /// <summary>Above the trigger, centered.</summary>
    Top,

    /// <summary>Beside the trigger, on the start side.</summary>
    Start,

    /// <summary>Beside the trigger, on the end side.</summary>
    End,
}
