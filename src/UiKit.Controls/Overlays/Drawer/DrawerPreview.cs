using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Overlays")]
internal sealed class DrawerPreview : Preview<Drawer>
{
    public Drawer Default() => new()
    {
        Size = ModalSize.Small,
        Trigger = "Show the basket",
        Header = "Basket",
        Content = "Two desks and a lamp.",
        Footer = new Button { Text = "Check out" },
    };
}
