using System.Globalization;

namespace UiKit.Controls;

/// <summary>Parses a number that a user typed, by the same rules as form fields.</summary>
public static class UiNumberParser
{
    /// <summary>Parses text such as <c>1,234.50</c> or <c>$500</c>.</summary>
    /// <returns>False if the text is no number, could be read in two ways, or has more digits than a decimal.</returns>
    public static bool TryParse(string? text, CultureInfo culture, out decimal number)
    {
        ArgumentNullException.ThrowIfNull(culture);
        var exact = NumberFormat.Of(typeof(decimal), culture).Read(text ?? "");
        return decimal.TryParse(exact, CultureInfo.InvariantCulture, out number);
    }
}
