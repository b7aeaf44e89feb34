namespace UiKit;

/// <summary>One message of a <see cref="Toast"/>.</summary>
public class ToastMessage : Slot
{
    /// <summary>The classes of each type, laid over the toast's own for a message. The icon takes the text colour.</summary>
    public static readonly ClassVariants<ToastMessage> Variants = new(v => v
        .When(m => m.Type == AlertType.Info, "text-blue-600 dark:text-blue-400")
        .When(m => m.Type == AlertType.Success, "text-green-700 dark:text-green-400")
        .When(m => m.Type == AlertType.Warning, "text-yellow-700 dark:text-yellow-400")
        .When(m => m.Type == AlertType.Error, "border-red-300 text-red-600 dark:border-red-900 dark:text-red-400"));

    /// <summary>What kind of news it brings.</summary>
    public AlertType Type { get; set; }
}
