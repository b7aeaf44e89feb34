using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>What a string field holds for an uploaded file. Read it to serve the file from your own pages.</summary>
/// <param name="Id">The file's id in the store. In a folder, it is the name of the file.</param>
/// <param name="Name">The name that it was uploaded with.</param>
public sealed partial record AdminFileReference(string Id, string Name)
{
    /// <summary>Reads a column's value. It returns null for one that the admin has not written.</summary>
    public static AdminFileReference? Parse(string? value) => Format().Match(value ?? "") is { Success: true } match
        ? new(match.Groups[1].Value, match.Groups[2].Value)
        : null;

    /// <summary>Returns the column's value: the format's version, the id and the name, separated by colons.</summary>
    public override string ToString() => $"1:{Id}:{Name}";

    [GeneratedRegex(@"^1:([0-9a-f]{32}):(.+)\z")]
    private static partial Regex Format();
}
