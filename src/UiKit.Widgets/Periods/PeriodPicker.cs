using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Controls;

namespace UiKit.Widgets;

/// <summary>
/// Chooses the period of the page's widgets, and keeps it in the query string. Child content follows its button.
/// </summary>
/// <remarks>Keys: Enter or Space opens it, Tab moves through the periods and the dates, and Escape closes it.</remarks>
[HtmlTargetElement("ui-period-picker")]
public class PeriodPicker : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<PeriodPicker, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-wrap items-center gap-x-3 gap-y-2 text-sm text-ui-text")
        .Base(Part.Dates, "text-ui-muted tabular-nums sm:order-first")
        .Base(Part.Error, "basis-full wrap-anywhere text-ui-danger-accent")
        .Base(Part.Panel, "w-84 max-w-[calc(100vw-1rem)] p-0")
        .Base(Part.Presets, "grid grid-cols-2 gap-0.5 p-2")
        .Base(Part.Preset, """
            block rounded-ui-sm px-2.5 py-1.5 -outline-offset-2 outline-ui-ring hover:bg-current/8 focus-visible:outline-2
            aria-[current]:bg-ui-primary-tint aria-[current]:font-medium aria-[current]:text-ui-primary-strong
            forced-colors:aria-[current]:underline pointer-coarse:py-3
            """)
        .Base(Part.Form, "grid grid-cols-2 gap-3 border-t border-ui-border-strong p-3"));

    private static readonly string[] Keys = [DashboardPeriod.PresetKey, DashboardPeriod.FromKey, DashboardPeriod.UntilKey];

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The dates of the chosen preset.</summary>
        Dates,

        /// <summary>The message about a query string that cannot be read.</summary>
        Error,

        /// <summary>The panel that the button opens.</summary>
        Panel,

        /// <summary>The list of presets.</summary>
        Presets,

        /// <summary>The link of one preset.</summary>
        Preset,

        /// <summary>The form with the two dates.</summary>
        Form,
    }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var (period, request) = (DashboardPeriod.For(this), Context.HttpContext.Request);
        var url = new TableUrl((request.PathBase + request.Path).ToUriComponent(), request.QueryString.Value);
        var label = this.Wire().Class("flex items-center gap-2").Element(
            "span",
            new Icon { Name = "calendar" },
            this.Wire().Class("sr-only").Element("span", this.Localize("Period"), ": "),
            this.Wire().Set("data-ui-status", "").Element("bdi", period.LabelFor(this)),
            new Icon { Name = "chevron-down" });
        var popover = new Popover
        {
            Label = this.Localize("Period"),
            Placement = Placement.BottomEnd,
            Trigger = new Button { Color = ButtonColor.Light, Border = true, Content = new(label) },
            Content = new(this.Wire().Element("div", Presets(period, url), DateForm(period, url))),
            Classes = { ["panel"] = this.Part(Part.Panel)["class"] as string },
        };
        root.Append(
            popover,
            period is { Preset: not null, Days: { } days } ? this.Part(Part.Dates).Element("bdi", days.Text) : null,
            Content,
            period.Error is null ? null : this.Part(Part.Error).Set("role", "alert").Element("p", period.Error));
    }

    private UiElement Presets(DashboardPeriod period, TableUrl url)
    {
        var items =
            from each in DashboardPeriod.Presets
            let link = this.Part(Part.Preset)
                .Set("href", url.With((Keys[0], each.Name), (Keys[1], null), (Keys[2], null)))
                .Set("aria-current", each.Preset == period.Preset ? "true" : null)
                .For<Popover>(wire => wire.Action(On.Click, "leave"))
            select this.Wire().Element("li", link.Element("a", this.Localize(each.Label)));
        return this.Part(Part.Presets).Element("ul", items);
    }

    private UiElement DateForm(DashboardPeriod period, TableUrl url)
    {
        Input DateField(string name, string label, DateOnly? day) => new()
        {
            Type = "date",
            Name = name,
            Label = label,
            Value = day?.ToString(DashboardPeriod.DayFormat, CultureInfo.InvariantCulture),
            Attributes = { ["required"] = true, ["min"] = "1000-01-01", ["max"] = "9999-12-31" },
        };
        var kept = url.Except(Keys).Select(pair =>
            this.Wire().Set("type", "hidden").Set("name", pair.Key).Set("value", pair.Value).Element("input"));
        return this.Part(Part.Form).Set("method", "get").Set("action", url.Path)
            .For<Popover>(wire => wire.Action(On.Submit, "leave"))
            .Element(
                "form",
                DateField(DashboardPeriod.FromKey, this.Localize("From"), period.First),
                DateField(DashboardPeriod.UntilKey, this.Localize("Until"), period.Last),
                new Button { Type = "submit", Text = this.Localize("Apply"), Size = ButtonSize.Small, Class = "col-span-full" },
                kept);
    }
}
