namespace UiKit.Data;

/// <summary>
/// The usual ranges of days. Each leads to fixed dates, so a saved URL goes on meaning the same rows.
/// </summary>
internal static class DatePresets
{
    public static (string Label, DateOnly First, DateOnly Last)[] For(GridContext context)
    {
        var today = context.Today;
        var week = today.AddDays(-((7 + today.DayOfWeek - context.Culture.DateTimeFormat.FirstDayOfWeek) % 7));
        var month = new DateOnly(today.Year, today.Month, 1);
        var (quarter, year) = (month.AddMonths(-((today.Month - 1) % 3)), new DateOnly(today.Year, 1, 1));

        (string, DateOnly, DateOnly) Days(string label, DateOnly first, int count) =>
            (label, first, first.AddDays(count - 1));
        (string, DateOnly, DateOnly) Months(string label, DateOnly first, int count) =>
            (label, first, first.AddMonths(count).AddDays(-1));
        return
        [
            Days(context.Localize("Today"), today, 1),
            Days(context.Localize("Yesterday"), today.AddDays(-1), 1),
            Days(context.Localize("Last 7 days"), today.AddDays(-6), 7),
            Days(context.Localize("Last 30 days"), today.AddDays(-29), 30),
            Days(context.Localize("This week"), week, 7),
            Days(context.Localize("Last week"), week.AddDays(-7), 7),
            Months(context.Localize("This month"), month, 1),
            Months(context.Localize("Last month"), month.AddMonths(-1), 1),
            Months(context.Localize("This quarter"), quarter, 3),
            Months(context.Localize("Last quarter"), quarter.AddMonths(-3), 3),
            Months(context.Localize("This year"), year, 12),
            Months(context.Localize("Last year"), year.AddYears(-1), 12),
        ];
    }
}
