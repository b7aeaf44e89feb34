namespace UiKit;

/// <summary>Classes that several components share. Each package compiles this part, and adds its own.</summary>
internal static partial class Looks
{
    public const string Focus = "focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-ui-ring";

    /// <summary>Where the pointer is a finger, a control is at least 44 px each way.</summary>
    public const string Touch = "pointer-coarse:min-h-11 pointer-coarse:min-w-11";
}
