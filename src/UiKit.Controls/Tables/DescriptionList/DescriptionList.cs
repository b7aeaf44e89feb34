using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// Facts about one thing, as <c>ui-description</c> tags: each term beside its value, or over it where there is no room.
/// </summary>
[HtmlTargetElement("ui-description-list")]
public class DescriptionList : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<DescriptionList> Variants = new(v => v
        .Base("min-w-0 text-sm text-ui-text")
        .When(l => !l.Columns, "*:py-3 *:not-first:border-t *:first:pt-0 *:last:pb-0")
        .When(l => l.Columns,
            "grid grid-cols-[repeat(auto-fill,minmax(min(11rem,100%),1fr))] gap-6 *:flex-col *:*:flex-none"));

    /// <summary>Puts the facts side by side, each term over its value.</summary>
    public bool Columns { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Tag = "dl";
}
