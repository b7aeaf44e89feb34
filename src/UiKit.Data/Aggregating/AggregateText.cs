namespace UiKit.Data;

/// <summary>Formats a column's aggregates.</summary>
internal static class AggregateText
{
    public static string LabelOf(GridAggregates kind, Grid grid) => kind switch
    {
        GridAggregates.Sum => grid.Localize("Total"),
        GridAggregates.Average => grid.Localize("Average"),
        GridAggregates.Minimum => grid.Localize("Minimum"),
        GridAggregates.Maximum => grid.Localize("Maximum"),
        _ => grid.Localize("Count"),
    };

    public static string Of(object? value, GridAggregates kind, ValueFormat format) => (value, kind) switch
    {
        (null, _) => "",
        (string message, _) => message,
        (long count, GridAggregates.Count) => count.ToString("N0", format.Culture),
        (_, GridAggregates.Average) => OfAverage(value, format),
        _ => format.TextOf(value),
    };

    private static string OfAverage(object average, ValueFormat format)
    {
        try
        {
            if (format.HasOwnFormat) return format.TextOf(average);
            return average is decimal exact ? format.TextOf(Rounded(exact)) : format.TextOf(Rounded((double)average));
        }
        catch (FormatException)
        {
            // The column's format, such as "D5", is only for integers.
            return ((IFormattable)average).ToString("N2", format.Culture);
        }
    }

    /// <summary>Two decimal places, or enough for three digits if it is less than 1.</summary>
    private static int PlacesFor(double average) =>
        Math.Abs(average) is > 0 and < 1 and var size ? Math.Min(15, 2 - (int)Math.Floor(Math.Log10(size))) : 2;

    private static double Rounded(double average) => Math.Round(average, PlacesFor(average));

    /// <summary>The division removes trailing zeros.</summary>
    private static decimal Rounded(decimal average) =>
        decimal.Round(average, PlacesFor((double)average), MidpointRounding.AwayFromZero)
            / 1.000000000000000000000000000m;
}
