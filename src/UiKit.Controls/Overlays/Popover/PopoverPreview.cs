using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Overlays")]
internal sealed class PopoverPreview : Preview<Popover>
{
    public Popover Default() => new() { Trigger = "Delivery", Content = "Orders placed by 14:00 ship the same day." };
}
