using System.ComponentModel;

namespace UiKit.Previews;

[Category("Data")]
internal sealed class BadgePreview : Preview<Badge>
{
    public Badge Default() => new() { Text = "Draft" };

    public Badge Removable() => new() { Text = "In stock", Color = BadgeColor.Green, Removable = true };
}
