using System.Globalization;

namespace UiKit.Widgets;

/// <summary>Divides a period into days, weeks, months, quarters or years. The first and last may be partial.</summary>
internal sealed class TrendSteps
{
    /// <summary>
    /// Each is a parameter of the query. SQL Server allows ten levels of CASE, and these need nine.
    /// </summary>
    private const int Most = 400;

    private readonly DayRange _period;
    private readonly TrendInterval _interval;

    /// <summary>Of a step, where that is some months. It is more than a year only for centuries of data.</summary>
    private readonly int _months;

    public TrendSteps(DayRange period, TrendInterval wanted)
    {
        TrendInterval ShortestFor(int most) => (period.Length / (double)most) switch
        {
            <= 1 => TrendInterval.Day,
            <= 6.9 => TrendInterval.Week,
            <= 30 => TrendInterval.Month,
            <= 90 => TrendInterval.Quarter,
            _ => TrendInterval.Year,
        };
        var usual = period.Length is > 184 and <= 1100 ? TrendInterval.Month : ShortestFor(45);
        var chosen = wanted == TrendInterval.Auto ? usual : wanted;
        (_period, _interval) = (period, (TrendInterval)Math.Max((int)chosen, (int)ShortestFor(Most)));
        _months = _interval switch
        {
            TrendInterval.Month => 1,
            TrendInterval.Quarter => 3,
            _ => period.Last.Year - period.First.Year < Most ? 12 : 1200,
        };

        List<DayRange> ranges = [];
        for (var first = period.First.DayNumber; first <= period.Last.DayNumber; first = ranges[^1].Last.DayNumber + 1)
        {
            var day = DateOnly.FromDayNumber(first);
            ranges.Add(new(day, DateOnly.FromDayNumber(Math.Min(LastDayOfStep(day), period.Last.DayNumber))));
        }

        Ranges = [.. ranges];
    }

    public DayRange[] Ranges { get; }

    public string LabelOf(DayRange step, UiComponent speaker)
    {
        var (first, formats) = (step.First, DayRange.Formats);
        var day = _period.Length > 365 ? "d" : formats.MonthDayPattern.Replace("MMMM", "MMM", StringComparison.Ordinal);
        return _interval switch
        {
            TrendInterval.Day => DayRange.TextOf(first, day),
            TrendInterval.Week when step.Length == 1 => DayRange.TextOf(first, day),
            TrendInterval.Week => $"{DayRange.TextOf(first, day)} – {DayRange.TextOf(step.Last, day)}",
            TrendInterval.Month => $"{formats.GetAbbreviatedMonthName(first.Month)} {first.Year}",
            TrendInterval.Quarter => speaker.Localize("Q{0} {1}", (first.Month + 2) / 3, first.Year),
            _ => first.Year == step.Last.Year ? $"{first.Year}" : $"{first.Year}–{step.Last.Year}",
        };
    }

    private int LastDayOfStep(DateOnly day)
    {
        if (_interval == TrendInterval.Day) return day.DayNumber;
        if (_interval == TrendInterval.Week)
        {
            return day.DayNumber + 6 - ((7 + day.DayOfWeek - DateTimeFormatInfo.CurrentInfo.FirstDayOfWeek) % 7);
        }

        var next = ((((day.Year * 12) + day.Month - 1) / _months) + 1) * _months;
        return next / 12 > DateOnly.MaxValue.Year ? int.MaxValue : new DateOnly(next / 12, (next % 12) + 1, 1).DayNumber - 1;
    }
}
