using UiKit.Controls;

namespace UiKit.Data;

/// <summary>Builds the dialog in which a row action or a bulk action is confirmed.</summary>
internal static class Confirmation
{
    /// <param name="question">The dialog's title.</param>
    /// <param name="url">Where the confirmed action is posted.</param>
    /// <param name="trigger">What opens the dialog.</param>
    /// <param name="label">The action's own text, which the accepting button repeats.</param>
    /// <param name="isDanger">Whether the action is destructive.</param>
    public static Confirm Of(string question, string? url, UiComponent trigger, Slot? label, bool isDanger) => new()
    {
        Title = question,
        Href = url,
        Trigger = trigger,
        Accept = label,
        Color = isDanger ? ButtonColor.Danger : ButtonColor.Primary,
    };
}
