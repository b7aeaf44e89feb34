using System.ComponentModel;

namespace UiKit.Controls.Previews;

[Category("Feedback")]
internal sealed class SkeletonPreview : Preview<Skeleton>
{
    public Skeleton Default() => new() { Lines = 3 };

    public Skeleton Circle() => new() { Shape = SkeletonShape.Circle };
}
