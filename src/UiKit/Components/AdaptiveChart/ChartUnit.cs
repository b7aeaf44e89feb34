using System.Globalization;

namespace UiKit.Components;

/// <summary>Formats a chart's money or percentages. Its properties let JavaScript write them in the same way.</summary>
internal sealed class ChartUnit
{
    private readonly NumberFormatInfo _numbers;
    private readonly char _specifier;

    private ChartUnit(AdaptiveChart chart)
    {
        _numbers = Text.Currencies.WithSymbol(CultureInfo.CurrentCulture, chart.CurrencySymbol).NumberFormat;
        var isMoney = chart.ValueFormat == ChartValueFormat.Money;
        (_specifier, Scale, Decimals) = isMoney ? ('C', 1, _numbers.CurrencyDecimalDigits) : ('P', 100, 1);
    }

    /// <summary>What a value is multiplied by.</summary>
    public int Scale { get; }

    public int Decimals { get; }

    /// <summary>The text before and after the digits of a positive value.</summary>
    public string[] Positive => Around(7);

    /// <summary>The same for a negative value.</summary>
    public string[] Negative => Around(-7);

    public static ChartUnit? Of(AdaptiveChart chart) => chart.ValueFormat == ChartValueFormat.Number ? null : new(chart);

    public string Format(double value) => value.ToString($"{_specifier}{Decimals}", _numbers);

    private string[] Around(decimal shown) => (shown / Scale).ToString($"{_specifier}0", _numbers).Split('7', 2);
}
