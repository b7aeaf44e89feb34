namespace UiKit;

/// <summary>One message of a <see cref="Toast"/>.</summary>
public class ToastMessage : Slot
{
    /// <summary>The Tailwind classes of each type, which are merged over the toast's message classes.</summary>
    /// <remarks>The icon has the text color.</remarks>
    public static readonly ClassVariants<ToastMessage> Variants = new(v => v
        .When(m => m.Type == AlertType.Info, "text-ui-info-accent dark:text-ui-info-accent")
        .When(m => m.Type == AlertType.Success, "text-ui-success-accent dark:text-ui-success-accent")
        .When(m => m.Type == AlertType.Warning, "text-ui-warning-accent dark:text-ui-warning-accent")
        .When(m => m.Type == AlertType.Error,
            "border-ui-danger-border text-ui-danger-accent dark:border-ui-danger-border dark:text-ui-danger-accent"));

    /// <summary>The kind of message.</summary>
    public AlertType Type { get; set; }
}
