using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A dropdown menu of <c>ui-menu-item</c> and <c>ui-menu-separator</c> tags.
/// It can also contain a <c>ui-confirm</c>, <c>ui-modal</c> or <c>ui-drawer</c> whose trigger is a menu item.
/// </summary>
/// <remarks>
/// Keys: Enter, Space and Down open it on the first item, and Up on the last. Up, Down, Home, End and letters move.
/// Enter or Space chooses. Escape and Tab close it.
/// </remarks>
[HtmlTargetElement("ui-menu")]
[SeenByChildren]
public class Menu : TriggeredComponent
{
    /// <summary>The component's Tailwind classes, by variant and style slot.</summary>
    public static new readonly ClassVariants<Menu, Part> Variants = TriggeredComponent.Variants.Extend<Menu>(v => v
        .Base(Part.Panel, "min-w-40 flex-col overflow-x-hidden p-1 open:flex")
        .Base(Part.Panel, KeepsItsDialogs));

    /// <summary>
    /// A dialog that is written in the menu must outlast it, so the closed menu is then only invisible.
    /// </summary>
    private const string KeepsItsDialogs = "has-[dialog[open]]:flex not-open:invisible [&_dialog]:visible";

    /// <summary>The forms of its items that post, since a button cannot hold one.</summary>
    internal List<UiElement>? Forms { get; set; }

    /// <inheritdoc />
    protected override void Build(UiElement root)
    {
        var panel = Begin(root, "menu", Icons.ChevronDown);
        root.Append(panel.Element("div", Content), Forms);
    }
}
