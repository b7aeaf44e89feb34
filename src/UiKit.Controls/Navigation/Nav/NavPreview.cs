using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Navigation")]
internal sealed class NavPreview : Preview<Nav>
{
    public Nav Default() => new()
    {
        Class = "max-w-56",
        Items =
        [
            new NavLink { Href = "#home", Icon = "house", Content = "Home" },
            new NavLink { Href = "#orders", Icon = "package", Badge = "12", Current = true, Content = "Orders" },
            new NavGroup { Label = "Settings", Items = [new() { Href = "#team", Icon = "users", Content = "Team" }] },
        ],
    };
}
