using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A <see cref="Modal"/> that slides in from an edge of the window.
/// It raises <c>ui-drawer:opened</c> and <c>ui-drawer:closed</c>.
/// </summary>
/// <remarks>Keys: Tab stays inside it. Escape closes it, and returns the focus.</remarks>
[HtmlTargetElement("ui-drawer")]
public class Drawer : Modal
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<Drawer, Part> Variants = Modal.Variants.Extend<Drawer>(v => v
        .Base(Part.Dialog, "rounded-none border-0 transition-[translate] duration-200 starting:opacity-100")
        .Base(Part.Body, "flex-1")
        .When(d => d.Side == DrawerSide.End, s => s
            .Slot(Part.Dialog, "ms-auto me-0 h-dvh max-h-none border-s")
            .Slot(Part.Dialog, "starting:translate-x-full rtl:starting:-translate-x-full"))
        .When(d => d.Side == DrawerSide.Start, s => s
            .Slot(Part.Dialog, "ms-0 me-auto h-dvh max-h-none border-e")
            .Slot(Part.Dialog, "starting:-translate-x-full rtl:starting:translate-x-full"))
        .When(d => d.Side == DrawerSide.Bottom, s => s
            .Slot(Part.Dialog, "mb-0 w-full rounded-t-ui-xl border-x border-t starting:translate-y-full")));

    /// <summary>The edge that the drawer slides in from.</summary>
    public DrawerSide Side { get; set; }
}
