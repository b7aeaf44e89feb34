using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A list of terms and values, written as <c>ui-description</c> tags.
/// Each term is beside its value, or above it when space is short.
/// </summary>
[HtmlTargetElement("ui-description-list")]
public class DescriptionList : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<DescriptionList> Variants = new(v => v
        .Base("min-w-0 text-sm text-ui-text")
        .When(l => !l.Columns, "*:py-3 *:not-first:border-t *:first:pt-0 *:last:pb-0")
        .When(l => l.Columns,
            "grid grid-cols-[repeat(auto-fill,minmax(min(11rem,100%),1fr))] gap-6 *:flex-col *:*:flex-none"));

    /// <summary>Lays the items out in columns, with each term above its value.</summary>
    public bool Columns { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Tag = "dl";
}
