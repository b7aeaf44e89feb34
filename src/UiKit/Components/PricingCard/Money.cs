using System.Globalization;

namespace UiKit.Components;

/// <summary>
/// Writes an amount of any currency in a culture's pattern.
/// The "C" format alone would turn dollars into the culture's own currency.
/// </summary>
internal static class Money
{
    public static string Format(decimal amount, string currency, CultureInfo culture)
    {
        if (culture.IsNeutralCulture) culture = CultureInfo.CreateSpecificCulture(culture.Name);
        var format = (NumberFormatInfo)culture.NumberFormat.Clone();
        var isLocal = CurrencyOf(culture) == currency;
        if (!isLocal) format.CurrencySymbol = ForeignSymbol(currency, format);

        // Never rounded: a price of 0.004 a request must not read as nothing.
        var decimals = 0;
        while (decimal.Round(amount, decimals) != amount) decimals++;
        format.CurrencyDecimalDigits = decimals == 0
            ? 0
            : Math.Max(decimals, currency is "BHD" or "IQD" or "JOD" or "KWD" or "LYD" or "OMR" or "TND" ? 3 : 2);
        return amount.ToString("C", format);
    }

    private static string ForeignSymbol(string currency, NumberFormatInfo format)
    {
        var symbol = currency switch
        {
            "USD" => "$",
            "EUR" => "€",
            "GBP" => "£",
            "JPY" => "¥",
            "INR" => "₹",
            "KRW" => "₩",
            _ => null,
        };

        // In Canada, a bare $ would be read as Canadian dollars.
        if (symbol is not null) return symbol == format.CurrencySymbol ? currency[..2] + symbol : symbol;
        return format.CurrencyPositivePattern switch
        {
            0 => currency + '\u00A0',
            1 => '\u00A0' + currency,
            _ => currency,
        };
    }

    private static string? CurrencyOf(CultureInfo culture)
    {
        try
        {
            return culture.Name.Length == 0 ? null : new RegionInfo(culture.Name).ISOCurrencySymbol;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
