namespace UiKit;

/// <summary>One run of monthly figures in an <see cref="AdaptiveChart"/>.</summary>
/// <param name="name">What the legend calls it.</param>
/// <param name="values">One for each month from the chart's start; null for a gap.</param>
public sealed class ChartSeries(string name, IEnumerable<double?> values)
{
    /// <summary>What the legend calls it.</summary>
    public string Name => name;

    /// <summary>One for each month from the chart's start; null for a gap.</summary>
    public IReadOnlyList<double?> Values { get; } =
        [.. values.Select(value => value is { } number && double.IsFinite(number) ? value : null)];

    /// <summary>How it is drawn; the chart's own type unless given.</summary>
    public ChartType? Type { get; init; }
}
