using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// One fact of a <see cref="DescriptionList"/>. Its content is the value, and a dash stands for none.
/// </summary>
[HtmlTargetElement("ui-description")]
public class Description : UiComponent
{
    /// <summary>The classes of each part.</summary>
    public static readonly ClassVariants<Description, Part> Variants = new(v => v
        .Base("flex min-w-0 flex-wrap gap-x-4 gap-y-1 border-ui-border")
        .Base(Part.Term, "w-32 max-w-full font-normal wrap-anywhere text-ui-muted")
        .Base(Part.Value, "min-w-0 flex-[1_1_8rem] wrap-anywhere"));

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>The term.</summary>
        Term,

        /// <summary>The value.</summary>
        Value,
    }

    /// <summary>What the fact is about.</summary>
    [Required]
    public string? Term { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Append(
        this.Part(Part.Term).Element("dt", Term),
        this.Part(Part.Value).Element("dd", Content ?? (object)"—"));
}
