using System.Globalization;

namespace UiKit.Widgets;

/// <summary>Formats a measure's figures in the user's culture, as its chart does.</summary>
internal sealed class FigureFormat(ChartValueFormat kind, string? currencySymbol)
{
    public ChartValueFormat Kind => kind;

    public string? CurrencySymbol => currencySymbol;

    /// <summary>In a large figure that stands alone, decimals are only noise.</summary>
    public string ShortTextOf(decimal? figure) => TextOf(figure, isWhole: Math.Abs(figure ?? 0) >= 100_000);

    public string TextOf(decimal? figure, bool isWhole = false)
    {
        var format = kind switch
        {
            ChartValueFormat.Money => isWhole ? "C0" : "C",
            ChartValueFormat.Percent => "P1",
            _ when isWhole => "N0",
            _ => Math.Abs(figure ?? 0) < 1 ? "0.####" : "#,0.##",
        };
        return figure?.ToString(format, Text.Currencies.WithSymbol(CultureInfo.CurrentCulture, currencySymbol)) ?? "—";
    }
}
