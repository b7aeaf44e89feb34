namespace UiKit.Previews;

internal sealed class GreeterPreview : Preview<Greeter>
{
    public Greeter Default() => new() { Cta = "Greet" };

    public Greeter OwnButton() => new() { Trigger = new Button { Text = "Say hello", ClickedText = "Start again", Color = ButtonColor.Secondary } };
}
