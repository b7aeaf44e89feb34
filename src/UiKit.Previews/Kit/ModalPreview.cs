using System.ComponentModel;

namespace UiKit.Previews;

[Category("Overlays")]
internal sealed class ModalPreview : Preview<Modal>
{
    public Modal Default() =>
        new() { Trigger = "Show the terms", Header = "Terms", Body = "Orders ship within two working days." };

    public Modal OpenAtOnce() => new()
    {
        Open = true,
        Label = "Welcome",
        Body = "This dialog has no header, and opened by itself.",
        Size = ModalSize.Small,
    };
}
