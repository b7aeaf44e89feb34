using System.Globalization;
using System.Numerics;

namespace UiKit.Controls;

/// <summary>
/// .NET rounds a number that has more digits than its type, and calls one that is too large infinite.
/// </summary>
internal static class Precision
{
    /// <summary>Whether every digit survives. MVC itself refuses an integer that is out of range.</summary>
    public static bool Holds(char kind, string exact) => kind switch
    {
        'm' => Holds<decimal>(exact),
        'd' => Holds<double>(exact),
        'f' => Holds<float>(exact),
        'h' => Holds<Half>(exact),
        _ => true,
    };

    private static bool Holds<T>(string exact)
        where T : INumber<T>
    {
        if (!T.TryParse(exact, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)) return false;
        var typed = DigitsOf(exact);
        bool Reads(string? format) => DigitsOf(number.ToString(format, CultureInfo.InvariantCulture)) == typed;
        return Reads(null) || (typed.Length > 0 && Reads($"E{typed.Length - 1}"));
    }

    private static string DigitsOf(string exact) =>
        string.Concat(exact.Split('e', 'E')[0].Where(char.IsAsciiDigit)).Trim('0');
}
