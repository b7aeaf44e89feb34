using System.ComponentModel;

namespace UiKit.Widgets.Previews;

[Category("Navigation")]
internal sealed class CommandPalettePreview : Preview<CommandPalette>
{
    public CommandPalette Default() => new()
    {
        Items =
        [
            new("Orders", "#orders") { Group = "Pages" },
            new("Customers", "#customers") { Group = "Pages" },
            new("Alder Books", "#alder") { Group = "Customers", Description = "Oslo" },
            new("Birch Cycles", "#birch") { Group = "Customers", Description = "Lima" },
        ],
    };
}
