using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A breadcrumb trail of <c>ui-breadcrumb</c> tags.
/// The last item is the current page, and is truncated if it does not fit.
/// </summary>
[HtmlTargetElement("ui-breadcrumbs")]
[SeenByChildren]
public class Breadcrumbs : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Breadcrumbs, Part> Variants = new(v => v
        .Base("min-w-0 text-sm text-ui-muted")
        .Base(Part.List, "flex flex-wrap items-center gap-x-1.5")
        .Base(Part.Item, "flex min-w-0 items-center gap-1.5 last:grow last:basis-20")
        .Base(Part.Separator, "flex shrink-0 rtl:-scale-x-100"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The list.</summary>
        List,

        /// <summary>The container of each item.</summary>
        Item,

        /// <summary>The separator between two items.</summary>
        Separator,
    }

    /// <summary>The accessible name. The default is "Breadcrumbs".</summary>
    public string? Label { get; set; }

    /// <summary>The items, starting from the top of the site.</summary>
    [HtmlAttributeNotBound]
    public IReadOnlyList<Breadcrumb> Items { get; set; } = [];

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var separator = this.Part(Part.Separator).Element("span", Icons.ChevronRight);
        var steps = Items.Select((step, index) =>
            this.Part(Part.Item).Element("li", index > 0 ? separator : null, step));
        root.Tag = "nav";
        root.Set("aria-label", Label ?? this.Localize("Breadcrumbs"));
        root.Append(this.Part(Part.List).Element("ol", steps), Content);
    }
}
