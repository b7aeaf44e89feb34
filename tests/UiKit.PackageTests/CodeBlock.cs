using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

/// <summary>A fenced block of the docs. docs/contributing.md says how each kind is run.</summary>
public sealed partial record CodeBlock(string Language, string? Path, string? Place, string Code)
{
    /// <summary>Whether it holds the lines that a page tells the reader to add to _ViewImports.cshtml.</summary>
    public bool IsImports => Path == "Views/_ViewImports.cshtml";

    public static List<CodeBlock> In(string page) =>
    [
        .. from Match fence in Fence().Matches(File.ReadAllText(Repo.PathOf(page)))
           let words = fence.Groups[1].Value.Split(' ')
           select new CodeBlock(words[0], words.ElementAtOrDefault(1), words.ElementAtOrDefault(2), fence.Groups[2].Value),
    ];

    [GeneratedRegex(@"^```(.*)\n([\s\S]*?)^```$", RegexOptions.Multiline)]
    private static partial Regex Fence();
}
