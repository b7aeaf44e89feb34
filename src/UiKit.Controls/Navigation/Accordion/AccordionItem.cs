using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>One section of an <see cref="Accordion"/>: a native <c>details</c>.</summary>
[HtmlTargetElement("ui-accordion-item")]
[ChildTag]
public class AccordionItem : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<AccordionItem, Part> Variants = new(v => v
        .Base("border-ui-border not-last:border-b")
        .Base(Part.Summary, "flex cursor-pointer list-none items-center justify-between")
        .Base(Part.Summary, "gap-4 rounded-ui-xs py-3.5 font-medium hover:underline")
        .Base(Part.Summary, "[&::-webkit-details-marker]:hidden " + Looks.Focus)
        .Base(Part.Title, "min-w-0 wrap-anywhere")
        .Base(Part.Icon, "flex shrink-0 text-base text-ui-muted")
        .Base(Part.Icon, "motion-safe:transition-transform [[open]>summary>&]:rotate-180")
        .Base(Part.Body, "pb-4 wrap-break-word"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The row that opens it.</summary>
        Summary,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The arrow.</summary>
        Icon,

        /// <summary>What holds the content.</summary>
        Body,
    }

    /// <summary>What the section is about.</summary>
    [Required]
    [HtmlAttributeNotBound]
    public Slot? Title { get; set; }

    /// <summary>Whether it starts open.</summary>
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
