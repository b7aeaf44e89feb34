namespace UiKit.Merging;

/// <summary>Takes one class apart into prefix, modifiers, importance and utility, and remembers recent ones.</summary>
internal sealed class ClassReader
{
    private const int CacheSize = 8192;
    private const int LongestCached = 128;

    private readonly ClassInfo?[] _cache = new ClassInfo?[CacheSize];
    private readonly UtilityGroups _groups;
    private readonly string? _prefix;
    private readonly bool _requirePrefix;

    public ClassReader(TailwindTheme? theme, bool requirePrefix)
    {
        _groups = new UtilityGroups(theme);
        _prefix = theme?.Prefix;
        _requirePrefix = requirePrefix;
    }

    public int RowLength => _groups.RowLength;

    public ClassInfo Read(ReadOnlySpan<char> token)
    {
        // Two places per hash, so that two common classes that collide do not evict each other for ever.
        var place = Tokens.Hash(token) & (CacheSize - 1);
        if (_cache[place] is { } first && token.SequenceEqual(first.Name)) return first;
        if (_cache[place ^ 1] is { } second && token.SequenceEqual(second.Name)) return second;
        return Learn(new string(token), place);
    }

    private ClassInfo Learn(string name, uint place)
    {
        var info = Parse(name);
        if (name.Length <= LongestCached)
        {
            _cache[place ^ 1] = _cache[place] ?? _cache[place ^ 1];
            _cache[place] = info;
        }

        return info;
    }

    private ClassInfo Parse(string name)
    {
        var modifiers = Tokens.SplitOuter(name, ':');
        var utility = modifiers[^1];
        modifiers.RemoveAt(modifiers.Count - 1);
        if (modifiers.Count > 0 && modifiers[0] == _prefix) modifiers.RemoveAt(0);
        else if (_requirePrefix) return new(name, "", 0, null);

        var scope = modifiers.Count == 0 ? "" : ScopeOf(modifiers);
        if (utility.EndsWith('!') || utility.StartsWith('!'))
        {
            utility = utility[^1] == '!' ? utility[..^1] : utility[1..];
            scope += "!";
        }

        if (utility.StartsWith('[') && utility.IndexOf(':') is > 1 and var colon && utility.Contains(']'))
        {
            // An arbitrary property conflicts with itself alone, so its name serves as a scope with a single group.
            return new(name, scope + " " + utility[1..colon], 0, [1]);
        }

        var group = _groups.Find(utility);
        return new(name, scope, group, group < 0 ? null : _groups.OverridesOf(group));
    }

    /// <summary>Sorts each run of modifiers between those whose position matters.</summary>
    private static string ScopeOf(List<string> modifiers)
    {
        for (int i = 0, run = 0; i <= modifiers.Count; i++)
        {
            var canBeSorted = i < modifiers.Count
                && !modifiers[i].StartsWith('[')
                && !ConflictTable.Stock.OrderedVariants.Contains(modifiers[i]);
            if (canBeSorted) continue;
            if (i - run > 1) modifiers.Sort(run, i - run, StringComparer.Ordinal);
            run = i + 1;
        }

        return string.Join(":", modifiers) + ":";
    }
}
