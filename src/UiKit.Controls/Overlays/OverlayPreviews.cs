using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Actions")]
internal sealed class MenuPreview : Preview<Menu>;

[Category("Overlays")]
internal sealed class PopoverPreview : Preview<Popover>
{
    public Popover Default() => new() { Trigger = "Delivery", Content = "Orders placed by 14:00 ship the same day." };
}

[Category("Overlays")]
internal sealed class TooltipPreview : Preview<Tooltip>
{
    public Tooltip Default() => new()
    {
        Text = "Sends the invoice by email",
        Placement = Placement.BottomStart,
        Content = new Button { Text = "Send", Color = ButtonColor.Light, Border = true },
    };
}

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

[Category("Overlays")]
internal sealed class ConfirmPreview : Preview<Confirm>
{
    public Confirm Default() => new() { Title = "Delete order 1042?", Content = "This cannot be undone." };
}
