namespace UiKit.Controls;

/// <summary>What a <see cref="Skeleton"/> stands in for.</summary>
public enum SkeletonShape
{
    /// <summary>Lines of text.</summary>
    Text,

    /// <summary>A picture, chart or card.</summary>
    Block,

    /// <summary>An avatar.</summary>
    Circle,
}
