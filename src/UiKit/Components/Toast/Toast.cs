using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UiKit.Rendering;
using UiKit.TagHelpers;

namespace UiKit;

/// <summary>
/// Shows temporary notifications in a corner of the window. Put one in the layout.
/// It shows the messages from <c>TempData.AddToast</c>, from its <c>message</c> slot, and from <c>ui-toast:show</c>
/// events.
/// </summary>
/// <remarks>Keys: Tab moves to a message's dismiss button, which pauses its timeout.</remarks>
/// <remarks>Events: show is for your own JavaScript to dispatch on the window, with a message and a type.</remarks>
[HtmlTargetElement("ui-toast")]
[RuntimeViewComponent]
public class Toast : UiComponent
{
    /// <summary>The component's Tailwind classes, by style slot.</summary>
    public static readonly ClassVariants<Toast, Part> Variants = new(v => v
        .Base(Looks.Overlay)
        .Base("pointer-events-none fixed inset-s-auto inset-e-0 top-auto")
        .Base("bottom-0 z-50 flex max-h-dvh w-full max-w-sm flex-col gap-2")
        .Base("overflow-y-auto bg-transparent p-4 text-inherit noscript:static print:hidden")

        // A table's bulk actions are at the bottom of the window while it has selected rows.
        .Base("[body:has([data-ui-table-target=row]:checked)_&]:top-0")
        .Base("[body:has([data-ui-table-target=row]:checked)_&]:bottom-auto")
        .Base(Part.Message, "pointer-events-auto flex items-start")
        .Base(Part.Message, "gap-3 rounded-ui-lg p-4 text-sm shadow-md " + Looks.Raised)
        .Base(Part.Message, "transition-opacity motion-reduce:transition-none starting:opacity-0")
        .Base(Part.Icon, "flex shrink-0 text-xl")
        .Base(Part.Text, "min-w-0 flex-1 wrap-anywhere " + Looks.Text)
        .Base(Part.Close, $"""
            -m-1 size-7 text-base pointer-coarse:-m-3 noscript:hidden
            {Looks.IconButton} {Looks.Muted}
            """));

    /// <summary>The component's style slots, which a caller restyles with <c>class-*</c> attributes.</summary>
    public enum Part
    {
        /// <summary>The root element.</summary>
        Base,

        /// <summary>Each message.</summary>
        Message,

        /// <summary>A message's icon.</summary>
        Icon,

        /// <summary>A message's text.</summary>
        Text,

        /// <summary>A message's dismiss button.</summary>
        Close,
    }

    /// <summary>
    /// How long a message is shown, in milliseconds.
    /// The timer pauses on hover and focus. 0 shows it until it is dismissed.
    /// </summary>
    [Range(0, int.MaxValue)]
    [StimulusValue]
    public int Timeout { get; set; } = 6000;

    /// <summary>Messages from the server, each with a <c>type</c>.</summary>
    [HtmlAttributeNotBound]
    [SlotName("message")]
    public IReadOnlyList<ToastMessage>? Messages { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        // What a cache tag keeps is shown to other people too.
        var waiting = CacheIdsTagHelper.Keeps(CurrentRender!) ? [] : UiToastExtensions.Take(ViewContext);
        if (waiting.Length > 0) Messages = [.. Messages ?? [], .. waiting];
        root.Set("role", "status").Set("aria-live", "polite").Set("aria-atomic", false)
            .Action(On.Event<Toast>("show").Window(), "show")
            .Action(On.Event("turbo:before-cache").Document(), "clear");
    }
}
