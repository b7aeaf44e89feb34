using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Says that something is under way. It has the size and colour of the text around it, and its content shows beside it.
/// </summary>
[HtmlTargetElement("ui-spinner")]
public class Spinner : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<Spinner, Part> Variants = new(v => v
        .Base("relative inline-flex items-center gap-2 align-middle")
        .Base(Part.Icon, "flex shrink-0 text-[1.15em] motion-safe:animate-ui-spin")
        .Base(Part.Label, "sr-only"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>What turns.</summary>
        Icon,

        /// <summary>The words for screen readers.</summary>
        Label,
    }

    /// <summary>What screen readers hear if there is no content; "Loading" unless given.</summary>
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
