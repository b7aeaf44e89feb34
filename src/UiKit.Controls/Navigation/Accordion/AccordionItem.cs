using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>One section of an <see cref="Accordion"/>, rendered as a native <c>details</c> element.</summary>
[HtmlTargetElement("ui-accordion-item")]
[ChildTag]
public class AccordionItem : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<AccordionItem, Part> Variants = new(v => v
        .Base("border-ui-border not-last:border-b")
        .Base(Part.Summary, "flex cursor-pointer list-none items-center justify-between")
        .Base(Part.Summary, "gap-4 rounded-ui-xs py-3.5 font-medium hover:underline")
        .Base(Part.Summary, "[&::-webkit-details-marker]:hidden " + Looks.Focus)
        .Base(Part.Title, "min-w-0 wrap-anywhere")
        .Base(Part.Icon, "flex shrink-0 text-base text-ui-muted")
        .Base(Part.Icon, "motion-safe:transition-transform [[open]>summary>&]:rotate-180")
        .Base(Part.Body, "pb-4 wrap-break-word"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The row that opens and closes the section.</summary>
        Summary,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The arrow.</summary>
        Icon,

        /// <summary>The container of the child content.</summary>
        Body,
    }

    /// <summary>The title of the section.</summary>
    [Required]
    [HtmlAttributeNotBound]
    public Slot? Title { get; set; }

    /// <summary>Whether the section is initially open.</summary>
    public bool Open { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var accordion = this.FindParent<Accordion>();
        var title = this.Wrap(Part.Title, accordion?.HeadingLevel is { } level ? $"h{level}" : "span", Title);
        root.Tag = "details";
        root.Set("open", Open).Set("name", accordion?.Exclusive == true ? accordion.ElementId("sections") : null);
        root.Append(
            this.Part(Part.Summary).Element("summary", title, this.Part(Part.Icon).Element("span", Icons.ChevronDown)),
            this.Part(Part.Body).Element("div", Content));
    }
}
