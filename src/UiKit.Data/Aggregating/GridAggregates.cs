namespace UiKit.Data;

/// <summary>The figures that a column can show for all matching rows. Combine them with <c>|</c>.</summary>
/// <remarks>Each one ignores the rows whose value is null.</remarks>
[Flags]
public enum GridAggregates
{
    /// <summary>No figure.</summary>
    None = 0,

    /// <summary>The total of a number.</summary>
    Sum = 1,

    /// <summary>The average of a number.</summary>
    Average = 2,

    /// <summary>The least number, date or time.</summary>
    Minimum = 4,

    /// <summary>The greatest number, date or time.</summary>
    Maximum = 8,

    /// <summary>The number of rows that have a value.</summary>
    Count = 16,
}
