using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A loading indicator, in the size and color of the surrounding text. Child content is shown beside it.
/// </summary>
[HtmlTargetElement("ui-spinner")]
public class Spinner : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Spinner, Part> Variants = new(v => v
        .Base("relative inline-flex items-center gap-2 align-middle")
        .Base(Part.Icon, "flex shrink-0 text-[1.15em] motion-safe:animate-ui-spin")
        .Base(Part.Label, "sr-only"));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The rotating icon.</summary>
        Icon,

        /// <summary>The text for screen readers.</summary>
        Label,
    }

    /// <summary>
    /// The text that screen readers announce when there is no child content. The default is "Loading".
    /// </summary>
    public string? Label { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Tag = "span";
        root.Set("role", "status");
        root.Append(
            this.Part(Part.Icon).Element("span", Icons.LoaderCircle),
            Content ?? (object)this.Part(Part.Label).Element("span", Label ?? this.Localize("Loading")));
    }
}
