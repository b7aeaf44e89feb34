using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>How far something has come, as a native <c>progress</c>. Its content replaces the percentage.</summary>
[HtmlTargetElement("ui-progress")]
public class Progress : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Progress, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-2 text-sm text-ui-text")
        .Base(Part.Top, "flex justify-between gap-4")
        .Base(Part.Label, "font-medium wrap-anywhere")
        .Base(Part.Amount, "shrink-0 text-ui-muted tabular-nums")
        .Base(Part.Bar, "block h-2 w-full appearance-none overflow-hidden")
        .Base(Part.Bar, "rounded-full bg-ui-primary-tint text-ui-primary-accent")
        .Base(Part.Bar, "[&::-webkit-progress-bar]:bg-transparent")
        .Base(Part.Bar, "[&::-webkit-progress-value]:bg-current [&::-moz-progress-bar]:bg-current")
        .Base(Part.Bar, "indeterminate:bg-ui-primary-accent/50 indeterminate:text-transparent")
        .Base(Part.Bar, "motion-safe:indeterminate:animate-pulse")
        .Base(Part.Bar, "forced-colors:border forced-colors:bg-transparent forced-colors:text-[Highlight]")
        .Base(Part.Bar, "forced-color-adjust-none")
        .When(p => p.HideLabel, s => s.Slot(Part.Top, "sr-only")));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The row over the bar.</summary>
        Top,

        /// <summary>The label.</summary>
        Label,

        /// <summary>The percentage.</summary>
        Amount,

        /// <summary>The bar. Its text colour fills it.</summary>
        Bar,
    }

    /// <summary>What is under way.</summary>
    [Required]
    public string? Label { get; set; }

    /// <summary>How much is done. Without it, the bar says only that work goes on.</summary>
    public double? Value { get; set; }

    /// <summary>How much there is to do.</summary>
    [Range(0, double.MaxValue)]
    public double Max { get; set; } = 100;

    /// <summary>Shows the label and percentage to screen readers alone.</summary>
    public bool HideLabel { get; set; }

    /// <summary>With nothing to do, all of it is done.</summary>
    private double? Fraction => Value switch
    {
        null or double.NaN => null,
        _ when Max == 0 => 1,
        var value => Math.Clamp(value.Value / Max, 0, 1),
    };

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var id = this.ElementId("bar");
        var amount = Content ?? Fraction?.ToString("P0", CultureInfo.CurrentCulture);
        var top = this.Part(Part.Top).Element(
            "div",
            this.Part(Part.Label).Set("for", id).Element("label", Label),
            this.Wrap(Part.Amount, "span", amount));
        var bar = this.Part(Part.Bar)
            .Set("id", id)
            .Set("max", Max == 0 ? 1 : Max)
            .Set("value", Max == 0 ? Fraction : Done());
        root.Append(top, bar.Element("progress"));
    }

    private double? Done() => Fraction is null ? null : Math.Clamp(Value!.Value, 0, Max);
}
