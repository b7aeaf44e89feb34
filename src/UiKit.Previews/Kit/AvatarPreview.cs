using System.ComponentModel;

namespace UiKit.Previews;

[Category("Data")]
internal sealed class AvatarPreview : Preview<Avatar>
{
    public Avatar Default() => new() { Name = "Design Team" };

    public Avatar Picture() =>
        new() { Name = "Design Team", Url = "sample.svg", Size = AvatarSize.XLarge, Border = true };
}
