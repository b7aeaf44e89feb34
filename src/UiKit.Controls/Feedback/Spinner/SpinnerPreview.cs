using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Feedback")]
internal sealed class SpinnerPreview : Preview<Spinner>
{
    public Spinner Default() => new() { Content = "Saving" };
}
