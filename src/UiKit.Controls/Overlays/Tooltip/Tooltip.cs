using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A short description of the control inside it, shown on hover and on focus.</summary>
/// <remarks>Keys: Escape hides it.</remarks>
[HtmlTargetElement("ui-tooltip")]
public class Tooltip : FloatingComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<Tooltip, Part> Variants = FloatingComponent.Variants.Extend<Tooltip>(v => v
        .Base(Part.Panel, "rounded-ui-sm bg-ui-text px-2.5 py-1.5 text-xs wrap-anywhere text-ui-surface")
        .Base(Part.Panel, "forced-colors:border")
        .Base(Part.Panel, "z-50 noscript:[:is(:hover,:has(:focus-visible))>&]:block"));

    /// <summary>Creates a tooltip that is placed above its control.</summary>
    public Tooltip() => Placement = Placement.Top;

    /// <summary>The text of the tooltip.</summary>
    [Required]
    public string? Text { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var id = this.ElementId("panel");
        var control = Content
            ?? throw new PropException("Tooltip has nothing to describe. Put a button or some text inside it.");

        // Text has to take the focus, or the keyboard could not reach its tooltip.
        var wiring = this.Wire().Set("aria-describedby", id).Set("tabindex", control.IsElement ? null : 0);
        var panel = this.Part(Part.Panel).Set("id", id).Set("popover", "manual").Set("role", "tooltip");
        root.Tag = "span";
        root.Append(control.With(wiring), panel.Element("span", Text));
    }
}
