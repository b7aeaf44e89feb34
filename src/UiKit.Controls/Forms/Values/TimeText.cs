using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>
/// Dates and times as ISO 8601 text. A browser's control holds no offset, and nothing finer than a millisecond.
/// </summary>
internal static partial class TimeText
{
    private const int MillisecondLength = 12;

    /// <summary>
    /// What a <see cref="DateTimeOffset"/> is before anything sets it. Its offset is nobody's choice.
    /// </summary>
    private const string UnsetMoment = "0001-01-01T00:00+00:00";

    public static string? Of(object value) => value switch
    {
        DateOnly date => Format(date, "yyyy-MM-dd"),
        TimeOnly time => Shorten(Format(time, "HH:mm:ss.FFFFFFF")),
        DateTime { Kind: DateTimeKind.Utc } moment => Of(DateTime.SpecifyKind(moment, DateTimeKind.Unspecified)) + "Z",
        DateTime moment => $"{Of(DateOnly.FromDateTime(moment))}T{Of(TimeOnly.FromDateTime(moment))}",
        DateTimeOffset moment => Of(moment.DateTime) + Format(moment, "zzz"),
        _ => null,
    };

    /// <summary>The part of an exact text that an input of this type holds; null if it has no such part.</summary>
    public static string? Shown(string exact, string type)
    {
        var (date, time, _) = Split(exact);
        if (time is not null) time = Shorten(time[..Math.Min(time.Length, MillisecondLength)]);
        return type switch
        {
            "date" => date,
            "month" => date?[..^3],
            "time" => time,
            _ => date is null || time is null ? null : $"{date}T{time}",
        };
    }

    /// <summary>What was posted, completed from the exact text with all that its control did not hold.</summary>
    public static string? Restore(string posted, string exact)
    {
        if (posted.Length == "yyyy-MM".Length && exact.StartsWith(posted, StringComparison.Ordinal)) return exact;
        var (sent, old) = (Split(posted), Split(exact));
        if (sent is (null, null, _) or (_, _, not null)) return null;

        var isSameTime = sent.Time is null || Shorten(sent.Time) == Shown(exact, "time");
        string?[] parts = [sent.Date ?? old.Date, isSameTime ? old.Time : sent.Time];
        var isNew = exact == UnsetMoment && (parts[0] != old.Date || !isSameTime);
        return string.Join('T', parts.OfType<string>()) + (isNew ? null : old.Zone);
    }

    /// <summary>Whether it is written as a browser's control or this class writes it, and so in no culture.</summary>
    public static bool IsExact(string text) => Parts().IsMatch(text) || Month().IsMatch(text);

    /// <summary>A date control takes "26" for the year 26.</summary>
    public static bool HasShortYear(string text) => text is ['0', _, _, _, '-', ..] && IsExact(text);

    /// <summary>.NET reads "5" as five days, and "25:00:00" as 25.</summary>
    public static bool IsPlainDuration(string text) => Duration().IsMatch(text);

    private static string Format(IFormattable value, string pattern) =>
        value.ToString(pattern, CultureInfo.InvariantCulture);

    private static string Shorten(string time)
    {
        if (time.Contains('.', StringComparison.Ordinal)) time = time.TrimEnd('0').TrimEnd('.');
        return time is [_, _, ':', _, _, ':', '0', '0'] ? time[..5] : time;
    }

    private static (string? Date, string? Time, string? Zone) Split(string text)
    {
        var groups = Parts().Match(text).Groups;
        string? Part(string name) => groups[name].Success ? groups[name].Value : null;
        return (Part("date"), Part("time"), Part("zone"));
    }

    [GeneratedRegex("""
        ^(?<date>[0-9]{4,}-[0-9]{2}-[0-9]{2})?
        T?(?<time>[0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?)?
        (?<zone>Z|[+-][0-9:]{5})?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[0-9]{4,}-[0-9]{2}\z")]
    private static partial Regex Month();

    [GeneratedRegex(@"^\s*(-?([0-9]+\.)?([01]?[0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]{1,7})?)?\s*)?\z")]
    private static partial Regex Duration();
}
