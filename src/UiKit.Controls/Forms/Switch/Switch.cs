using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>A field for a <c>bool</c> that turns something on or off.</summary>
[HtmlTargetElement("ui-switch")]
public class Switch : Checkbox
{
    /// <summary>The classes of each part.</summary>
    public static new readonly ClassVariants<Switch, Part> Variants = Checkbox.Variants.Extend<Switch>(v => v
        .Base(Part.Control, "h-5 w-9 rounded-full bg-ui-input forced-colors:appearance-none")
        .Base(Part.Icon, """
            inset-auto inset-s-0.5 block size-4 rounded-full bg-white forced-colors:bg-[CanvasText]
            peer-checked:inset-s-4.5 transition-[inset] motion-reduce:transition-none
            """));

    private protected override string Role => "switch";

    private protected override HtmlString? Indicator => null;
}
