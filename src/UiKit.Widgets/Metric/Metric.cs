using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Widgets;

/// <summary>
/// A measure's figure for the period, with its change from the period before. Child content is a note under it.
/// </summary>
[HtmlTargetElement("ui-metric")]
public class Metric : WidgetComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Metric, Part> Variants = WidgetComponent.Variants.Extend<Metric>(v => v
        .Base("basis-36 gap-1 sm:basis-44")
        .Base(Part.Title, "text-sm font-normal text-ui-muted")
        .Base(Part.Body, "rounded-none border-0 bg-transparent p-0 shadow-none sm:p-0")
        .Base(Part.Message, "justify-start text-start"));

    private decimal? _figure;
    private decimal? _before;

    /// <summary>The name of an icon to show beside the title.</summary>
    public string? Icon { get; set; }

    /// <summary>Shows a decrease as an improvement, as for costs.</summary>
    public bool LowerIsBetter { get; set; }

    private protected override async Task ReadAsync(MeasureQuery query)
    {
        _figure = await query.TotalAsync(Shown.Days);
        if (Measure!.HasDate && Shown.Before is { } before) _before = await query.TotalAsync(before);
    }

    private protected override void Show(UiElement root)
    {
        var before = _before is null
            ? null
            : this.Wire().Class("basis-full").Set("title", Shown.Before!.Value.Text)
                .Element("span", this.Localize("Period before: {0}", Format.ShortTextOf(_before)));
        var stat = new Stat
        {
            Label = Title,
            Icon = Icon,
            Value = Format.ShortTextOf(_figure),

            // A smaller loss is a rise.
            Change = _before is { } old and not 0 ? ((double?)_figure - (double)old) / Math.Abs((double)old) : null,
            LowerIsBetter = LowerIsBetter,
            Class = this.Part(Part.Body)["class"] as string,
            Content = before is null ? null : new(before),
        };
        root.Append(stat, PeriodNote, Content is null ? null : this.Part(Part.Note).Element("div", Content));
    }
}
