using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A link in a <see cref="Nav"/>.</summary>
[HtmlTargetElement("ui-nav-link")]
[ChildTag]
public class NavLink : LinkComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<NavLink, Part> Variants = new(v => v
        .Base($"""
            flex items-center gap-2.5 rounded-ui px-2.5 py-2 text-sm wrap-anywhere text-ui-label no-underline lg:py-1.5
            hover:bg-current/5 -outline-offset-2 outline-ui-ring focus-visible:outline-2 {Looks.Touch}
            aria-[current]:bg-ui-primary-tint aria-[current]:font-medium aria-[current]:text-ui-primary-strong
            forced-colors:aria-[current]:border
            """)
        .Base(Part.Icon, "flex shrink-0 text-base")
        .Base(Part.Badge, "ms-auto shrink-0 text-xs font-medium tabular-nums"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The icon.</summary>
        Icon,

        /// <summary>The badge.</summary>
        Badge,
    }

    /// <summary>The name of an icon to show before the text.</summary>
    public string? Icon { get; set; }

    /// <summary>Whether this link is the current page. By default, the request's URL decides.</summary>
    public bool? Current { get; set; }

    /// <summary>A count or a short note after the text.</summary>
    [HtmlAttributeNotBound]
    public Slot? Badge { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var match = this.FindParent<Nav>()?.Current;
        var matched = match?.Identity == Identity ? match.Kind : null;
        root.Tag = "a";
        root.Set("href", ResolveUrl(Context.Url) ?? throw new PropException(
            "NavLink needs a URL. Give it 'href' or 'asp-action'."));
        root.Set("aria-current", Current == true ? "page" : matched);
        if (IconSet.HtmlOf(this, Icon) is { } icon) root.Append(this.Part(Part.Icon).Element("span", icon));
        root.Append(Content, this.Wrap(Part.Badge, "span", Badge));
    }
}
