using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A Lucide icon, or one of the app's own, as inline SVG. It has the size and colour of the text around it.
/// </summary>
[HtmlTargetElement("ui-icon")]
public class Icon : UiComponent
{
    /// <summary>The classes of its root.</summary>
    public static readonly ClassVariants<Icon> Variants = new(v => v
        .Base("inline-block size-[1.15em] shrink-0 align-[-0.2em]")
        .When(i => i.Mirrored, "rtl:-scale-x-100"));

    /// <summary>Its name at lucide.dev, such as <c>trash-2</c>, or one given to <c>AddUiKitIcon</c>.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>What it means, if no text beside it says so. Without this, screen readers skip it.</summary>
    public string? Label { get; set; }

    /// <summary>Flips it in right-to-left text, as an arrow that means "next" should be.</summary>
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
