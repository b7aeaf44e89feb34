using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Overlays")]
internal sealed class ConfirmPreview : Preview<Confirm>
{
    public Confirm Default() => new() { Title = "Delete order 1042?", Content = "This cannot be undone." };

    public Confirm WithPhrase() =>
        new() { Title = "Delete Fern Bakery?", Content = "Its orders go with it.", Phrase = "Fern Bakery" };
}
