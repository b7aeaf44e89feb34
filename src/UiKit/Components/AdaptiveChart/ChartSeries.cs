namespace UiKit;

/// <summary>A series of values in an <see cref="AdaptiveChart"/>.</summary>
/// <param name="name">The name in the legend.</param>
/// <param name="values">One value for each category, or for each month from the chart's start. Null is a gap.</param>
public sealed class ChartSeries(string name, IEnumerable<double?> values)
{
    /// <summary>The name in the legend.</summary>
    public string Name => name;

    /// <summary>One value for each category, or for each month from the chart's start. Null is a gap.</summary>
    public IReadOnlyList<double?> Values { get; } =
        [.. values.Select(value => value is { } number && double.IsFinite(number) ? value : null)];

    /// <summary>How the series is drawn. The default is the chart's type.</summary>
    public ChartType? Type { get; init; }
}
