using System.Globalization;

namespace UiKit.Text;

internal static class Currencies
{
    /// <summary>The culture, but with another currency symbol. A null symbol keeps its own.</summary>
    public static CultureInfo WithSymbol(CultureInfo culture, string? symbol)
    {
        if (symbol is null || symbol == culture.NumberFormat.CurrencySymbol) return culture;
        var own = (CultureInfo)culture.Clone();
        own.NumberFormat.CurrencySymbol = symbol;

        // The reader's own money may have no cents.
        own.NumberFormat.CurrencyDecimalDigits = 2;
        return own;
    }
}
