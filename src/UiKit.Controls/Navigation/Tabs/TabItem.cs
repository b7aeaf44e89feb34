using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>One tab of <see cref="Tabs"/>. It holds a panel, or is a link if it has a URL.</summary>
[HtmlTargetElement("ui-tab")]
[ChildTag]
public class TabItem : LinkComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<TabItem, Part> Variants = new(v => v
        .When(t => !t.HasUrl, "min-w-0 rounded-ui-xs text-sm not-noscript:not-data-active:hidden " + Looks.Focus)
        .Base(Part.Heading, "mb-2 hidden text-base font-semibold noscript:block"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The heading above a panel, which is shown only without JavaScript.</summary>
        Heading,
    }

    /// <summary>The text of the tab.</summary>
    [Required]
    public string? Title { get; set; }

    /// <summary>The name of an icon to show before the title.</summary>
    public string? Icon { get; set; }

    /// <summary>A count or a short note after the title.</summary>
    public string? Badge { get; set; }

    /// <summary>
    /// Selects this tab. By default, the first panel or the link that matches the current URL is selected.
    /// </summary>
    public bool Selected { get; set; }

    /// <summary>Disables the tab.</summary>
    public bool Disabled { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var tabs = this.FindParent<Tabs>()
            ?? throw new PropException("A TabItem renders only as one of the items of Tabs.");
        var isChosen = tabs.Chosen == Identity;
        root.Set("data-active", isChosen ? "" : null);
        if (HasUrl)
        {
            root.Tag = "a";
            root.Class(tabs.Part(Tabs.Part.Tab)["class"] as string).Set("aria-current", isChosen ? "page" : null);
            if (Disabled) root.Set("role", "link").Set("aria-disabled", true);
            else root.Set("href", ResolveUrl(Context.Url));
            root.Append(tabs.FaceOf(this)).Append(Content);
            return;
        }

        var ids = tabs.IdsOf(this);
        root.Set("id", ids.Panel)
            .Set("role", "tabpanel")
            .Set("aria-labelledby", ids.Tab)
            .Set("tabindex", 0)
            .Set("hidden", Disabled);
        root.Append(this.Part(Part.Heading).Element("p", Title), Content);
    }
}
