using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// A modal dialog with the button that opens it, built on the native <c>dialog</c> element.
/// Its Stimulus controller has the actions <c>open</c> and <c>close</c>.
/// </summary>
/// <remarks>Keys: Tab stays inside it. Escape closes it, and returns the focus.</remarks>
/// <remarks>Events: opened is raised after it opens. closed is raised after it closes.</remarks>
[HtmlTargetElement("ui-modal")]
[RuntimeViewComponent]
public class Modal : UiComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static readonly ClassVariants<Modal, Part> Variants = new(v => v
        .Base("inline-block")
        .Base(Part.Dialog, $"""
            {Looks.Overlay}
            pointer-events-auto m-auto w-[calc(100%-2rem)] flex-col rounded-ui-xl text-sm wrap-break-word shadow-xl
            open:flex {Looks.Raised}
            transition-opacity backdrop:bg-black/55 motion-reduce:transition-none starting:opacity-0
            print:absolute print:mt-0 print:max-h-none print:shadow-none print:backdrop:bg-white
            noscript:not-open:has-data-ui-failed:relative noscript:not-open:has-data-ui-failed:flex
            """)
        .Base(Part.Close, $"""
            absolute inset-e-4 top-4 size-8 text-lg pointer-coarse:inset-e-2.5 pointer-coarse:top-2.5
            {Looks.IconButton}
            """)
        .Base(Part.Header, "shrink-0 ps-6 pe-14 pt-5 pb-2 text-lg font-semibold")
        .Base(Part.Body, "min-h-12 overflow-y-auto px-6 pt-1 pb-6 -outline-offset-2 nth-2:pe-14 nth-2:pt-5.5")
        .Base(Part.Footer, "flex shrink-0 flex-wrap justify-end gap-3 border-t bg-ui-background px-6 py-4")
        .Base(Part.Footer, "dark:bg-ui-surface " + Looks.Line)
        .When(m => m.Size == ModalSize.Small, s => s.Slot(Part.Dialog, "max-w-sm"))
        .When(m => m.Size == ModalSize.Medium, s => s.Slot(Part.Dialog, "max-w-lg"))
        .When(m => m.Size == ModalSize.Large, s => s.Slot(Part.Dialog, "max-w-3xl")));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element, around the trigger and the dialog.</summary>
        Base,

        /// <summary>The dialog.</summary>
        Dialog,

        /// <summary>The close button.</summary>
        Close,

        /// <summary>The header.</summary>
        Header,

        /// <summary>The body.</summary>
        Body,

        /// <summary>The footer.</summary>
        Footer,
    }

    /// <summary>The maximum width of the dialog.</summary>
    public ModalSize Size { get; set; }

    /// <summary>Opens the dialog as soon as it is on the page.</summary>
    [StimulusValue]
    public bool Open { get; set; }

    /// <summary>The accessible name, for a dialog that has no header.</summary>
    public string? Label { get; set; }

    /// <summary>The button that opens the dialog, or the text for one.</summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <summary>The title of the dialog.</summary>
    [HtmlAttributeNotBound]
    public Slot? Header { get; set; }

    /// <summary>The main content. Child content outside a slot goes here too.</summary>
    [HtmlAttributeNotBound]
    public Slot? Body { get; set; }

    /// <summary>The dialog's buttons.</summary>
    [HtmlAttributeNotBound]
    public Slot? Footer { get; set; }
}
