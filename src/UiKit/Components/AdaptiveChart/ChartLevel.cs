using System.Globalization;

namespace UiKit.Components;

/// <summary>A chart's figures by category, or over calendar periods of one length.</summary>
/// <param name="Name">As the controller reports it.</param>
/// <param name="Caption">As people read it.</param>
/// <param name="Under">The width under which it applies.</param>
/// <param name="Labels">One for each period.</param>
/// <param name="Values">For each series, one for each period.</param>
internal sealed record ChartLevel(string Name, string Caption, int Under, string[] Labels, double?[][] Values)
{
    public static ChartLevel[] AllOf(AdaptiveChart chart)
    {
        if (chart.Series?.Any(series => series.Values.Any(value => value is not null)) != true) return [];
        if (chart.Categories is { } categories)
        {
            var values = chart.Series.Select(series =>
                categories.Select((_, place) => series.Values.ElementAtOrDefault(place)).ToArray());
            return [new("categories", "", int.MaxValue, [.. categories], [.. values])];
        }

        // The periods are Gregorian, so a culture with another calendar must not rename them.
        var culture = CultureInfo.CurrentCulture.Calendar is GregorianCalendar
            ? CultureInfo.CurrentCulture
            : CultureInfo.InvariantCulture;
        var (byQuarter, byHalf, byYear) = chart.Aggregate == ChartAggregate.Mean
            ? ("Monthly mean by quarter", "Monthly mean by half-year", "Monthly mean by year")
            : ("Total by quarter", "Total by half-year", "Total by year");
        string Month(int year, int month) => $"{culture.DateTimeFormat.GetAbbreviatedMonthName(month)} {year}";
        string Quarter(int year, int quarter) => chart.Localize("Q{0} {1}", quarter, year);
        string Half(int year, int half) => chart.Localize("H{0} {1}", half, year);
        string Year(int year, int _) => year.ToString(CultureInfo.InvariantCulture);
        var months = Of(chart, "months", "By month", int.MaxValue, 1, Month);

        // A ring's legend names its slices, so they cannot change with its width.
        if (chart.IsRing) return [months];
        return
        [
            months,
            Of(chart, "quarters", byQuarter, chart.QuartersUnder, 3, Quarter),
            Of(chart, "halves", byHalf, chart.HalvesUnder, 6, Half),
            Of(chart, "years", byYear, chart.YearsUnder, 12, Year),
        ];
    }

    /// <summary>
    /// Three decimals, or as many as three significant digits need. In a large mean, decimals are only noise.
    /// </summary>
    public string Format(double value)
    {
        var size = Math.Abs(value);
        var decimals = size is > 0 and < 0.1 ? 2 - (int)Math.Floor(Math.Log10(size)) : 3;
        if (Name is not ("months" or "categories") && size >= 10_000) decimals = 0;
        return value.ToString("#,0." + new string('#', decimals), CultureInfo.CurrentCulture);
    }

    private static ChartLevel Of(
        AdaptiveChart chart, string name, string caption, int under, int months, Func<int, int, string> label)
    {
        var (start, all) = (chart.Start!.Value, chart.Series!);
        var firstMonth = (start.Year * 12) + start.Month - 1;
        (int Year, int Number) PeriodOf(int month) => (month / 12, (month % 12 / months) + 1);
        var periods = Enumerable.Range(0, all.Max(series => series.Values.Count))
            .GroupBy(index => PeriodOf(firstMonth + index))
            .ToList();

        var labels = periods.Select(period => label(period.Key.Year, period.Key.Number));
        var values = all.Select(series => periods
            .Select(period => Combine(chart.Aggregate, period.Select(series.Values.ElementAtOrDefault)))
            .ToArray());
        return new(name, chart.Localize(caption), under, [.. labels], [.. values]);
    }

    private static double? Combine(ChartAggregate aggregate, IEnumerable<double?> months) =>
        aggregate == ChartAggregate.Sum && months.Any(value => value is not null) ? months.Sum() : months.Average();
}
