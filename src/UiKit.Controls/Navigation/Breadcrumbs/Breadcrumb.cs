using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>One item of <see cref="Breadcrumbs"/>. It is a link if it has a URL.</summary>
[HtmlTargetElement("ui-breadcrumb")]
[ChildTag]
public class Breadcrumb : LinkComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<Breadcrumb> Variants = new(v => v
        .Base($"""
            rounded-ui-xs py-0.5 wrap-anywhere no-underline [&[href]]:hover:text-ui-text {Looks.Focus}
            aria-[current]:font-medium aria-[current]:text-ui-text forced-colors:aria-[current]:underline
            not-print:aria-[current]:truncate pointer-coarse:[&[href]]:min-w-11 pointer-coarse:[&[href]]:py-3
            """));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var isLast = this.FindParent<Breadcrumbs>()?.Items is [.., var last] && last.Identity == Identity;
        root.Tag = HasUrl ? "a" : "span";
        root.Set("href", ResolveUrl(Context.Url)).Set("aria-current", isLast ? "page" : null);
    }
}
