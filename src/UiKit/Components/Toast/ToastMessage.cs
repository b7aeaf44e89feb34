namespace UiKit;

/// <summary>One message of a <see cref="Toast"/>.</summary>
public class ToastMessage : Slot
{
    /// <summary>
    /// The classes of each type, laid over the toast's own for a message. The icon takes the text colour.
    /// </summary>
    public static readonly ClassVariants<ToastMessage> Variants = new(v => v
        .When(m => m.Type == AlertType.Info, "text-ui-info-accent dark:text-ui-info-accent")
        .When(m => m.Type == AlertType.Success, "text-ui-success-accent dark:text-ui-success-accent")
        .When(m => m.Type == AlertType.Warning, "text-ui-warning-accent dark:text-ui-warning-accent")
        .When(m => m.Type == AlertType.Error,
            "border-ui-danger-border text-ui-danger-accent dark:border-ui-danger-border dark:text-ui-danger-accent"));

    /// <summary>What kind of news it brings.</summary>
    public AlertType Type { get; set; }
}
