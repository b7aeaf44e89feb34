using System.ComponentModel;

namespace UiKit.Previews;

[Category("Actions")]
internal sealed class ButtonPreview : Preview<Button>
{
    public Button Default() => new() { Text = "Save changes" };

    public Button Link() => new() { Text = "Read the guide", Href = "#guide", Color = ButtonColor.Dark, Border = true };

    public Button Toggling() => new() { Text = "Follow", ClickedText = "Following", Rounded = ButtonRounded.Full };

    public Button Busy() => new() { Text = "Saving", Busy = true };

    public Button DisabledLink() => new() { Text = "Download", Href = "#download", Disabled = true };
}
