using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// A native dialog with the button that opens it.
/// It has the actions <c>open</c> and <c>close</c>, and sends <c>ui-modal:opened</c> and <c>ui-modal:closed</c>.
/// </summary>
/// <remarks>Keys: Tab stays inside it. Escape closes it, and returns the focus.</remarks>
/// <remarks>
/// Events:
/// opened is sent once it shows.
/// closed is sent once it has closed.
/// </remarks>
[HtmlTargetElement("ui-modal")]
[RuntimeViewComponent]
public class Modal : UiComponent
{
    /// <summary>The classes of each variant.</summary>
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

    /// <summary>Its style slots.</summary>
    public enum Part
    {
        /// <summary>The root, around the trigger and the dialog.</summary>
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

    /// <summary>Its greatest width.</summary>
    public ModalSize Size { get; set; }

    /// <summary>Opens it as soon as it is on the page.</summary>
    [StimulusValue]
    public bool Open { get; set; }

    /// <summary>The name that screen readers hear, if there is no header.</summary>
    public string? Label { get; set; }

    /// <summary>What opens it: a button of your own, or the text for one.</summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <summary>Its title.</summary>
    [HtmlAttributeNotBound]
    public Slot? Header { get; set; }

    /// <summary>The main content. Plain child content goes here too.</summary>
    [HtmlAttributeNotBound]
    public Slot? Body { get; set; }

    /// <summary>Its buttons.</summary>
    [HtmlAttributeNotBound]
    public Slot? Footer { get; set; }
}
