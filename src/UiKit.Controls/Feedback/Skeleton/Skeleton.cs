using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Holds the place of what is still loading. Screen readers skip it, so mark what it stands in for <c>aria-busy</c>.
/// </summary>
[HtmlTargetElement("ui-skeleton")]
public class Skeleton : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Skeleton, Part> Variants = new(v => v
        .Base("motion-safe:animate-pulse")
        .Base(Part.Line, "h-3.5 rounded-ui-sm not-first:last:w-3/5 " + Fill)
        .When(s => s.Shape == SkeletonShape.Text, "flex w-full flex-col gap-2.5")
        .When(s => s.Shape == SkeletonShape.Block, "h-24 w-full rounded-ui-lg " + Fill)
        .When(s => s.Shape == SkeletonShape.Circle, "size-10 shrink-0 rounded-full " + Fill));

    private const string Fill = "bg-ui-border forced-colors:outline-1";

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root.</summary>
        Base,

        /// <summary>Each line of text.</summary>
        Line,
    }

    /// <summary>What it stands in for. A class gives it another size.</summary>
    public SkeletonShape Shape { get; set; }

    /// <summary>How many lines of text.</summary>
    [Range(1, 100)]
    public int Lines { get; set; } = 1;

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        root.Set("aria-hidden", true);
        if (Shape == SkeletonShape.Text)
        {
            root.Append(Enumerable.Repeat(this.Part(Part.Line).Element("div"), Lines), Content);
        }
    }
}
