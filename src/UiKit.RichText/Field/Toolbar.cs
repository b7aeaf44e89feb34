using UiKit.Controls;
using Part = UiKit.Controls.FieldComponent.Part;

namespace UiKit.RichText;

/// <summary>The editor's buttons. commands.js says what each does.</summary>
internal static class Toolbar
{
    private static readonly Tool[][] Groups =
    [
        [
            new("bold", "bold", "Bold", IsToggle: true),
            new("italic", "italic", "Italic", IsToggle: true),
            new("link", "link", "Link"),
        ],
        [
            new("heading", "heading-1", "Heading", IsToggle: true),
            new("subheading", "heading-2", "Subheading", IsToggle: true),
            new("bullets", "list", "Bulleted list", IsToggle: true),
            new("numbers", "list-ordered", "Numbered list", IsToggle: true),
            new("quote", "text-quote", "Quote", IsToggle: true),
            new("table", "table", "Insert a table"),
        ],
        [new("undo", "undo-2", "Undo"), new("redo", "redo-2", "Redo")],
    ];

    /// <summary>These show only while the cursor is in a table.</summary>
    private static readonly Tool[] TableTools =
    [
        new("addRow", "between-horizontal-start", "Add a row"),
        new("addColumn", "between-vertical-start", "Add a column"),
        new("removeRow", "fold-vertical", "Remove row"),
        new("removeColumn", "fold-horizontal", "Remove column"),
        new("removeTable", "grid-2x2-x", "Remove table"),
    ];

    public static UiElement For(RichTextField field, UiFieldMarkup markup)
    {
        UiElement ButtonFor(Tool tool) => field.Part(Part.Button)
            .Set("type", "button")
            .Set("tabindex", -1)
            .Set("aria-label", field.Localize(tool.Label))
            .Set("title", field.Localize(tool.Label))
            .Set("aria-pressed", tool.IsToggle ? false : null)
            .Set("data-command", tool.Command)
            .Element(
                "button",
                new Icon { Name = tool.Icon, Class = tool.Command is "undo" or "redo" ? "rtl:-scale-x-100" : null });
        UiElement Group(Tool[] tools, UiAttributes group) =>
            group.Class("flex flex-wrap gap-0.5 max-sm:contents [&[hidden]]:hidden")
                .Element("div", Array.ConvertAll(tools, ButtonFor));

        return field.Part(Part.Options)
            .Set("role", "toolbar")
            .Set("aria-label", $"{field.Localize("Formatting")}: {markup.LabelText}")
            .Target("toolbar")
            .Action(On.Click, "run")
            .Action(On.KeyDown(), "pressInToolbar")
            .Action(On.Event("mousedown"), "keepFocus")
            .Element(
                "div",
                Array.ConvertAll(Groups, tools => Group(tools, field.Wire())),
                Group(TableTools, field.Wire().Set("hidden", true).Target("tableTools")));
    }

    private sealed record Tool(string Command, string Icon, string Label, bool IsToggle = false);
}
