using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>
/// Reads dates, with or without a time. A way is an order of day, month and year, with a calendar and a century.
/// </summary>
internal sealed partial class DateReader(ValueField described, AdminRequest request) : CellReader(described, request)
{
    private const int DayFirst = 0;
    private const int MonthFirst = 1;
    private const int Orders = 3;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Calendar[] _calendars = Calendars();

    public override int Ways => Orders * _calendars.Length;

    private TimeZoneInfo Zone { get; } = request.Zone;

    private Dictionary<string, int> Months => field ??= MonthNames();

    public override bool IsPlain(string text) => Iso().IsMatch(text);

    public override object? Parse(string text, int way)
    {
        if (DateOnly.TryParseExact(text, "O", Invariant, default, out var plain)) return plain.ToDateTime(default);

        var parts = DateAndTime().Match(text.Replace("\u200F", "", StringComparison.Ordinal)).Groups;
        var calendar = IsPlain(text) ? _calendars[0] : _calendars[way / Orders];
        var found = parts[0].Success ? DayOf(Ordered(parts, way % Orders), calendar) : null;
        if (found is not { } day) return null;
        if (!parts["time"].Success) return day;
        if (TimeReader.TimeOfDay(parts["time"].Value) is not { } time) return null;
        if (!parts["offset"].Success) return day + time.ToTimeSpan();

        // A column without a time zone could hold either the time as written or the time in UTC.
        var written = $"{day + time.ToTimeSpan():O}{parts["offset"].Value.Replace("UTC", "Z", StringComparison.Ordinal)}";
        return Field.IsInstant && DateTimeOffset.TryParse(written, Invariant, out var instant) ? instant.UtcDateTime : null;
    }

    public override string Describe(object parsed)
    {
        var (day, names) = ((DateTime)parsed, CultureInfo.CurrentCulture.DateTimeFormat);
        return names.Calendar is GregorianCalendar
            ? day.ToString("D", names)
            : day.ToString("d MMMM yyyy", Invariant);
    }

    /// <summary>A spreadsheet program drops the seconds of a time when it saves CSV.</summary>
    public override bool IsSame(object cell, object read, object? stored)
    {
        if (read is not DateTime time || stored is not DateTime own) return base.IsSame(cell, read, stored);

        var shown = time.Kind == DateTimeKind.Utc ? TimeZoneInfo.ConvertTimeFromUtc(time, Zone) : time;
        var precision = Field.IsDay ? TimeSpan.TicksPerDay
            : cell is string text && text.Count(letter => letter == ':') == 1 ? TimeSpan.TicksPerMinute
            : TimeSpan.TicksPerSecond;
        var isRepeatedHour = time.Kind == DateTimeKind.Utc && Zone.IsAmbiguousTime(time);
        return !isRepeatedHour && (shown == own || shown.Ticks == own.Ticks - (own.Ticks % precision));
    }

    protected override object? FromTyped(object cell) => cell is DateTime time && !CellText.IsTimeOfDay(time) ? time : null;

    protected override (object? Value, string? Error) Fit(object parsed)
    {
        var time = (DateTime)parsed;
        if (Type == typeof(DateTime) && !Field.IsDay) return (time, null);
        if (time != time.Date) return (null, Advice(0));
        return (Type == typeof(DateOnly) ? DateOnly.FromDateTime(time) : time, null);
    }

    protected override string Advice(int way) => Words.Localize(
        "Write a date such as {0}.", Type == typeof(DateOnly) || Field.IsDay ? "2026-12-31" : "2026-12-31 14:30");

    /// <summary>The year 45 may be a due date in 2045, or a birthday in 1945.</summary>
    private static Calendar[] Calendars()
    {
        var own = CultureInfo.CurrentCulture.DateTimeFormat.Calendar;
        return
        [
            new GregorianCalendar { TwoDigitYearMax = DateTime.UtcNow.Year },
            new GregorianCalendar { TwoDigitYearMax = DateTime.UtcNow.Year + 30 },
            .. own is GregorianCalendar ? [] : new[] { own },
        ];
    }

    /// <summary>In English and in the user's languages.</summary>
    private static Dictionary<string, int> MonthNames()
    {
        Dictionary<string, int> months = new(StringComparer.OrdinalIgnoreCase) { ["Sept"] = 9 };
        var lists =
            from culture in new[] { CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture, Invariant }
            let names = culture.DateTimeFormat
            where names.Calendar is GregorianCalendar
            from list in new[]
            {
                names.MonthNames, names.MonthGenitiveNames, names.AbbreviatedMonthNames, names.AbbreviatedMonthGenitiveNames,
            }
            select list;
        foreach (var (place, name) in lists.SelectMany(list => list.Index())) months.TryAdd(name.TrimEnd('.'), place + 1);
        return months;
    }

    [GeneratedRegex("^[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex Iso();

    [GeneratedRegex("""
        ^(?<a>[0-9]{1,4}|\p{L}{3,20})(\.?\s|[./-])\s?(?<b>[0-9]{1,2}|\p{L}{3,20})([.,]?\s|[./-])\s?(?<c>[0-9]{1,4})\.?
        ((T|,?\s+)(?<time>\D{0,5}[0-9]{1,2}:[0-9:.]+(\s?(?!Z|UTC)[\p{L}.]{1,5})?)
            \s?(?<offset>Z|UTC|[+-][0-9]{2}(:?[0-9]{2})?)?)?\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex DateAndTime();

    /// <summary>A month's name, or a year in full, settles the order.</summary>
    private static (string Year, string Month, string Day) Ordered(GroupCollection parts, int order)
    {
        var (first, second, third) = (parts["a"].Value, parts["b"].Value, parts["c"].Value);
        if (char.IsLetter(first[0])) return (third, first, second);
        if (first.Length == 4) return (first, second, third);
        if (char.IsLetter(second[0]) || order == DayFirst) return (third, second, first);
        return order == MonthFirst ? (third, first, second) : (first, second, third);
    }

    private DateTime? DayOf((string Year, string Month, string Day) texts, Calendar calendar)
    {
        if (texts is not ({ Length: 2 or 4 }, _, { Length: <= 2 })) return null;
        if (!int.TryParse(texts.Day, Invariant, out var day)) return null;

        var month = int.TryParse(texts.Month, Invariant, out var number) ? number : Months.GetValueOrDefault(texts.Month);
        var year = int.Parse(texts.Year, Invariant);
        if (texts.Year.Length == 2) year = calendar.ToFourDigitYear(year);

        // Only the Gregorian calendar has all of its last year.
        var last = calendar.GetYear(calendar.MaxSupportedDateTime) - (calendar is GregorianCalendar ? 0 : 1);
        if (year < calendar.GetYear(calendar.MinSupportedDateTime) || year > last || month is < 1 or > 12) return null;
        return day >= 1 && day <= calendar.GetDaysInMonth(year, month)
            ? calendar.ToDateTime(year, month, day, 0, 0, 0, 0)
            : null;
    }
}
