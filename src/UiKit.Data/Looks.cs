namespace UiKit.Data;

/// <summary>Classes that the grid and a value share.</summary>
internal static class Looks
{
    public const string Focus = "focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-ui-ring";

    /// <summary>The summary of a <c>details</c> that holds nothing else.</summary>
    public const string Truncated = $"""
        block cursor-pointer truncate rounded-ui-xs pointer-coarse:py-3 {Focus}
        [[open]>&]:wrap-anywhere [[open]>&]:whitespace-pre-line print:wrap-anywhere print:whitespace-pre-line
        [&::-webkit-details-marker]:hidden
        """;
}
