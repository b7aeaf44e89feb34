using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Components;

namespace UiKit;

/// <summary>A native dialog with the button that opens it. It has the actions <c>open</c> and <c>close</c>, and sends <c>ui-modal:opened</c> and <c>ui-modal:closed</c>.</summary>
[HtmlTargetElement("ui-modal")]
public class Modal : UiComponent
{
    /// <summary>The classes of each variant.</summary>
    public static readonly ClassVariants<Modal, Part> Variants = new(v => v
        .Base("inline-block")
        .Base(Part.Dialog, "m-auto w-[calc(100%-2rem)] rounded-2xl text-start text-sm wrap-break-word shadow-xl backdrop:bg-gray-950/60 " + Looks.Surface)
        .Base(Part.Dialog, "transition-opacity motion-reduce:transition-none starting:opacity-0")
        .Base(Part.Close, "absolute inset-e-4 top-4 size-8 text-lg " + Looks.IconButton)
        .Base(Part.Header, "ps-6 pe-14 pt-5 text-lg font-semibold")
        .Base(Part.Body, "px-6 pt-3 pb-6 nth-2:pe-14 nth-2:pt-5.5")
        .Base(Part.Footer, "flex flex-wrap justify-end gap-3 border-t border-gray-200 bg-gray-50 px-6 py-4 dark:border-gray-800 dark:bg-gray-950")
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
