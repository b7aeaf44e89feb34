namespace UiKit;

/// <summary>How an <see cref="AdaptiveChart"/> draws a series.</summary>
public enum ChartType
{
    /// <summary>As bars.</summary>
    Bar,

    /// <summary>As a line.</summary>
    Line,

    /// <summary>As a line with a shaded area under it.</summary>
    Area,
}

/// <summary>How an <see cref="AdaptiveChart"/> combines months. Months that have no value are ignored.</summary>
public enum ChartAggregate
{
    /// <summary>The average of the months.</summary>
    Mean,

    /// <summary>The sum of the months.</summary>
    Sum,
}
