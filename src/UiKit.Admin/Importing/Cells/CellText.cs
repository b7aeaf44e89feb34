using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>A cell as text, and whether it shows a value that is stored already.</summary>
internal static partial class CellText
{
    /// <summary>A spreadsheet keeps 15 digits of a number, so one this large has lost some.</summary>
    public const double LeastInexact = 1e15;

    /// <summary>An XLSX export cuts a longer text short, somewhere after this.</summary>
    private const int LongestInSheet = 32_000;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly SearchValues<char> Rewritten = SearchValues.Create("'\r");

    public static bool IsBlank(object? cell) => cell is null || (cell is string text && string.IsNullOrWhiteSpace(text));

    /// <summary>As the file has it. A value that is not text is in the form that reads back the same.</summary>
    public static string Raw(object? cell) => cell switch
    {
        double number => number.ToString("0.###############", Invariant),
        PaddedNumber number => number.Text,
        ErrorCell error => error.Text,
        DateTime time when IsTimeOfDay(time) => time.ToString("HH:mm:ss.FFF", Invariant),
        DateTime time => time.ToString(time == time.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", Invariant),
        _ => PlainText.Of(cell),
    };

    /// <summary>Without the spaces around it, and without the apostrophes that an export puts before formulas.</summary>
    public static string Clean(object? cell) => Tidy(Unescaped(Raw(cell)));

    public static string Unescaped(string text) =>
        text.Contains('\'', StringComparison.Ordinal) ? Escape().Replace(text, "") : text;

    /// <summary>.NET refuses to normalize a noncharacter, and is slow on a long run of accents.</summary>
    public static string Normalized(string text, NormalizationForm form)
    {
        if (text.Length > 1000 || Ascii.IsValid(text)) return text;

        static bool IsAssigned(Rune letter) => Rune.GetUnicodeCategory(letter) != UnicodeCategory.OtherNotAssigned;
        return string.Concat(text.EnumerateRunes().Where(IsAssigned)).Normalize(form);
    }

    /// <summary>The start of it, for a message or a sample.</summary>
    public static string Short(object? cell) => Graphemes.Shorten(Clean(cell), 41);

    /// <summary>A sheet stores a time without a date as one on the first day of its date system.</summary>
    public static bool IsTimeOfDay(DateTime time) =>
        time.Date == new DateTime(1899, 12, 31) || time.Date == new DateTime(1899, 12, 30);

    /// <summary>Whether an export of the value would be this cell.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="value">The value, as the user sees it.</param>
    /// <param name="isDate">Whether an export leaves out its time of day.</param>
    /// <param name="points">The decimal separators that the cell's column may have.</param>
    public static bool Shows(object? cell, object? value, bool isDate, string points) => (cell, value) switch
    {
        _ when IsBlank(cell) || IsBlank(value) => IsBlank(value) && (IsBlank(cell) || Clean(cell) == ""),
        (_, string text) => ShowsText(Raw(cell), text),
        (DateTime time, DateTime stored) => isDate && time == stored.Date || IsClose(time - stored),
        (DateTime time, DateOnly day) => time == day.ToDateTime(default),
        (TimeSpan time, TimeOnly stored) => IsClose(time - stored.ToTimeSpan()),
        (TimeSpan time, TimeSpan stored) => IsClose(time - stored),
        (bool isTrue, bool stored) => isTrue == stored,
        (double number, not Enum and (decimal or double or float)) =>
            number.ToString("G15", Invariant) == Convert.ToDouble(value, Invariant).ToString("G15", Invariant),
        (string, DateTime stored) => Clean(cell).Replace('T', ' ')
            == stored.ToString(isDate ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", Invariant),
        (string, TimeOnly stored) => Clean(cell) == stored.ToString("HH:mm:ss", Invariant),
        (string, decimal or double or float) =>
            points.Any(point => Clean(cell) == PlainText.Of(value).Replace('.', point)),
        _ => Clean(cell) == PlainText.Of(value),
    };

    private static bool ShowsText(string cell, string text)
    {
        var isCutShort = text.Length > short.MaxValue && cell.Length is > LongestInSheet and <= short.MaxValue;
        return isCutShort
            ? cell.AsSpan(0, LongestInSheet).SequenceEqual(text.AsSpan(0, LongestInSheet))
            : Tidy(cell) == Tidy(text) || Clean(cell) == Clean(text);
    }

    /// <summary>A sheet keeps milliseconds.</summary>
    private static bool IsClose(TimeSpan difference) => difference.Duration() <= TimeSpan.FromMilliseconds(1);

    private static string Tidy(string text) => (text.AsSpan().ContainsAny(Rewritten)
        ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')
        : text).Trim();

    [GeneratedRegex("""^'(?=[-=+@\t\r])|'(?=[-=+@])(?<=[,;\t\r\n]"*')""")]
    private static partial Regex Escape();
}
