namespace UiKit.Demo.Models;

public static class Sales
{
    public static readonly DateOnly Start = new(2024, 1, 1);

    public static readonly IReadOnlyList<double> Actual =
        [12500, 15000, 18200, 22000, 24800, 30500, 28400, 27000, 32100, 35400, 38200, 42000];

    public static readonly IReadOnlyList<double> Targets =
        [11000, 14000, 16000, 20000, 23000, 25000, 27000, 26000, 28000, 30000, 32000, 35000];

    public static readonly IReadOnlyList<ChartSeries> Series =
        [new("Sales", [.. Actual]), new("Target", [.. Targets]) { Type = ChartType.Line }];
}
