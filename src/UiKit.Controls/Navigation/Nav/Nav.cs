using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A navigation menu of <c>ui-nav-link</c> and <c>ui-nav-group</c> tags.
/// It highlights the link that best matches the current URL.
/// </summary>
[HtmlTargetElement("ui-nav")]
[SeenByChildren]
public class Nav : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Nav, Part> Variants = new(v => v
        .Base("min-w-0 text-sm")
        .Base(Part.List, "flex flex-col gap-0.5")
        .Base(Part.Item, "min-w-0")
        .When(n => n.Horizontal, s => s.Slot(Part.List, "flex-row flex-wrap gap-1")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The list.</summary>
        List,

        /// <summary>The container of each link or group.</summary>
        Item,
    }

    /// <summary>The accessible name, which must be unique on the page. The default is "Main".</summary>
    public string? Label { get; set; }

    /// <summary>Puts the links in a row, as for a top bar.</summary>
    public bool Horizontal { get; set; }

    /// <summary>The links and groups.</summary>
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
