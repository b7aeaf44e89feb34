namespace UiKit.Tailwind;

/// <summary>
/// What UiKit.targets knows of a project, from a file of <c>name=value</c> lines in the folder that the output goes to.
/// </summary>
internal sealed class Settings
{
    private readonly HashSet<string> _noted = [];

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
            else if (name == "item") Items.Add(value);
            else if (name == "output") OutputFolders.Add(FolderAt(value));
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

    /// <summary>The files that MSBuild has in the project, wherever they are.</summary>
    public List<string> Items { get; } = [];

    /// <summary>Where builds write, each with a separator at its end.</summary>
    public HashSet<string> OutputFolders { get; } = [];

    /// <summary>Where this program is, even if another has loaded it.</summary>
    public static string ToolFolder { get; } = Path.GetDirectoryName(typeof(Settings).Assembly.Location)!;

    /// <summary>One of the files that build/assets puts beside this program.</summary>
    public static string KitFile(string name) => Path.Combine(ToolFolder, "files", name);

    /// <summary>For the build's log. A running app has heard it from the build.</summary>
    public void Note(string message)
    {
        if (!IsLive && _noted.Add(message)) Console.WriteLine(message);
    }

    /// <summary>Only code is sure to have had classes, so only that is worth a warning.</summary>
    public void NoteSkipped(string path, string reason) => Note(ProjectFiles.IsCode(path)
        ? $"{path}(1): warning UIKIT003: Its classes are not in the stylesheet. {reason}"
        : $"UiKit looks for no classes in {path}. {reason}");

    private string FolderAt(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Replace('\\', '/'), ProjectFolder!))
        + Path.DirectorySeparatorChar;
}
