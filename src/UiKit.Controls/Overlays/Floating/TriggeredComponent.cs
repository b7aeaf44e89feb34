using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// The base class of floating panels that a button opens.
/// The panel is a native popover, so it works without JavaScript.
/// </summary>
public abstract class TriggeredComponent : FloatingComponent
{
    /// <summary>The Tailwind classes that menus and popovers share.</summary>
    public static new readonly ClassVariants<TriggeredComponent, Part> Variants =
        FloatingComponent.Variants.Extend<TriggeredComponent>(v => v
            .Base(Part.Button, $"""
                inline-flex size-8 cursor-pointer items-center justify-center rounded-ui-sm text-base text-ui-muted
                hover:bg-current/10 outline-ui-ring focus-visible:outline-2 {Looks.Touch}
                """)
            .Base(Part.Panel, $"""
                overflow-y-auto rounded-ui shadow-lg outline-none
                {Looks.Raised}
                """));

    /// <summary>The button that opens the panel, or the text for one. The default is an icon button.</summary>
    [HtmlAttributeNotBound]
    public Slot? Trigger { get; set; }

    /// <summary>The name of the icon to show when there is no trigger. The default is three dots.</summary>
    public string? Icon { get; set; }

    /// <summary>The accessible name of the button when there is no trigger. The default is "More".</summary>
    public string? Label { get; set; }

    /// <summary>Adds the trigger to the root, and returns the attributes of the panel.</summary>
    private protected UiAttributes Begin(UiElement root, string role, HtmlString? arrow)
    {
        var panelId = this.ElementId("panel");
        var triggerId = Trigger?.Attributes["id"] as string ?? this.ElementId("trigger");
        var wiring = (Trigger is null ? this.Part(Part.Button) : this.Wire())
            .Set("type", "button")
            .Set("popovertarget", panelId)
            .Set("aria-haspopup", role);
        var panel = this.Part(Part.Panel).Set("id", panelId).Set("popover", true).Set("role", role);
        if (Trigger is null)
        {
            var label = Label ?? this.Localize("More");
            var icon = IconSet.HtmlOf(this, Icon) ?? Icons.Ellipsis;
            root.Append(wiring.Set("aria-label", label).Element("button", icon));
            return panel.Set("aria-label", label);
        }

        root.Append(Trigger.AsTrigger(wiring.Set("id", triggerId), after: arrow));
        return Label is null ? panel.Set("aria-labelledby", triggerId) : panel.Set("aria-label", Label);
    }
}
