using System.Text.RegularExpressions;

namespace UiKit.Tailwind;

/// <summary>
/// The files that one <c>@source</c> names: a file, a folder, or a pattern with <c>*</c>, <c>**</c>, <c>?</c> and
/// <c>{a,b}</c>.
/// </summary>
internal sealed class Glob
{
    private readonly Regex? _pattern;

    /// <param name="path">Absolute.</param>
    public Glob(string path)
    {
        path = Path.GetFullPath(path).Replace('\\', '/').TrimEnd('/');
        var wild = Path.Exists(path) ? -1 : path.AsSpan().IndexOfAny('*', '?', '{');
        Start = Path.GetFullPath(wild < 0 ? path : path[..(path.LastIndexOf('/', wild) + 1)]);
        if (wild >= 0) _pattern = Translate(path[(path.LastIndexOf('/', wild) + 1)..]);
    }

    /// <summary>The part before any wildcard.</summary>
    public string Start { get; }

    public bool IsPattern => _pattern is not null;

    public bool Matches(string file)
    {
        var folder = Path.TrimEndingDirectorySeparator(Start) + Path.DirectorySeparatorChar;
        if (!file.StartsWith(folder, StringComparison.Ordinal)) return file == Start;
        return _pattern?.IsMatch(file[folder.Length..].Replace('\\', '/')) ?? true;
    }

    private static Regex Translate(string glob)
    {
        var pattern = Regex.Replace(glob, @"\*\*/|\*\*|.", piece => piece.Value switch
        {
            "**/" => "(.*/)?",
            "**" => ".*",
            "*" => "[^/]*",
            "?" => "[^/]",
            "{" when glob.IndexOf('}', piece.Index) > 0 => "(",
            "}" when IsInBraces(glob, piece.Index) => ")",
            "," when IsInBraces(glob, piece.Index) => "|",
            var other => Regex.Escape(other),
        });

        // A pattern that names a folder names all that is in it.
        return new Regex($"^({pattern})(/.*)?$");
    }

    private static bool IsInBraces(string glob, int index) =>
        glob.AsSpan(0, index).Count('{') > glob.AsSpan(0, index).Count('}');
}
