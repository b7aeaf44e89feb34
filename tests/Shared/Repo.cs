namespace UiKit.Tests;

public static class Repo
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The README and each page of the manual, relative to the root.</summary>
    public static IEnumerable<string> Docs => ["README.md", .. Directory.GetFiles(PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order()];

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "UiKit.sln")) ? folder.FullName : Find(folder.Parent!);
}
