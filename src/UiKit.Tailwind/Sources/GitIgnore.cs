namespace UiKit.Tailwind;

/// <summary>The .gitignore files that reach one folder: its own, and those above it in its repository.</summary>
internal sealed class GitIgnore
{
    private readonly GitIgnore? _outer;
    private readonly string _folder;
    private readonly List<Rule> _rules = [];

    private GitIgnore(GitIgnore? outer, string folder, string text)
    {
        (_outer, _folder) = (outer, Path.TrimEndingDirectorySeparator(folder));
        foreach (var written in text.Split('\n'))
        {
            var line = written.TrimEnd(' ', '\r');
            var pattern = (line is ['!', .. var rest] ? rest : line).TrimEnd('/');
            if (line is ['#', ..] || pattern.Length == 0) continue;
            var isAnchored = pattern.Contains('/', StringComparison.Ordinal);
            _rules.Add(new(new(pattern.TrimStart('/')), isAnchored, line[0] != '!', line[^1] == '/'));
        }
    }

    /// <summary>Outside a repository, nothing above a project counts.</summary>
    public static GitIgnore? Above(string project)
    {
        var folders = new List<string>();
        for (var place = project; !Path.Exists(Path.Combine(place, ".git")); folders.Insert(0, place))
        {
            place = Path.GetDirectoryName(place);
            if (place is null) return null;
        }

        GitIgnore? rules = null;
        foreach (var folder in folders) rules = In(folder, rules);
        return rules;
    }

    public static GitIgnore? In(string folder, GitIgnore? outer)
    {
        var path = Path.Combine(folder, ".gitignore");
        return File.Exists(path) && TextFiles.TryRead(path, out var text) ? new(outer, folder, text) : outer;
    }

    /// <summary>The last line that matches decides, in the nearest file that has one.</summary>
    public bool Ignores(string path, bool isFolder)
    {
        var names = path[_folder.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        for (var place = _rules.Count - 1; place >= 0; place--)
        {
            var rule = _rules[place];
            if (rule.IsForFolders && !isFolder) continue;
            if (rule.Pattern.Matches(rule.IsAnchored ? names : names.AsSpan(^1))) return rule.Ignores;
        }

        return _outer?.Ignores(path, isFolder) == true;
    }

    private sealed record Rule(Wildcards Pattern, bool IsAnchored, bool Ignores, bool IsForFolders);
}
