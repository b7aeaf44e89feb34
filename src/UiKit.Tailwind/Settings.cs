namespace UiKit.Tailwind;

/// <summary>
/// What UiKit.targets knows of a project, from a file of <c>name=value</c> lines in the folder that the output goes to.
/// </summary>
internal sealed class Settings
{
    /// <param name="path">The file.</param>
    /// <param name="isLive">
    /// Whether a running app is asking. Its output is kept apart, so that it is never published.
    /// </param>
    public Settings(string path, bool isLive)
    {
        BuildFolder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        IsLive = isLive;
        foreach (var line in File.ReadAllLines(path))
        {
            var split = line.IndexOf('=', StringComparison.Ordinal);
            var (name, value) = (line[..split], line[(split + 1)..]);
            if (value.Length == 0) continue;
            if (name == "project") ProjectFile = value;
            else if (name == "stylesheet") Stylesheet = Path.GetFullPath(value.Replace('\\', '/'), ProjectFolder!);
            else if (name == "reference") ReferencedFolders.Add(Path.GetDirectoryName(value)!);
        }
    }

    public bool IsLive { get; }

    public string BuildFolder { get; }

    public string OutputFolder => IsLive ? Path.Combine(BuildFolder, "live") : BuildFolder;

    /// <summary>Null for the kit's own stylesheet, which has no app.</summary>
    public string? ProjectFile { get; }

    public string? ProjectFolder => Path.GetDirectoryName(ProjectFile);

    /// <summary>The app's Tailwind stylesheet, if its project file names one.</summary>
    public string? Stylesheet { get; }

    /// <summary>The folders of referenced projects.</summary>
    public List<string> ReferencedFolders { get; } = [];

    /// <summary>One of the files that build/assets puts beside this program.</summary>
    public static string KitFile(string name) => Path.Combine(AppContext.BaseDirectory, "files", name);
}
