using System.ComponentModel;

namespace UiKit.Previews;

[Category("Content")]
internal sealed class GreeterPreview : Preview<Greeter>
{
    public Greeter Default() => new() { Cta = "Greet" };

    public Greeter OwnButton() => new()
    {
        Trigger = new Button { Text = "Say hello", ClickedText = "Start again", Color = ButtonColor.Secondary },
    };
}
