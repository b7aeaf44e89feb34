namespace UiKit;

/// <summary>One row of a <see cref="Card"/>.</summary>
public class CardRow : Slot
{
    /// <summary>The Tailwind classes of each theme, which are merged over the card's row classes.</summary>
    public static readonly ClassVariants<CardRow> Variants = new(v => v
        .When(r => r.Theme == CardRowTheme.Muted,
            "bg-ui-background text-ui-muted dark:bg-ui-subtle dark:text-ui-neutral-300")
        .When(r => r.Theme == CardRowTheme.Info,
            "bg-ui-info-soft text-ui-info-strong dark:bg-ui-info-soft dark:text-ui-info-strong")
        .When(r => r.Theme == CardRowTheme.Success,
            "bg-ui-success-soft text-ui-success-strong dark:bg-ui-success-soft dark:text-ui-success-strong")
        .When(r => r.Theme == CardRowTheme.Warning,
            "bg-ui-warning-soft text-ui-warning-strong dark:bg-ui-warning-soft dark:text-ui-warning-strong")
        .When(r => r.Theme == CardRowTheme.Error,
            "bg-ui-danger-soft text-ui-danger-strong dark:bg-ui-danger-soft dark:text-ui-danger-strong"));

    /// <summary>The background color of the row.</summary>
    public CardRowTheme Theme { get; set; }
}
