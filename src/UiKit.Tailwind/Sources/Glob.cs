namespace UiKit.Tailwind;

/// <summary>The files that one <c>@source</c> names: a file, a folder, or a pattern.</summary>
internal sealed class Glob
{
    private readonly Wildcards? _pattern;

    private Glob(string path)
    {
        path = Path.GetFullPath(path).Replace('\\', '/').TrimEnd('/');

        // A real folder may have brackets in its name.
        var start = path;
        while (start.AsSpan().ContainsAny('*', '?', '[') && !Path.Exists(start))
        {
            start = start[..start.LastIndexOf('/')];
        }

        Start = Path.GetFullPath(start == path ? path : start + "/");
        if (start != path) _pattern = new(path[(start.Length + 1)..]);
    }

    /// <summary>The part before any wildcard.</summary>
    public string Start { get; }

    /// <summary>One for each choice of its <c>{a,b}</c>.</summary>
    /// <param name="source">An absolute path.</param>
    /// <param name="stylesheet">What to blame.</param>
    public static List<Glob> Of(string source, string stylesheet)
    {
        var (globs, waiting) = (new List<Glob>(), new Queue<string>([source]));
        while (waiting.TryDequeue(out var path))
        {
            var close = LastChoice(path, out var open);
            if (close < 0) globs.Add(new(path));
            var choices = close < 0 ? [] : path[(open + 1)..close].Split(',');
            foreach (var one in choices) waiting.Enqueue(path[..open] + one + path[(close + 1)..]);
            if (globs.Count + waiting.Count <= Limits.Alternatives) continue;
            throw new StyleException(
                stylesheet, 1, $"The braces of an @source stand for over {Limits.Alternatives} paths. Use * instead.");
        }

        return globs;
    }

    /// <summary>A pattern that names a folder names all that is in it.</summary>
    public bool Matches(string file)
    {
        var folder = Path.TrimEndingDirectorySeparator(Start) + Path.DirectorySeparatorChar;
        if (!file.StartsWith(folder, StringComparison.Ordinal)) return file == Start;
        var names = file[folder.Length..].Split(Path.DirectorySeparatorChar);
        for (var count = names.Length; count > 0; count--)
        {
            if (_pattern is null || _pattern.Matches(names.AsSpan(0, count))) return true;
        }

        return false;
    }

    /// <summary>Where the last braces close, unless they are in the name of a real folder; else -1.</summary>
    private static int LastChoice(string path, out int open)
    {
        open = path.LastIndexOf('{');
        var close = open < 0 ? -1 : path.IndexOf('}', open);
        if (close < 0) return -1;
        var end = path.IndexOf('/', close);
        return Path.Exists(end < 0 ? path : path[..end]) ? -1 : close;
    }
}
