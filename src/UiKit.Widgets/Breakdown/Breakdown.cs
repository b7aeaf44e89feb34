using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Widgets;

/// <summary>A chart of a measure by category, with the greatest first. Child content follows it.</summary>
[HtmlTargetElement("ui-breakdown")]
public class Breakdown : WidgetComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Breakdown, Part> Variants =
        WidgetComponent.Variants.Extend<Breakdown>(v => v.Base(Part.Body, "grow"));

    /// <summary>With more categories than this, "Other" takes a second query.</summary>
    private const int MostRead = 1000;

    private List<(string Label, decimal? Figure)> _figures = [];

    /// <summary>How many categories it names. For a count or a sum, the rest are added up as "Other".</summary>
    [Range(1, 24)]
    public int Take { get; set; } = 7;

    /// <summary>Draws a doughnut instead of horizontal bars.</summary>
    public bool Doughnut { get; set; }

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => RequireCategories();

    private protected override async Task ReadAsync(MeasureQuery query)
    {
        var found = await query.TopAsync(Shown.Days, Measure!.Definition.IsAverage ? Take : MostRead);
        _figures = [.. found.Take(Take).Select(each => (NameOf(each), (decimal?)each.Figure))];
        if (found.Count <= Take) return;

        var total = found.Count < MostRead ? found.Sum(each => each.Figure) : await query.TotalAsync(Shown.Days);
        _figures.Add((this.Localize("Other"), total - _figures.Sum(each => each.Figure)));
    }

    private protected override void Show(UiElement root)
    {
        var chart = ChartOf(_figures);
        (chart.Type, chart.Horizontal) = (Doughnut ? ChartType.Doughnut : ChartType.Bar, true);
        root.Append(chart, PeriodNote, Content);
    }
}
