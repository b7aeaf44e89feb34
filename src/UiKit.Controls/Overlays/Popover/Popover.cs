using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A button that opens a small panel with any content.
/// Its Stimulus controller has the actions <c>open</c> and <c>close</c>.
/// </summary>
/// <remarks>
/// Keys: Enter or Space opens it, and Tab moves into it. Escape closes it, and so does moving the focus out.
/// </remarks>
[HtmlTargetElement("ui-popover")]
public class Popover : TriggeredComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<Popover, Part> Variants =
        TriggeredComponent.Variants.Extend<Popover>(v => v
            .Base(Part.Panel, "min-w-56 p-4 wrap-break-word"));

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var panel = Begin(root, "dialog", arrow: null);
        root.Append(panel.Set("tabindex", -1).Element("div", Content));
    }
}
