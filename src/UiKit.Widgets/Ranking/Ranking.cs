using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Widgets;

/// <summary>A short list of the categories with a measure's greatest figures. Child content follows it.</summary>
[HtmlTargetElement("ui-ranking")]
public class Ranking : WidgetComponent, IValidatableObject
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Ranking, Part> Variants = WidgetComponent.Variants.Extend<Ranking>(v => v
        .Base(Part.Body, "flex flex-col gap-3")
        .Base(Part.Item, "grid grid-cols-[minmax(0,1fr)_auto] items-baseline gap-x-4 gap-y-1.5")
        .Base(Part.Name, """
            justify-self-start rounded-ui-xs wrap-anywhere outline-ui-ring focus-visible:outline-2
            [&[href]]:text-ui-primary-accent [&[href]]:underline [&[href]]:underline-offset-4
            pointer-coarse:[&[href]]:min-w-11 pointer-coarse:[&[href]]:py-3
            """)
        .Base(Part.Figure, "font-medium tabular-nums")
        .Base(Part.Bar, "col-span-full h-1 w-full rounded-full bg-ui-subtle text-ui-chart-1 rtl:-scale-x-100")
        .Base(Part.Bar, "forced-colors:text-[CanvasText] forced-colors:outline-1")
        .Base(Part.Message, "rounded-ui border border-dashed border-ui-border-strong p-10"));

    private List<(string Name, string? Url, decimal Figure)> _top = [];

    /// <summary>How many categories it lists.</summary>
    [Range(1, 100)]
    public int Take { get; set; } = 7;

    /// <summary>Lists the least figures instead, as for stock that is running out.</summary>
    public bool LowestFirst { get; set; }

    /// <inheritdoc />
    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => RequireCategories();

    private protected override async Task ReadAsync(MeasureQuery query)
    {
        string? UrlOf(CategoryFigure category) =>
            category is { Key: { } key, Name: not null } ? Measure!.Definition.Url?.Invoke(key) : null;
        var found = await query.TopAsync(Shown.Days, Take, LowestFirst);
        _top = found.ConvertAll(category => (NameOf(category), UrlOf(category), category.Figure));
    }

    private protected override void Show(UiElement root)
    {
        var titleId = this.ElementId("title");
        var body = _top.Count == 0
            ? this.Part(Part.Message).Element("p", this.Localize("No data yet"))
            : this.Part(Part.Body).Set("aria-labelledby", titleId).Element("ol", _top.ConvertAll(Item));
        root.Append(this.Part(Part.Title).Set("id", titleId).Element("p", Title), body, PeriodNote, Content);
    }

    private UiElement Item((string Name, string? Url, decimal Figure) category)
    {
        var url = category.Url;
        var name = this.Part(Part.Name).Set("href", url is null ? null : Context.Url.Content(url));
        var share = category.Figure > 0 ? category.Figure / _top.Max(each => each.Figure) : 0;

        // A strict policy allows no style attribute, so the bar is a drawing.
        var fill = this.Wire().Set("width", $"{(int)decimal.Ceiling(share * 100)}%").Set("height", "100%")
            .Set("fill", "currentColor");
        return this.Part(Part.Item).Element(
            "li",
            name.Element(url is null ? "span" : "a", this.Wire().Element("bdi", category.Name)),
            this.Part(Part.Figure).Element("bdi", Format.TextOf(category.Figure)),
            this.Part(Part.Bar).Set("aria-hidden", true).Element("svg", fill.Element("rect")));
    }
}
