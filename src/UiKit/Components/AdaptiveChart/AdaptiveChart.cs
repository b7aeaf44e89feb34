using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// A chart of values by category, or of monthly values that it groups into quarters, halves or years as it gets
/// narrower. Screen readers get the values as a table.
/// </summary>
/// <remarks>Events: change is raised when the grouping changes, with the level, labels and values.</remarks>
[HtmlTargetElement("ui-adaptive-chart")]
[RuntimeViewComponent]
public class AdaptiveChart : UiComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    /// <remarks>A series is drawn in the text color of its swatch.</remarks>
    public static readonly ClassVariants<AdaptiveChart, Part> Variants = new(v => v
        .Base("relative flex min-w-0 flex-col gap-4 text-sm print:break-inside-avoid " + Looks.Text)
        .Base(Part.Caption, "flex flex-wrap items-baseline gap-x-3 gap-y-1")
        .Base(Part.Title, "text-base font-semibold wrap-anywhere")
        .Base(Part.Level, "me-auto " + Looks.Muted)
        .Base(Part.Legend, "flex flex-wrap gap-x-4 gap-y-1 noscript:hidden")
        .Base(Part.Key, "flex items-center gap-1.5 wrap-anywhere")
        .Base(Part.Key, "nth-[5n+1]:*:text-ui-chart-1 nth-[5n+2]:*:text-ui-chart-2")
        .Base(Part.Key, "nth-[5n+3]:*:text-ui-chart-3 nth-[5n+4]:*:text-ui-chart-4 nth-[5n]:*:text-ui-chart-5")
        .Base(Part.Swatch, "size-2.5 shrink-0 bg-current forced-color-adjust-none")
        .Base(Part.Swatch, "data-[type=line]:h-0.5 data-[type=line]:w-4")
        .Base(Part.Plot, "relative h-72 overflow-hidden noscript:hidden " + Looks.Line + " " + Looks.Muted)
        .Base(Part.Plot, "print:h-auto print:*:h-auto! print:*:w-full!")
        .Base(Part.Data, "sr-only noscript:not-sr-only")
        .Base(Part.Cell, "border-b px-3 py-1 text-end tabular-nums first:text-start " + Looks.Line)
        .Base(Part.Empty, "rounded-ui border border-dashed border-ui-border-strong p-10 text-center")
        .Base(Part.Empty, "dark:border-ui-border-strong " + Looks.Muted)
        .When(c => c.Type == ChartType.Bar, s => s.Slot(Part.Swatch, "rounded-xs"))
        .When(c => c.Type == ChartType.Line, s => s.Slot(Part.Swatch, "rounded-full"))
        .When(c => c.Type == ChartType.Area, s => s.Slot(Part.Swatch, "rounded-b-xs"))
        .When(c => c.Type == ChartType.Doughnut, s => s.Slot(Part.Swatch, "rounded-full"))
        .When(c => c.IsRing, s => s.Slot(Part.Legend, "basis-full").Slot(Part.Plot, "h-56").Slot(Part.Key, FurtherKeys))
        .When(c => c.IsTall, s => s.Slot(Part.Plot, "h-128")));

    /// <summary>For the slices after the fifth. Each has a contrast of 3:1 on light and on dark.</summary>
    private const string FurtherKeys = """
        nth-6:*:text-gray-500! nth-7:*:text-fuchsia-600! nth-8:*:text-lime-700! nth-9:*:text-cyan-700!
        nth-10:*:text-yellow-700!
        """;

    private const int MostSlices = 10;

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The line above the plot.</summary>
        Caption,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The name of the current grouping.</summary>
        Level,

        /// <summary>The legend.</summary>
        Legend,

        /// <summary>One entry of the legend.</summary>
        Key,

        /// <summary>The color sample of a legend entry.</summary>
        Swatch,

        /// <summary>
        /// The drawing area. Its text color is used for the labels, and its border color for the grid lines.
        /// </summary>
        Plot,

        /// <summary>The wrapper of the data table.</summary>
        Data,

        /// <summary>A cell of the data table.</summary>
        Cell,

        /// <summary>The message shown when there is no data.</summary>
        Empty,
    }

    /// <summary>The title of the chart.</summary>
    public string? Title { get; set; }

    /// <summary>The series of values.</summary>
    public IReadOnlyList<ChartSeries>? Series { get; set; }

    /// <summary>The label of each value, such as a country. Without them, the values are for months.</summary>
    public IReadOnlyList<string>? Categories { get; set; }

    /// <summary>The header of the categories in the data table. The default is "Category".</summary>
    public string? CategoryLabel { get; set; }

    /// <summary>Any day in the month of the first value. It is required for values without categories.</summary>
    public DateOnly? Start { get; set; }

    /// <summary>How monthly values are combined into longer periods.</summary>
    public ChartAggregate Aggregate { get; set; }

    /// <summary>How to draw each series that has no type of its own.</summary>
    public ChartType Type { get; set; }

    /// <summary>Draws the bars from side to side, which leaves room for long labels.</summary>
    public bool Horizontal { get; set; }

    /// <summary>Stacks the series that are drawn as bars, and those that are drawn as areas.</summary>
    public bool Stacked { get; set; }

    /// <summary>How the axis, the tooltips and the data table format the values.</summary>
    public ChartValueFormat ValueFormat { get; set; }

    /// <summary>The symbol of money, such as "€". The default is that of the user's culture.</summary>
    public string? CurrencySymbol { get; set; }

    /// <summary>The width in pixels below which the chart shows quarters.</summary>
    [Range(0, int.MaxValue)]
    public int QuartersUnder { get; set; } = 720;

    /// <summary>The width in pixels below which the chart shows half-years.</summary>
    [Range(0, int.MaxValue)]
    public int HalvesUnder { get; set; } = 600;

    /// <summary>The width in pixels below which the chart shows years. By default, it never does.</summary>
    [Range(0, int.MaxValue)]
    public int YearsUnder { get; set; }

    /// <summary>The categories, or else months, quarters, halves and years; none if there is no data.</summary>
    internal IReadOnlyList<ChartLevel> Levels { get; private set; } = [];

    /// <summary>Null for plain numbers.</summary>
    internal ChartUnit? Unit { get; private set; }

    internal bool IsRing => Type == ChartType.Doughnut && Categories?.Count is not > MostSlices
        && Series?.Any(series => series?.Values.Count > MostSlices || series?.Values.Min() < 0) != true;

    /// <summary>A ring has an entry for each slice, and any other chart one for each series.</summary>
    internal IEnumerable<(string Name, ChartType Type)> Legend =>
        IsRing ? Levels[0].Labels.Select(label => (label, Type)) : Series!.Select(series => (series.Name, TypeOf(series)));

    /// <summary>A lone series of categories is named by the title.</summary>
    internal bool HidesLegend => !IsRing && Categories is not null && Series!.Count == 1;

    private bool IsTall => Horizontal && !IsRing && Categories?.Count > 12;

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Series?.Contains(null) == true)
        {
            yield return new("It holds a null. Leave that series out.", [nameof(Series)]);
        }

        if (Series?.Any(series => series?.Type == ChartType.Doughnut) == true)
        {
            yield return new("Only a whole chart can be a doughnut. Set the chart's 'type'.", [nameof(Series)]);
        }

        var months = Series?.Max(series => series?.Values.Count) ?? 0;
        if (Categories is not null)
        {
            if (months > Categories.Count)
            {
                yield return new($"A series has {months} values. Give each of them a category.", [nameof(Categories)]);
            }

            yield break;
        }

        var lastYear = Start?.Year + ((Start?.Month + months - 2) / 12);
        var fitsCalendar = lastYear <= DateOnly.MaxValue.Year;
        if (months > 0 && !fitsCalendar)
        {
            yield return new(
                "Give it a date in the month of the first value, such as new DateOnly(2024, 1, 1).", [nameof(Start)]);
        }
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Tag = "figure";
        (Levels, Unit) = (ChartLevel.AllOf(this), ChartUnit.Of(this));
        if (Levels.Count == 0)
        {
            root.WithoutIdleController("ui-adaptive-chart");
            return;
        }

        root.Value("levels", Levels)
            .Value("series", Series!.Select(series => new { series.Name, Type = TypeOf(series) }))
            .Value("locale", CultureInfo.CurrentCulture.Name)
            .Value("options", Horizontal || Stacked || Unit is not null ? new { Horizontal, Stacked, Unit } : null);
    }

    private ChartType TypeOf(ChartSeries series) =>
        IsRing ? Type : series.Type ?? (Type == ChartType.Doughnut ? ChartType.Bar : Type);
}
