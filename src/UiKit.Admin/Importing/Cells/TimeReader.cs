using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>Reads a time of day, or a duration.</summary>
internal sealed partial class TimeReader(ValueField described, AdminRequest request) : CellReader(described, request)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The day on which the 1904 date system puts a time that has no date.</summary>
    private static readonly DateTime FirstDayOf1904 = new(1904, 1, 1);

    public static TimeOnly? TimeOfDay(string text) =>
        text.Contains(':', StringComparison.Ordinal) && !text.AsSpan().ContainsAny("+-/Z")
        && (TimeOnly.TryParse(text, Invariant, out var time)
            || TimeOnly.TryParse(text, CultureInfo.CurrentCulture, out time))
            ? time
            : null;

    /// <summary>.NET's own parser takes "5" for five days, and "25:00:00" for twenty-five.</summary>
    public override object? Parse(string text, int way)
    {
        if (Type == typeof(TimeOnly)) return TimeOfDay(text)?.ToTimeSpan();

        var parts = Duration().Match(text).Groups;
        if (!parts[0].Success) return null;
        var hours = (int.Parse("0" + parts["days"].Value, Invariant) * 24) + int.Parse(parts["hours"].Value, Invariant);
        var length = TimeSpan.FromHours(hours) + TimeSpan.Parse("0" + parts["rest"].Value, Invariant);
        return text[0] == '-' ? -length : length;
    }

    protected override object? FromTyped(object cell) => cell switch
    {
        DateTime time when CellText.IsTimeOfDay(time) || time.Date == FirstDayOf1904 => time.TimeOfDay,
        _ => cell as TimeSpan?,
    };

    protected override (object? Value, string? Error) Fit(object parsed) => (TimeSpan)parsed switch
    {
        var length when Type == typeof(TimeSpan) => (length, null),
        { Ticks: >= 0 and < TimeSpan.TicksPerDay } time => (TimeOnly.FromTimeSpan(time), null),
        _ => (null, Advice(0)),
    };

    protected override string Advice(int way) => Words.Localize("Write it like {0}.", "14:30:00");

    [GeneratedRegex(@"^-?((?<days>[0-9]{1,6})\.)?(?<hours>[0-9]{1,7})(?<rest>:[0-5][0-9](:[0-5][0-9](\.[0-9]{1,7})?)?)\z")]
    private static partial Regex Duration();
}
