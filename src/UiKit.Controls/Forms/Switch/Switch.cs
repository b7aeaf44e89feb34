using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A toggle switch for a <c>bool</c> property.</summary>
[HtmlTargetElement("ui-switch")]
public class Switch : Checkbox
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static new readonly ClassVariants<Switch, Part> Variants = Checkbox.Variants.Extend<Switch>(v => v
        .Base(Part.Control, "h-5 w-9 rounded-full bg-ui-input forced-colors:appearance-none")
        .Base(Part.Icon, """
            inset-auto inset-s-0.5 block size-4 rounded-full bg-white forced-colors:bg-[CanvasText]
            peer-checked:inset-s-4.5 transition-[inset] motion-reduce:transition-none
            """));

    private protected override string Role => "switch";

    private protected override HtmlString? Indicator => null;
}
