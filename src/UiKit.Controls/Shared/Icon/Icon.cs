using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A Lucide icon or one of the app's own, rendered as inline SVG in the size and color of the surrounding text.
/// </summary>
[HtmlTargetElement("ui-icon")]
public class Icon : UiComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<Icon> Variants = new(v => v
        .Base("inline-block size-[1.15em] shrink-0 align-[-0.2em]")
        .When(i => i.Mirrored, "rtl:-scale-x-100"));

    /// <summary>
    /// The icon's name at lucide.dev, such as <c>trash-2</c>, or a name that was passed to <c>AddUiKitIcon</c>.
    /// </summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>
    /// The accessible name, for an icon that has no text beside it. Without it, screen readers skip the icon.
    /// </summary>
    public string? Label { get; set; }

    /// <summary>Mirrors the icon in right-to-left text, as for an arrow that means "next".</summary>
    public bool Mirrored { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var shape = IconSet.Find(this, Name!);
        root.Tag = "svg";
        foreach (var (name, value) in shape.Attributes) root.Set(name, value);
        if (string.IsNullOrEmpty(Label)) root.Set("aria-hidden", true);
        else root.Set("role", "img").Set("aria-label", Label);
        root.Append(shape.Inside, Content);
    }
}
