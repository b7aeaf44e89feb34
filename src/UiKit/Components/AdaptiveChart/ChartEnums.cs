namespace UiKit;

/// <summary>How an <see cref="AdaptiveChart"/> draws a series.</summary>
public enum ChartType
{
    /// <summary>As bars.</summary>
    Bar,

    /// <summary>As a line.</summary>
    Line,

    /// <summary>As a line, with a tint under it.</summary>
    Area,
}

/// <summary>How an <see cref="AdaptiveChart"/> combines months. Months with no value are left out of both.</summary>
public enum ChartAggregate
{
    /// <summary>Their average.</summary>
    Mean,

    /// <summary>Their total.</summary>
    Sum,
}
