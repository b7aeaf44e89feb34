using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Says that there is nothing here, and why. Its content is what to do next, such as a button.</summary>
[HtmlTargetElement("ui-empty-state")]
public class EmptyState : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<EmptyState, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-col items-center gap-1 px-4 py-10 text-center text-sm text-ui-text")
        .Base(Part.Icon, "mb-3 flex size-11 items-center justify-center")
        .Base(Part.Icon, "rounded-ui-lg bg-ui-subtle text-xl text-ui-label")
        .Base(Part.Title, "text-base font-semibold wrap-anywhere")
        .Base(Part.Description, "max-w-sm text-balance wrap-anywhere text-ui-muted")
        .Base(Part.Actions, "mt-4 flex flex-wrap justify-center gap-2")
        .When(e => e.Border, "rounded-ui-lg border border-dashed border-ui-border-strong"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The icon.</summary>
        Icon,

        /// <summary>The title.</summary>
        Title,

        /// <summary>The description.</summary>
        Description,

        /// <summary>What holds the content.</summary>
        Actions,
    }

    /// <summary>What is missing.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>The name of an icon to show over the title.</summary>
    public string? Icon { get; set; }

    /// <summary>Draws a dashed line around it.</summary>
    public bool Border { get; set; }

    /// <summary>Why, or what would fill it.</summary>
    [HtmlAttributeNotBound]
    public Slot? Description { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Append(
        IconSet.HtmlOf(this, Icon) is { } icon ? this.Part(Part.Icon).Element("span", icon) : null,
        this.Part(Part.Title).Element("p", Title),
        this.Wrap(Part.Description, "p", Description),
        this.Wrap(Part.Actions, "div", Content));
}
