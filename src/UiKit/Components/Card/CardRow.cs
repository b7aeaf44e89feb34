namespace UiKit;

/// <summary>One row of a <see cref="Card"/>.</summary>
public class CardRow : Slot
{
    /// <summary>The classes of each theme, laid over the card's own for a row.</summary>
    public static readonly ClassVariants<CardRow> Variants = new(v => v
        .When(r => r.Theme == CardRowTheme.Muted, "bg-gray-50 text-gray-600 dark:bg-gray-800 dark:text-gray-300")
        .When(r => r.Theme == CardRowTheme.Info, "bg-blue-50 text-blue-900 dark:bg-blue-950 dark:text-blue-100")
        .When(r => r.Theme == CardRowTheme.Success, "bg-green-50 text-green-900 dark:bg-green-950 dark:text-green-100")
        .When(r => r.Theme == CardRowTheme.Warning, "bg-yellow-50 text-yellow-900 dark:bg-yellow-950 dark:text-yellow-100")
        .When(r => r.Theme == CardRowTheme.Error, "bg-red-50 text-red-900 dark:bg-red-950 dark:text-red-100"));

    /// <summary>Its tint.</summary>
    public CardRowTheme Theme { get; set; }
}
