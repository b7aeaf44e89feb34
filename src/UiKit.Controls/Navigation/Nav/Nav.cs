using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A site's links, as <c>ui-nav-link</c> and <c>ui-nav-group</c> tags. It marks the one that best matches the page.
/// </summary>
[HtmlTargetElement("ui-nav")]
[SeenByChildren]
public class Nav : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Nav, Part> Variants = new(v => v
        .Base("min-w-0 text-sm")
        .Base(Part.List, "flex flex-col gap-0.5")
        .Base(Part.Item, "min-w-0")
        .When(n => n.Horizontal, s => s.Slot(Part.List, "flex-row flex-wrap gap-1")));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The list.</summary>
        List,

        /// <summary>What holds each link or group.</summary>
        Item,
    }

    /// <summary>The name that screen readers hear; "Main" unless given. Each on a page needs its own.</summary>
    public string? Label { get; set; }

    /// <summary>Puts the links in a row, as for a top bar.</summary>
    public bool Horizontal { get; set; }

    /// <summary>Its links and groups.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<UiComponent> Items { get; set; } = [];

    internal CurrentLink? Current { get; private set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var links = Items
            .SelectMany(item => item is NavGroup group ? group.Items : new[] { item }.OfType<NavLink>())
            .ToList();
        var isChosen = links.Exists(link => link.Current == true);
        Current = isChosen ? null : CurrentLink.Among(links.Where(link => link.Current is null), Context.Url);

        root.Tag = "nav";
        root.Set("aria-label", Label ?? this.Localize("Main"));
        var entries = Items.Select(item => this.Part(Part.Item).Element("li", item));
        root.Append(this.Part(Part.List).Element("ul", entries), Content);
    }
}
