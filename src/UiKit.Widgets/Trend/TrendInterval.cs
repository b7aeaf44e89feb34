namespace UiKit.Widgets;

/// <summary>The length of time that one bar or point of a <see cref="Trend"/> stands for.</summary>
public enum TrendInterval
{
    /// <summary>Whichever suits the length of the period.</summary>
    Auto,

    /// <summary>A day.</summary>
    Day,

    /// <summary>A week, which starts on the first day of the week in the user's culture.</summary>
    Week,

    /// <summary>A calendar month.</summary>
    Month,

    /// <summary>A calendar quarter.</summary>
    Quarter,

    /// <summary>A calendar year.</summary>
    Year,
}
