using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Widgets;

/// <summary>A chart of a measure over the period, by the user's days, weeks or months. Child content follows it.</summary>
[HtmlTargetElement("ui-trend")]
public class Trend : WidgetComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Trend, Part> Variants =
        WidgetComponent.Variants.Extend<Trend>(v => v.Base("basis-full"));

    private List<(string Label, decimal? Figure)> _figures = [];

    /// <summary>The length of time for each bar or point. A longer one is used if there would be over 400.</summary>
    public TrendInterval Interval { get; set; }

    /// <summary>Whether it is drawn as bars, a line or an area.</summary>
    public ChartType Type { get; set; }

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        Measure is { HasDate: false }
            ? [new("It has no date. Call Over, as in measure.Over(order => order.PlacedAt).", [nameof(Measure)])]
            : [];

    private protected override async Task ReadAsync(MeasureQuery query)
    {
        if ((Shown.Days ?? await query.ExtentAsync()) is not { } days) return;
        var steps = new TrendSteps(days, Interval);
        _figures = [.. steps.Ranges.Select(step => steps.LabelOf(step, this)).Zip(await query.ByRangeAsync(steps.Ranges))];
    }

    private protected override void Show(UiElement root)
    {
        var chart = ChartOf(_figures);
        (chart.Type, chart.CategoryLabel) = (Type, this.Localize("Period"));
        root.Append(chart, PeriodNote, Content);
    }
}
