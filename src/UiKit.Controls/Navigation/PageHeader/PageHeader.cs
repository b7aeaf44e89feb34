using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The heading of a page or section. Child content, such as buttons, goes at the end of the row.</summary>
[HtmlTargetElement("ui-page-header")]
public class PageHeader : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<PageHeader, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-wrap items-center justify-between gap-4 text-ui-text")
        .Base(Part.Text, "flex min-w-0 flex-1 basis-64 flex-wrap items-center gap-x-3 gap-y-1")
        .Base(Part.Title, "text-2xl font-semibold tracking-tight wrap-anywhere")
        .Base(Part.Status, "flex items-center gap-2")
        .Base(Part.Description, "basis-full text-sm wrap-anywhere text-ui-muted")
        .Base(Part.Actions, "flex flex-wrap items-center gap-2")
        .When(h => !h.IsSection, s => s.Slot(Part.Title, "in-data-[ui-layer=titled]:hidden"))
        .When(h => h.IsSection, s => s.Slot(Part.Title, "text-lg")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The container of the title, status and description.</summary>
        Text,

        /// <summary>The heading.</summary>
        Title,

        /// <summary>The content beside the heading.</summary>
        Status,

        /// <summary>The description.</summary>
        Description,

        /// <summary>The container of the child content.</summary>
        Actions,
    }

    /// <summary>The heading.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>The heading level. Levels below 1 have smaller text.</summary>
    [Range(1, 6)]
    public int HeadingLevel { get; set; } = 1;

    /// <summary>A line of text under the heading.</summary>
    [HtmlAttributeNotBound]
    public Slot? Description { get; set; }

    /// <summary>Content beside the heading, such as a badge.</summary>
    [HtmlAttributeNotBound]
    public Slot? Status { get; set; }

    private bool IsSection => HeadingLevel > 1;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var text = this.Part(Part.Text).Element(
            "div",
            this.Part(Part.Title).Element($"h{HeadingLevel}", Title),
            this.Wrap(Part.Status, "div", Status),
            this.Wrap(Part.Description, "p", Description));
        root.Append(text, this.Wrap(Part.Actions, "div", Content));
    }
}
