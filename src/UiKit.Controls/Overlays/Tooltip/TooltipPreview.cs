using System.ComponentModel;

namespace UiKit.Controls.Previews;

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
