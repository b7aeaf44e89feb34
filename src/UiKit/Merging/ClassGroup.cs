namespace UiKit;

/// <summary>
/// A group of an app's own classes that conflict with each other, so that merging keeps only the last.
/// </summary>
/// <param name="classes">The class names. A final <c>*</c> matches any ending, as in <c>elevation-*</c>.</param>
public sealed class ClassGroup(params string[] classes)
{
    /// <summary>The classes of the group.</summary>
    public IReadOnlyList<string> Classes { get; } = [.. classes];

    /// <summary>
    /// One example of each other kind of class that this group overrides.
    /// For instance, <c>shadow-md</c> stands for every shadow.
    /// </summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];
}
