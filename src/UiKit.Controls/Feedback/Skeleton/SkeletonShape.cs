namespace UiKit.Controls;

/// <summary>The kind of content that a <see cref="Skeleton"/> represents.</summary>
public enum SkeletonShape
{
    /// <summary>Lines of text.</summary>
    Text,

    /// <summary>A picture, chart or card.</summary>
    Block,

    /// <summary>An avatar.</summary>
    Circle,
}
