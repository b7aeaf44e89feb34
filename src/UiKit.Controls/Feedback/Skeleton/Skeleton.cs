using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A placeholder for content that is still loading.</summary>
/// <remarks>Screen readers skip it, so set <c>aria-busy</c> on the element whose content is loading.</remarks>
[HtmlTargetElement("ui-skeleton")]
public class Skeleton : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Skeleton, Part> Variants = new(v => v
        .Base("motion-safe:animate-pulse")
        .Base(Part.Line, "h-3.5 rounded-ui-sm not-first:last:w-3/5 " + Fill)
        .When(s => s.Shape == SkeletonShape.Text, "flex w-full flex-col gap-2.5")
        .When(s => s.Shape == SkeletonShape.Block, "h-24 w-full rounded-ui-lg " + Fill)
        .When(s => s.Shape == SkeletonShape.Circle, "size-10 shrink-0 rounded-full " + Fill));

    private const string Fill = "bg-ui-border forced-colors:outline-1";

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>Each line of text.</summary>
        Line,
    }

    /// <summary>The kind of content that it represents. Use a class to change its size.</summary>
    public SkeletonShape Shape { get; set; }

    /// <summary>The number of text lines.</summary>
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
