using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>
/// How a page writes numbers of one type, and so how it reads what people type. Input/numbers.js is its twin.
/// A form posts this along, so a number is read as its page meant it even if the culture has changed since.
/// </summary>
/// <param name="Kind">See <see cref="NumberType.Kind"/>.</param>
/// <param name="Point">A full stop or a comma.</param>
/// <param name="Group">The other of those, or else '_'. Spaces and apostrophes group digits in every culture.</param>
/// <param name="HigherGroup">How many digits a group has above the thousands: 3, or 2 as in India.</param>
/// <param name="Currency">The culture's own symbol.</param>
internal sealed partial record NumberFormat(char Kind, char Point, char Group, char HigherGroup, string Currency)
{
    private const int LongestText = 400;
    private const int LongestDetail = 100;

    public static NumberFormat Of(Type type, CultureInfo culture)
    {
        var format = culture.NumberFormat;
        var point = format.NumberDecimalSeparator == "," ? ',' : '.';
        var group = format.NumberGroupSeparator switch
        {
            "." when point == ',' => '.',
            "," or "\u066C" when point == '.' => ',',
            _ => '_',
        };
        var higher = format.NumberGroupSizes is [3, 2, ..] ? '2' : '3';
        return new(ValueTypes.NumberOf(type)!.Kind, point, group, higher, format.CurrencySymbol);
    }

    public static NumberFormat? Parse(string detail) =>
        detail is [var kind, ',' or '.', var group, var higher, .. var currency] && detail.Length <= LongestDetail
            ? new(kind, detail[1], group, higher, Uri.UnescapeDataString(currency))
            : null;

    /// <summary>Whether the text is a number as a program writes one, in no culture.</summary>
    public static bool IsExact(string text) => Exact().IsMatch(text);

    public override string ToString() => $"{Kind}{Point}{Group}{HigherGroup}{Uri.EscapeDataString(Currency)}";

    public string Write(string exact) => exact.Replace('.', Point);

    /// <summary>An item's value, which an app writes either exactly or in the page's culture.</summary>
    public string? ReadValue(string text) => IsExact(text) ? text : Read(text);

    /// <summary>
    /// The exact text of what was typed. Null if it could mean anything else, or its type cannot hold it.
    /// </summary>
    public string? Read(string typed)
    {
        if (typed.Length > LongestText) return null;
        var text = Plain(typed);
        var isFloating = Kind is 'd' or 'f' or 'h';
        if (text.Length == 0 || (isFloating && text is "NaN" or "Infinity" or "-Infinity")) return text;

        var parts = Parts().Match(WithOneCurrencySign(text)).Groups;
        var signs = parts["sign"].Captures.Count;
        if (!parts[0].Success || signs > 1 || parts["currency"].Captures.Count > 1) return null;
        if (parts["power"].Success && !isFloating) return null;
        if (Ungrouped(parts["digits"].Value.TrimEnd()) is not { } digits) return null;

        var exact = (parts["sign"].Value == "-" ? "-" : "") + digits + parts["power"].Value;
        return Precision.Holds(Kind, exact) ? exact : null;
    }

    /// <summary>
    /// With ASCII for every digit, sign and space, and without the marks that set the text's direction.
    /// </summary>
    private string Plain(string text) => string.Concat(text.Select(letter => letter switch
    {
        _ when char.IsDigit(letter) => ((int)char.GetNumericValue(letter)).ToString(CultureInfo.InvariantCulture),
        _ when char.IsWhiteSpace(letter) => " ",
        _ when char.GetUnicodeCategory(letter) == UnicodeCategory.Format => "",
        '\u2212' or '\u2012' or '\u2013' or '\uFF0D' => "-",
        '\u2019' or '\u02BC' or '\u066C' => "'",
        '\u066B' => $"{Point}",
        '\uFF0B' => "+",
        '\uFF0C' => ",",
        '\uFF0E' => ".",
        _ => $"{letter}",
    })).Trim(' ');

    /// <summary>A symbol in letters, such as "kr.", becomes a sign like any other.</summary>
    private string WithOneCurrencySign(string text)
    {
        var symbol = Plain(Currency);
        var place = symbol.Length == 0 ? -1 : text.IndexOf(symbol, StringComparison.Ordinal);
        var isAtAnEnd = place >= 0
            && (!text.AsSpan(0, place).ContainsAnyInRange('0', '9') || place + symbol.Length == text.Length);
        return isAtAnEnd ? $"{text[..place]}¤{text[(place + symbol.Length)..]}" : text;
    }

    private string? Ungrouped(string text)
    {
        if (PointIn(text) is not { } point) return null;
        var (whole, fraction) = point < 0 ? (text, "") : (text[..point], text[(point + 1)..]);
        if ((point >= 0 && Kind == 'i') || whole.Length + fraction.Length == 0) return null;
        if (!fraction.All(char.IsAsciiDigit) || (point >= 0 && whole.Contains(text[point]))) return null;

        var isGrouped = Thousands().IsMatch(whole) || (HigherGroup == '2' && Lakhs().IsMatch(whole));
        if (!isGrouped && !whole.All(char.IsAsciiDigit)) return null;
        whole = whole.Length == 0 ? "0" : string.Concat(whole.Where(char.IsAsciiDigit));
        return fraction.Length == 0 ? whole : $"{whole}.{fraction}";
    }

    /// <summary>Where the fraction starts: -1 if there is none, and null if that cannot be told.</summary>
    private int? PointIn(string text)
    {
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || text[last] == Point || text.Contains(Point, StringComparison.Ordinal)) return last;

        // Many keypads have only a full stop. It is a point wherever it could not be a thousands mark.
        var couldGroup = text.Length - last == 4 && text[..last] is not ("" or "0");
        if (couldGroup) return text[last] == Group ? -1 : null;
        return text[last] == '.' ? last : null;
    }

    [GeneratedRegex(@"^(-?([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]+)?|NaN|-?Infinity)\z")]
    private static partial Regex Exact();

    // A cent sign is not a currency: it changes the amount.
    [GeneratedRegex("""
        ^(?<sign>[+-])?\ ?((?<currency>[\p{Sc}-[¢￠]])\ ?(?<sign>[+-])?\ ?)?
        (?<digits>[0-9.,][0-9.,'\ ]*)(?<power>[eE][+-]?[0-9]{1,3})?
        \ ?(?<currency>[\p{Sc}-[¢￠]])?\z
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,' ])[0-9]{3}(\1[0-9]{3})*\z")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[1-9][0-9]?([.,' ])([0-9]{2}\1)+[0-9]{3}\z")]
    private static partial Regex Lakhs();
}
