namespace UiKit.Tests;

public static class Repo
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Combine(folder.FullName, "UiKit.sln")) ? folder.FullName : Find(folder.Parent!);
}
