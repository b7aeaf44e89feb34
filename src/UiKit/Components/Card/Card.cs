using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A panel with an optional header, body, rows and footer.</summary>
[HtmlTargetElement("ui-card")]
[RuntimeViewComponent]
public class Card : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Card, Part> Variants = new(v => v
        .Base("min-w-0 overflow-hidden rounded-ui-lg text-sm wrap-break-word shadow-xs " + Looks.Surface)
        .Base(Part.Header, "px-5 py-4 text-base font-semibold")
        .Base(Part.Body, "p-5")
        .Base(Part.Row, "px-5 py-3")
        .Base(Part.Footer, "bg-ui-background px-5 py-3 dark:bg-ui-subtle/40 " + Looks.Muted)
        .CompoundSlots([Part.Body, Part.Row, Part.Footer], "not-first:border-t " + Looks.Line));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The header.</summary>
        Header,

        /// <summary>The body.</summary>
        Body,

        /// <summary>Each row.</summary>
        Row,

        /// <summary>The footer.</summary>
        Footer,
    }

    /// <summary>The content at the top of the card.</summary>
    [HtmlAttributeNotBound]
    public Slot? Header { get; set; }

    /// <summary>The main content. Child content outside a slot goes here too.</summary>
    [HtmlAttributeNotBound]
    public Slot? Body { get; set; }

    /// <summary>Any number of rows under the body, each with a <c>theme</c>.</summary>
    [HtmlAttributeNotBound]
    [SlotName("row")]
    public IReadOnlyList<CardRow>? Rows { get; set; }

    /// <summary>The content at the bottom of the card.</summary>
    [HtmlAttributeNotBound]
    public Slot? Footer { get; set; }
}
