using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A labeled group of links in a <see cref="Nav"/>.</summary>
[HtmlTargetElement("ui-nav-group")]
[ChildTag]
public class NavGroup : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<NavGroup, Part> Variants = new(v => v
        .Base("[li+li>&]:mt-5 [li:has(+li>a)>&]:mb-5")
        .Base(Part.Label, "px-2.5 pb-1.5 text-xs font-medium wrap-anywhere text-ui-muted")
        .Base(Part.List, "flex flex-col gap-0.5"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The label.</summary>
        Label,

        /// <summary>The list.</summary>
        List,
    }

    /// <summary>The label of the group.</summary>
    [Required]
    public string? Label { get; set; }

    /// <summary>The links in the group.</summary>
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
