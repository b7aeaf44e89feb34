using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>A short label, such as a status or a tag.</summary>
/// <remarks>Keys: Enter or Space on its button removes it, and the focus moves on.</remarks>
/// <remarks>Events: remove is raised before the badge is removed, and can be canceled.</remarks>
[HtmlTargetElement("ui-badge")]
[RuntimeViewComponent]
public class Badge : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Badge, Part> Variants = new(v => v
        .Base("inline-flex max-w-full items-center gap-0.5 align-middle font-medium wrap-anywhere " + Looks.ForcedEdge)
        .Base(Part.Remove, $"""
            -my-1 size-6 pointer-coarse:-mx-2.5 pointer-coarse:-my-3.5 noscript:hidden {Looks.IconButton}
            """)
        .When(b => b.Color == BadgeColor.Gray, "bg-ui-subtle text-ui-label dark:bg-ui-subtle dark:text-ui-label")
        .When(b => b.Color == BadgeColor.Primary,
            "bg-ui-primary-tint text-ui-primary-strong dark:bg-ui-primary-tint dark:text-ui-primary-strong")
        .When(b => b.Color == BadgeColor.Blue,
            "bg-ui-info-tint text-ui-info-text dark:bg-ui-info-tint dark:text-ui-info-text")
        .When(b => b.Color == BadgeColor.Green,
            "bg-ui-success-tint text-ui-success-text dark:bg-ui-success-tint dark:text-ui-success-text")
        .When(b => b.Color == BadgeColor.Yellow,
            "bg-ui-warning-tint text-ui-warning-text dark:bg-ui-warning-tint dark:text-ui-warning-text")
        .When(b => b.Color == BadgeColor.Red,
            "bg-ui-danger-tint text-ui-danger-text dark:bg-ui-danger-tint dark:text-ui-danger-text")
        .When(b => b.Size == BadgeSize.Base, "px-2.5 py-1 text-xs")
        .When(b => b.Size == BadgeSize.Large, "px-3 py-1 text-sm")
        .When(b => b.Shape == BadgeShape.Pill, s => s.Slot(Part.Base, "rounded-full").Slot(Part.Remove, "rounded-full"))
        .When(b => b.Shape == BadgeShape.Rounded, "rounded-ui-sm")
        .When(b => b.Removable && b.Size == BadgeSize.Base, "pe-0")
        .When(b => b.Removable && b.Size == BadgeSize.Large, "pe-0.5"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The remove button.</summary>
        Remove,
    }

    /// <summary>The color of the badge.</summary>
    public BadgeColor Color { get; set; }

    /// <summary>The size of the badge.</summary>
    public BadgeSize Size { get; set; }

    /// <summary>The shape of the badge.</summary>
    public BadgeShape Shape { get; set; }

    /// <summary>Adds a button that removes the badge.</summary>
    public bool Removable { get; set; }

    /// <summary>The label, if there is no child content.</summary>
    public string? Text { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Tag = "span";
        root.Append(Content ?? (object?)Text);
        if (!Removable) root.WithoutIdleController("ui-badge");
        else root.Append(this.Part(Part.Remove).Action(On.Click, "remove").IconButton(RemoveLabel(), Icons.X));
    }

    private string RemoveLabel()
    {
        var words = Shared.WordsOf(Content, Text).Trim();
        if (words.Length == 0) return this.Localize("Remove");

        // An app may have translated only the bare word.
        var label = this.Localize("Remove {0}", words);
        return label == $"Remove {words}" ? $"{this.Localize("Remove")} {words}" : label;
    }
}
