using System.IO.Enumeration;

namespace UiKit.Tailwind;

/// <summary>Lists the files that may hold classes.</summary>
internal static class ProjectFiles
{
    private static readonly HashSet<string> SourceEndings =
    [
        ".cshtml", ".razor", ".cs", ".js", ".mjs", ".jsx", ".ts", ".tsx", ".vue", ".svelte",
        ".html", ".htm", ".json", ".resx", ".md",
    ];

    private static readonly HashSet<string> BinaryEndings = new(
    [
        ".png", ".jpg", ".jpeg", ".gif", ".webp", ".avif", ".ico",
        ".woff", ".woff2", ".ttf", ".otf", ".mp3", ".mp4", ".wav",
        ".pdf", ".zip", ".gz", ".br", ".dll", ".pdb", ".db", ".map", ".css",
    ]);

    /// <summary>Every file in a folder, except in those of build output, packages and tools.</summary>
    public static List<string> In(string folder)
    {
        var files = new List<string>();
        if (!Directory.Exists(folder)) return files;
        var options = new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.System };
        files.AddRange(new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory,
            ShouldRecursePredicate = (ref entry) => IsOwnFolder(ref entry),
        });
        return files;
    }

    /// <summary>Whether a file is scanned without being named in an <c>@source</c>.</summary>
    public static bool IsSource(string path) => SourceEndings.Contains(Path.GetExtension(path))
        && !path.EndsWith(".min.js", StringComparison.Ordinal)
        && Path.GetFileName(path) is not ("package-lock.json" or "packages.lock.json");

    public static IEnumerable<string> Matching(Glob glob)
    {
        if (File.Exists(glob.Start)) return [glob.Start];
        return In(glob.Start).FindAll(path => glob.Matches(path) && !BinaryEndings.Contains(Path.GetExtension(path)));
    }

    private static bool IsOwnFolder(ref FileSystemEntry folder)
    {
        var name = folder.FileName;
        if (name is "bin" or "obj" or "node_modules" || name[0] == '.') return false;

        // A link may lead back to the project. An app that wants one names it in an @source.
        if (folder.Attributes.HasFlag(FileAttributes.ReparsePoint)) return false;
        return !(name is "lib" && Path.GetFileName(folder.Directory) is "wwwroot");
    }
}
