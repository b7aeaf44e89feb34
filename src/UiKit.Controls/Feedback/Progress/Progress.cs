using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A progress bar, rendered as a native <c>progress</c> element. Child content replaces the percentage text.
/// </summary>
[HtmlTargetElement("ui-progress")]
public class Progress : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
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

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The row above the bar.</summary>
        Top,

        /// <summary>The label.</summary>
        Label,

        /// <summary>The percentage.</summary>
        Amount,

        /// <summary>The bar, which is filled with its text color.</summary>
        Bar,
    }

    /// <summary>The label, which names the task.</summary>
    [Required]
    public string? Label { get; set; }

    /// <summary>The amount that is complete. If it is null, the bar is indeterminate.</summary>
    public double? Value { get; set; }

    /// <summary>The value at which the task is complete.</summary>
    [Range(0, double.MaxValue)]
    public double Max { get; set; } = 100;

    /// <summary>Hides the label and percentage visually. Screen readers still read them.</summary>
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
