using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A key figure with its change over time. Child content is a note under it.</summary>
[HtmlTargetElement("ui-stat")]
public class Stat : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Stat, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col gap-1 rounded-ui-lg p-4 text-sm shadow-xs sm:p-5 " + Looks.Surface)
        .Base(Part.Label, """
            flex items-center justify-between gap-2 wrap-anywhere text-ui-muted
            [&>svg]:size-4 [&>svg]:shrink-0
            """)
        .Base(Part.Value, """
            text-xl font-semibold tracking-tight tabular-nums sm:text-2xl 2xl:text-3xl
            before:invisible before:block before:h-0 before:overflow-hidden before:content-[attr(data-value)]
            """)
        .Base(Part.Note, "mt-1 flex flex-wrap items-center gap-x-1.5 text-xs/5 wrap-anywhere text-ui-muted")
        .Base(Part.Change, "inline-flex items-center gap-1 font-medium tabular-nums [&>svg]:size-3.5")
        .When(s => s.IsGood, s => s.Slot(Part.Change, "text-ui-success-accent"))
        .When(s => s.IsBad, s => s.Slot(Part.Change, "text-ui-danger-accent")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The label, with the icon.</summary>
        Label,

        /// <summary>The figure.</summary>
        Value,

        /// <summary>The line under the figure.</summary>
        Note,

        /// <summary>The change.</summary>
        Change,
    }

    /// <summary>The name of the figure.</summary>
    [Required]
    public string? Label { get; set; }

    /// <summary>The figure, as formatted text.</summary>
    [Required]
    public string? Value { get; set; }

    /// <summary>The change as a fraction: 0.125 is shown as +12.5%.</summary>
    /// <remarks>A value that is not finite, such as the result of dividing by zero, is not shown.</remarks>
    public double? Change { get; set; }

    /// <summary>Shows a decrease as an improvement, as for costs.</summary>
    public bool LowerIsBetter { get; set; }

    /// <summary>The name of an icon to show beside the label.</summary>
    public string? Icon { get; set; }

    /// <summary>The change as it is shown, so that one which rounds to nothing has no sign or color.</summary>
    private double? Shown => Change is { } change && double.IsFinite(change) ? Math.Round(change, 3) + 0.0 : null;

    private bool IsGood => LowerIsBetter ? Shown < 0 : Shown > 0;

    private bool IsBad => LowerIsBetter ? Shown > 0 : Shown < 0;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Append(
            this.Part(Part.Label).Element("p", Label, IconSet.HtmlOf(this, Icon)),
            this.Part(Part.Value).Set("data-value", Value).Element("p", Figure()));
        if (Shown is null && Content is null) return;
        root.Append(this.Part(Part.Note).Element("div", Shown is { } change ? ChangeOf(change) : null, Content));
    }

    /// <summary>
    /// A figure never breaks: it shrinks to fit, with room for a reader's own letter spacing.
    /// What it is measured against has no width of its own, so an unseen copy gives the card that.
    /// </summary>
    private UiElement Figure()
    {
        var size = Value!.Split(' ').Max(word => word.Length) switch
        {
            <= 5 => "text-[length:min(1em,26cqi)]",
            <= 8 => "text-[length:min(1em,17cqi)]",
            <= 11 => "text-[length:min(1em,12.5cqi)]",
            <= 15 => "text-[length:min(1em,9.5cqi)]",
            <= 20 => "text-[length:min(1em,7cqi)]",
            _ => "wrap-anywhere",
        };
        return this.Wire().Class("@container block").Element("span", this.Wire().Class(size).Element("bdi", Value));
    }

    private UiElement ChangeOf(double change)
    {
        var format = NumberFormatInfo.CurrentInfo;
        var text = (change > 0 ? format.PositiveSign : "") + change.ToString("P1", format);
        var icon = change switch { > 0 => Icons.TrendingUp, < 0 => Icons.TrendingDown, _ => null };
        return this.Part(Part.Change).Element("span", icon, this.Wire().Element("bdi", text));
    }
}
