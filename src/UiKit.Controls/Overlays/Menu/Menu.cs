using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls;

/// <summary>
/// A button with a list of actions, as <c>ui-menu-item</c> and <c>ui-menu-separator</c> tags.
/// A <c>ui-confirm</c>, <c>ui-modal</c> or <c>ui-drawer</c> may stand among them, with an item as its trigger.
/// </summary>
/// <remarks>
/// Keys: Enter, Space and Down open it on the first item, and Up on the last. Up, Down, Home, End and letters move.
/// Enter or Space chooses. Escape and Tab close it.
/// </remarks>
[HtmlTargetElement("ui-menu")]
[SeenByChildren]
public class Menu : TriggeredComponent
{
    /// <summary>The classes of each variant.</summary>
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
