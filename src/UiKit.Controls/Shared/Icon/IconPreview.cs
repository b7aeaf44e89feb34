using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Content")]
internal sealed class IconPreview : Preview<Icon>
{
    public Icon Default() => new() { Name = "package", Class = "size-6" };

    public Icon Labelled() => new() { Name = "circle-check", Label = "Paid", Class = "size-6 text-ui-success-accent" };
}
