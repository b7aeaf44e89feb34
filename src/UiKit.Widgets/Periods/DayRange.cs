using System.Globalization;

namespace UiKit.Widgets;

/// <summary>Some of the user's days, including both ends.</summary>
internal readonly record struct DayRange(DateOnly First, DateOnly Last)
{
    public int Length => Last.DayNumber - First.DayNumber + 1;

    public string Text => First == Last ? TextOf(First, "d") : $"{TextOf(First, "d")} – {TextOf(Last, "d")}";

    /// <summary>The user's culture, with the Gregorian calendar that the periods follow.</summary>
    public static DateTimeFormatInfo Formats
    {
        get
        {
            var culture = CultureInfo.CurrentCulture;
            if (culture.DateTimeFormat.Calendar is GregorianCalendar) return culture.DateTimeFormat;
            if (culture.OptionalCalendars.OfType<GregorianCalendar>().FirstOrDefault() is not { } calendar)
            {
                return DateTimeFormatInfo.InvariantInfo;
            }

            var formats = (DateTimeFormatInfo)culture.DateTimeFormat.Clone();
            formats.Calendar = calendar;
            return formats;
        }
    }

    public static string TextOf(DateOnly day, string format) => day.ToString(format, Formats);

    /// <summary>The same days of some months before. The end of a month stays the end of a month.</summary>
    public DayRange MonthsEarlier(int months) => new(
        First.AddMonths(-months),
        Last.AddDays(1).Day == 1 ? Last.AddDays(1).AddMonths(-months).AddDays(-1) : Last.AddMonths(-months));

    /// <summary>As many whole months, or else as many days, just before it. Null if the calendar has none.</summary>
    public DayRange? Before()
    {
        if (First.DayNumber < Length + 31 || Last == DateOnly.MaxValue) return null;
        var isWholeMonths = First.Day == 1 && Last.AddDays(1).Day == 1;
        return isWholeMonths
            ? MonthsEarlier(((Last.Year - First.Year) * 12) + Last.Month - First.Month + 1)
            : new(First.AddDays(-Length), First.AddDays(-1));
    }
}
