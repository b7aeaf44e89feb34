using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Links of a <see cref="Nav"/> under a label.</summary>
[HtmlTargetElement("ui-nav-group")]
[ChildTag]
public class NavGroup : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<NavGroup, Part> Variants = new(v => v
        .Base("[li+li>&]:mt-5 [li:has(+li>a)>&]:mb-5")
        .Base(Part.Label, "px-2.5 pb-1.5 text-xs font-medium wrap-anywhere text-ui-muted")
        .Base(Part.List, "flex flex-col gap-0.5"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The label.</summary>
        Label,

        /// <summary>The list.</summary>
        List,
    }

    /// <summary>What the links have in common.</summary>
    [Required]
    public string? Label { get; set; }

    /// <summary>Its links.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<NavLink> Items { get; set; } = [];

    /// <inheritdoc />
    protected override bool ShouldRender() => Items.Count > 0 || Content is not null;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var id = this.ElementId("label");
        var list = this.Part(Part.List)
            .Set("aria-labelledby", id)
            .Element("ul", Items.Select(link => this.Wire().Element("li", link)));
        root.Append(this.Part(Part.Label).Set("id", id).Element("p", Label), list, Content);
    }
}
