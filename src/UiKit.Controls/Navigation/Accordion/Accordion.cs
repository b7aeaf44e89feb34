using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A set of collapsible sections, written as <c>ui-accordion-item</c> tags. It works without JavaScript.
/// </summary>
/// <remarks>Keys: Tab moves between the titles, and Enter or Space opens and closes one.</remarks>
[HtmlTargetElement("ui-accordion")]
[SeenByChildren]
public class Accordion : UiComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<Accordion> Variants = new(v => v.Base("min-w-0 text-sm text-ui-text"));

    /// <summary>Allows only one section to be open at a time.</summary>
    public bool Exclusive { get; set; }

    /// <summary>Makes each title a heading of this level.</summary>
    [Range(1, 6)]
    public int? HeadingLevel { get; set; }

    /// <summary>The sections.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<AccordionItem> Items { get; set; } = [];

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Append(Items, Content);
}
