namespace UiKit.Widgets;

/// <summary>A period that is relative to the user's today. One that is still running ends today.</summary>
public enum PeriodPreset
{
    /// <summary>For a widget, the period picker's period. For a dashboard, the last 30 days.</summary>
    Default,

    /// <summary>Today.</summary>
    Today,

    /// <summary>Today and the six days before.</summary>
    Last7Days,

    /// <summary>Today and the 29 days before.</summary>
    Last30Days,

    /// <summary>This month so far.</summary>
    ThisMonth,

    /// <summary>The whole of the previous month.</summary>
    LastMonth,

    /// <summary>This quarter so far.</summary>
    ThisQuarter,

    /// <summary>The whole of the previous quarter.</summary>
    LastQuarter,

    /// <summary>This year so far.</summary>
    ThisYear,

    /// <summary>The whole of the previous year.</summary>
    LastYear,

    /// <summary>This month so far, and the eleven months before.</summary>
    Last12Months,

    /// <summary>Every row, whatever its date.</summary>
    AllTime,
}
