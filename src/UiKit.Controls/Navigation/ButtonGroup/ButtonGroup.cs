using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>Joins buttons in a row. It also joins the trigger buttons of menus and dialogs.</summary>
[HtmlTargetElement("ui-button-group")]
public class ButtonGroup : UiComponent
{
    /// <summary>The Tailwind classes of the root element.</summary>
    public static readonly ClassVariants<ButtonGroup> Variants = new(v => v
        .Base("isolate inline-flex max-w-full *:not-first:-ms-px *:focus-within:z-10 [&>div>button]:h-full")
        .Base("[&>:not(:first-child)]:rounded-s-none [&>:not(:last-child)]:rounded-e-none")
        .Base("[&>div:not(:first-child)>button]:rounded-s-none [&>div:not(:last-child)>button]:rounded-e-none"));

    /// <summary>The accessible name of the group.</summary>
    public string? Label { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root) => root.Set("role", "group").Set("aria-label", Label);
}
