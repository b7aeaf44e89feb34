namespace UiKit.Controls;

/// <summary>One option of a select, a combobox or a group.</summary>
internal sealed record Choice(string Value, string Text, bool IsChosen, bool IsDisabled = false, string? Group = null)
{
    /// <summary>Whatever else the app wrote on its <c>option</c>.</summary>
    public KeyValuePair<string, object?>[] Attributes { get; init; } = [];
}
