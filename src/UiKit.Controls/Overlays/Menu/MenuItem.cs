using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// An item of a <see cref="Menu"/>.
/// It is a link if it has a URL, a POST request with <c>post</c>, and otherwise a button.
/// </summary>
[HtmlTargetElement("ui-menu-item")]
public class MenuItem : LinkComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<MenuItem> Variants = new(v => v
        .Base("""
            flex w-full shrink-0 cursor-pointer items-center gap-2 rounded-ui-sm px-2 py-1.5 pointer-coarse:py-3
            text-start wrap-anywhere no-underline
            -outline-offset-2 outline-ui-ring focus:bg-current/8 focus-visible:outline-2 noscript:hover:bg-current/8
            [&>svg]:size-4 [&>svg]:shrink-0
            """)
        .When(i => !i.Danger, "[&>svg]:text-ui-muted")
        .When(i => i.Danger, "text-ui-danger-accent focus:text-ui-danger-text")
        .When(i => i.Disabled, "cursor-not-allowed opacity-50 forced-colors:text-[GrayText]")
        .When(i => i.IsUnchecked, "ps-8"));

    /// <summary>The name of an icon to show before the text.</summary>
    public string? Icon { get; set; }

    /// <summary>Sends a POST request to the URL, with an antiforgery token, instead of linking to it.</summary>
    public bool Post { get; set; }

    /// <summary>Styles the item as a destructive action.</summary>
    public bool Danger { get; set; }

    /// <summary>Disables the item.</summary>
    public bool Disabled { get; set; }

    /// <summary>Makes the item one of a set of choices, and sets whether it is the selected one.</summary>
    public bool? Checked { get; set; }

    private bool IsUnchecked => Checked == false;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var url = Disabled ? null : ResolveUrl(Context.Url);
        if (Post && !HasUrl)
        {
            throw new PropException("MenuItem has 'post' but nowhere to post. Give it 'href' or 'asp-action'.");
        }

        root.Set("role", Checked is null ? "menuitem" : "menuitemradio").Set("aria-checked", Checked);
        root.Append(Checked == true ? Icons.Check : null, IconSet.HtmlOf(this, Icon), Content);
        if (url is not null && !Post)
        {
            root.Tag = "a";
            root.Set("href", url);
            return;
        }

        root.Tag = "button";
        root.Set("type", "button").Set("aria-disabled", Disabled ? true : null);
        if (url is null || PostForm.For(this, root, url) is not { } form) return;
        if (this.FindParent<Menu>() is { } menu) (menu.Forms ??= []).Add(form);
        else root.Append(form);
    }
}
