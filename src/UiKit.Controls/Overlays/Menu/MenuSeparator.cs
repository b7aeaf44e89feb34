using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A line between the items of a <see cref="Menu"/>.</summary>
[HtmlTargetElement("ui-menu-separator")]
public class MenuSeparator : UiComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<MenuSeparator> Variants =
        new(v => v.Base("-mx-1 my-1 shrink-0 border-t border-inherit"));

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Set("role", "separator");
}
