namespace UiKit;

/// <summary>An app's own classes that exclude each other, so that the last of them wins.</summary>
/// <param name="classes">Their names. A final <c>*</c> stands for any ending, as in <c>elevation-*</c>.</param>
public sealed class ClassGroup(params string[] classes)
{
    /// <summary>The classes of the group.</summary>
    public IReadOnlyList<string> Classes { get; } = [.. classes];

    /// <summary>
    /// One class of each other kind that these remove when it comes earlier: <c>shadow-md</c> stands for every shadow.
    /// </summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];
}
