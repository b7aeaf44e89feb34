using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>The way to this page, as <c>ui-breadcrumb</c> tags. The last is the page itself.</summary>
[HtmlTargetElement("ui-breadcrumbs")]
[SeenByChildren]
public class Breadcrumbs : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<Breadcrumbs, Part> Variants = new(v => v
        .Base("min-w-0 text-sm text-ui-muted")
        .Base(Part.List, "flex flex-wrap items-center gap-x-1.5")
        .Base(Part.Item, "flex min-w-0 items-center gap-1.5 last:grow last:basis-20")
        .Base(Part.Separator, "flex shrink-0 rtl:-scale-x-100"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The list.</summary>
        List,

        /// <summary>What holds each step.</summary>
        Item,

        /// <summary>The mark between two steps.</summary>
        Separator,
    }

    /// <summary>The name that screen readers hear; "Breadcrumbs" unless given.</summary>
    public string? Label { get; set; }

    /// <summary>The steps, from the top of the site.</summary>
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
