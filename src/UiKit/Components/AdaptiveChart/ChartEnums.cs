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

    /// <summary>As a ring with a slice for each category. It applies only to a whole chart.</summary>
    /// <remarks>A chart with a negative value, or with more than ten categories, is drawn as bars instead.</remarks>
    Doughnut,
}

/// <summary>How an <see cref="AdaptiveChart"/> formats its values.</summary>
public enum ChartValueFormat
{
    /// <summary>As plain numbers.</summary>
    Number,

    /// <summary>As money.</summary>
    Money,

    /// <summary>As percentages: 0.125 is shown as 12.5%.</summary>
    Percent,
}

/// <summary>How an <see cref="AdaptiveChart"/> combines months. Months that have no value are ignored.</summary>
public enum ChartAggregate
{
    /// <summary>The average of the months.</summary>
    Mean,

    /// <summary>The sum of the months.</summary>
    Sum,
}
