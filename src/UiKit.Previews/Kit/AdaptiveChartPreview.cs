using System.ComponentModel;

namespace UiKit.Previews;

[Category("Data")]
internal sealed class AdaptiveChartPreview : Preview<AdaptiveChart>
{
    public AdaptiveChart Default() => new()
    {
        Title = "Orders",
        Start = new(2025, 1, 1),
        Series = [new("Web", [40, 46, 52, 49, 61, 70]), new("Shop", [30, 28, 33, 31, 29, 35])],
    };

    public AdaptiveChart GapsAndPartYears() => new()
    {
        Title = "Returns",
        Start = new(2024, 11, 1),
        Aggregate = ChartAggregate.Sum,
        Type = ChartType.Line,
        Series = [new("Returns", [4, 6, null, null, null, 3, 5])],
    };

    public AdaptiveChart OnePoint() =>
        new() { Title = "Sign-ups", Start = new(2025, 6, 1), Series = [new("Sign-ups", [12])] };

    public AdaptiveChart NoData() => new() { Title = "Refunds" };

    public AdaptiveChart Area() => new()
    {
        Title = "Visitors",
        Start = new(2025, 1, 1),
        Type = ChartType.Area,
        Series = [new("Visitors", [310, 420, 380, 520, 610, 580, 640, 720, 690, 810, 780, 900])],
    };

    public AdaptiveChart HorizontalMoney() => new()
    {
        Title = "Revenue by country",
        Categories = ["Canada", "France", "Brazil", "Japan"],
        CategoryLabel = "Country",
        Horizontal = true,
        ValueFormat = ChartValueFormat.Money,
        CurrencySymbol = "$",
        Series = [new("Revenue", [30396, 19510.5, 19010, 8200])],
    };

    public AdaptiveChart StackedPercent() => new()
    {
        Title = "Orders by channel",
        Categories = ["North", "South", "West"],
        Stacked = true,
        ValueFormat = ChartValueFormat.Percent,
        Series = [new("Web", [0.6, 0.45, 0.72]), new("Shop", [0.4, 0.55, 0.28])],
    };

    public AdaptiveChart Doughnut() => new()
    {
        Title = "Orders by status",
        Type = ChartType.Doughnut,
        Categories = ["Shipped", "Paid", "Pending"],
        Series = [new("Orders", [412, 96, 38])],
    };
}
