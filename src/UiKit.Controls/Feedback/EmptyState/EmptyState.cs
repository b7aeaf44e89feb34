using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A placeholder that explains why a list or page is empty. Its child content is the next step, such as a button.
/// </summary>
[HtmlTargetElement("ui-empty-state")]
public class EmptyState : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<EmptyState, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col items-center gap-1 px-4 py-10 text-center text-sm text-ui-text")
        .Base(Part.Icon, "mb-3 flex size-11 items-center justify-center")
        .Base(Part.Icon, "rounded-ui-lg bg-ui-subtle text-xl text-ui-label")
        .Base(Part.Title, "text-base font-semibold wrap-anywhere")
        .Base(Part.Description, "max-w-sm text-balance wrap-anywhere text-ui-muted")
        .Base(Part.Actions, "mt-4 flex flex-wrap justify-center gap-2")
        .When(e => e.Border, "rounded-ui-lg border border-dashed border-ui-border-strong"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The icon.</summary>
        Icon,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The description.</summary>
        Description,

        /// <summary>The container of the child content.</summary>
        Actions,
    }

    /// <summary>The heading, which says what is missing.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>The name of an icon to show above the title.</summary>
    public string? Icon { get; set; }

    /// <summary>Draws a dashed border around the component.</summary>
    public bool Border { get; set; }

    /// <summary>Text that explains why it is empty, or how to fill it.</summary>
    [HtmlAttributeNotBound]
    public Slot? Description { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Append(
        IconSet.HtmlOf(this, Icon) is { } icon ? this.Part(Part.Icon).Element("span", icon) : null,
        this.Part(Part.Title).Element("p", Title),
        this.Wrap(Part.Description, "p", Description),
        this.Wrap(Part.Actions, "div", Content));
}
