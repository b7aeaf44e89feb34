using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A group of related fields under a legend.</summary>
[HtmlTargetElement("ui-fieldset")]
[SeenByChildren]
public class Fieldset : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Fieldset, Part> Variants = new(v => v
        .Base("min-w-0 text-sm text-ui-text")
        .Base(Part.Legend, "float-none w-auto text-base font-semibold wrap-anywhere")
        .Base(Part.Hint, "mt-1 wrap-anywhere text-ui-muted")
        .Base(Part.Fields, "mt-4 grid grid-cols-1 gap-5")
        .When(f => f.Columns, s => s.Slot(Part.Fields, "grid-cols-[repeat(auto-fit,minmax(min(14rem,100%),1fr))]")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>The legend.</summary>
        Legend,

        /// <summary>The hint.</summary>
        Hint,

        /// <summary>The wrapper of the fields.</summary>
        Fields,
    }

    /// <summary>The legend, which names the group.</summary>
    [Required]
    public string? Legend { get; set; }

    /// <summary>Help text under the legend.</summary>
    public string? Hint { get; set; }

    /// <summary>Lays the fields out in as many columns as fit.</summary>
    public bool Columns { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var hintId = string.IsNullOrEmpty(Hint) ? null : this.ElementId("hint");
        root.Tag = "fieldset";
        root.Set("aria-describedby", hintId);
        root.Append(
            this.Part(Part.Legend).Element("legend", Legend),
            hintId is null ? null : this.Part(Part.Hint).Set("id", hintId).Element("p", Hint),
            this.Part(Part.Fields).Element("div", Content));
    }
}
