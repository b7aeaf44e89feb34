using System.IO.Enumeration;

namespace UiKit.Tailwind;

/// <summary>Lists the files that may hold classes. A build and a running app both go by this.</summary>
internal static class ProjectFiles
{
    private static readonly HashSet<string> CodeEndings = Endings(".cshtml .razor .cs");

    private static readonly HashSet<string> OtherEndings = Endings(
        ".fs .vb .js .mjs .cjs .jsx .ts .mts .tsx .vue .svelte .html .htm .svg .liquid .hbs .json .resx .md .mdx");

    private static readonly HashSet<string> BinaryEndings = Endings(
        ".png .jpg .jpeg .gif .webp .avif .ico .woff .woff2 .ttf .otf "
        + ".mp3 .mp4 .wav .pdf .zip .gz .br .dll .pdb .db .map");

    /// <summary>A project's sources and stylesheets, less what git ignores and what its build writes.</summary>
    public static List<string> Of(string project, Settings settings)
    {
        var files = new List<string>();
        Walk(project, GitIgnore.Above(project), isIgnored: false);
        return files;

        void Walk(string folder, GitIgnore? outer, bool isIgnored)
        {
            var rules = GitIgnore.In(folder, outer);
            var isServed = folder.StartsWith(WebRootOf(project), StringComparison.Ordinal);
            foreach (var path in EntriesIn(folder))
            {
                var isFolder = Path.EndsInDirectorySeparator(path);
                if (isFolder ? settings.OutputFolders.Contains(path) : !IsSource(path) && !IsStylesheet(path)) continue;

                // A stylesheet that is generated into wwwroot is still on the page.
                var isOut = isIgnored || rules?.Ignores(path, isFolder) == true;
                if (isOut && !(isServed && (isFolder || IsStylesheet(path)))) continue;
                if (isFolder) Walk(path, rules, isOut);
                else files.Add(path);
            }
        }
    }

    /// <summary>Every file in a folder, except in those of build output, packages and tools.</summary>
    public static List<string> In(string folder)
    {
        var files = new List<string>();
        foreach (var path in EntriesIn(folder))
        {
            if (Path.EndsInDirectorySeparator(path)) files.AddRange(In(path));
            else files.Add(path);
        }

        return files;
    }

    /// <summary>Whether a file is scanned without being named in an <c>@source</c>.</summary>
    public static bool IsSource(string path) => (IsCode(path) || OtherEndings.Contains(Path.GetExtension(path)))
        && !path.EndsWith(".min.js", StringComparison.OrdinalIgnoreCase)
        && Path.GetFileName(path) is not ("package-lock.json" or "packages.lock.json");

    public static bool IsCode(string path) => CodeEndings.Contains(Path.GetExtension(path));

    public static bool IsStylesheet(string path) => path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);

    /// <summary>With a separator at its end.</summary>
    public static string WebRootOf(string project) => Path.Combine(project, "wwwroot") + Path.DirectorySeparatorChar;

    public static IEnumerable<string> Matching(Glob glob)
    {
        if (File.Exists(glob.Start)) return [glob.Start];
        return In(glob.Start).FindAll(path => glob.Matches(path) && !BinaryEndings.Contains(Path.GetExtension(path)));
    }

    private static HashSet<string> Endings(string list) => new(list.Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>A folder's path ends in a separator.</summary>
    private static List<string> EntriesIn(string folder)
    {
        if (!Directory.Exists(folder)) return [];
        static string PathOf(ref FileSystemEntry entry) =>
            entry.IsDirectory ? entry.ToFullPath() + Path.DirectorySeparatorChar : entry.ToFullPath();

        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.System };
        var entries = new FileSystemEnumerable<string>(folder, PathOf, options)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory || IsOwnFolder(ref entry),
        };
        return [.. entries];
    }

    private static bool IsOwnFolder(ref FileSystemEntry folder)
    {
        var name = folder.FileName;
        if (name is "bin" or "obj" or "node_modules" || name[0] == '.') return false;

        // A link may lead back to the project. An app that wants one names it in an @source.
        if (folder.Attributes.HasFlag(FileAttributes.ReparsePoint)) return false;
        return !(name is "lib" && Path.GetFileName(folder.Directory) is "wwwroot" or "staticwebassets");
    }
}
