using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Feedback")]
internal sealed class ProgressPreview : Preview<Progress>
{
    public Progress Default() => new() { Label = "Importing orders", Value = 64 };

    public Progress Unknown() => new() { Label = "Preparing the export" };
}
