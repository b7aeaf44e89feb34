namespace UiKit.Merging;

/// <summary>Finds the group of a utility such as <c>text-lg/7</c>, in Tailwind's table and an app's theme.</summary>
internal sealed class UtilityGroups
{
    private readonly ConflictTable _table = ConflictTable.Stock;
    private readonly ulong[]?[] _overrides;
    private readonly AppUtilities? _appUtilities;
    private HashSet<string>? _appTokens;
    private CustomGroups? _custom;

    public UtilityGroups(TailwindTheme? theme)
    {
        var declared = _table.GroupCount + (theme?.Groups.Count ?? 0);
        if (theme is not null) _appUtilities = new AppUtilities(theme.Utilities, _table, firstId: declared);
        _overrides = new ulong[]?[declared + (_appUtilities?.OwnGroupCount ?? 0)];
        if (theme is not null) Learn(theme);
    }

    /// <summary>How many words hold one bit for each group.</summary>
    public int RowLength => (_overrides.Length + 63) / 64;

    public ulong[] OverridesOf(int group)
    {
        if (_overrides[group] is { } known) return known;
        var bits = new ulong[RowLength];
        bits[group >> 6] |= 1UL << group;
        if (group < _table.GroupCount) _table.MarkOverrides(group, bits);
        return _overrides[group] = bits;
    }

    /// <summary>The group, or -1 for a class that is not a utility.</summary>
    public int Find(string utility)
    {
        if (_custom?.Find(utility) is >= 0 and var custom) return custom;
        if (_appUtilities?.Find(utility) is >= 0 and var own) return own;
        if (utility.StartsWith('-')) utility = utility[1..];

        // A slash is part of the value in w-1/2, and a postfix in bg-black/50.
        var slash = Tokens.IndexOfOuter(utility, '/');
        var group = slash < 0 ? -1 : Find(utility, guess: false);
        if (group >= 0) return group;
        if (slash >= 0) utility = utility[..slash];
        group = Find(utility, guess: false);
        return group >= 0 ? group : Find(utility, guess: true);
    }

    private void Learn(TailwindTheme theme)
    {
        _appTokens = [.. theme.Tokens];
        _custom = new CustomGroups(theme.Groups, _table.GroupCount);
        foreach (var (group, covered) in _appUtilities!.Coverings()) Absorb(group, covered);
        var overrides = theme.Groups.SelectMany((group, index) => group.Overrides.Select(example => (index, example)));
        foreach (var (index, example) in overrides)
        {
            var other = Find(example) is >= 0 and var found ? found : throw new UiKitException(
                $"A class group overrides '{example}', which is neither a Tailwind utility nor in another group. "
                + "Name one class of the kind, such as 'p-4'.");
            Absorb(_table.GroupCount + index, other);
        }
    }

    /// <summary>Makes a group override all that another does.</summary>
    private void Absorb(int group, int other)
    {
        var (own, others) = (OverridesOf(group), OverridesOf(other));
        for (var i = 0; i < own.Length; i++) own[i] |= others[i];
    }

    private int Find(string utility, bool guess)
    {
        if (_table.Classes.TryGetValue(utility, out var group)) return group;
        for (var dash = Math.Min(utility.Length - 2, _table.LongestRoot); dash > 0; dash--)
        {
            if (utility[dash] != '-' || _table.FindRoot(utility[..dash]) is not { } root) continue;
            var value = utility[(dash + 1)..];
            group = guess ? Guess(root, value) : Match(root, value);
            if (group >= 0) return group;
        }

        return -1;
    }

    private int Match(UtilityRoot root, string value)
    {
        if (ValueKinds.IsArbitrary(value)) return root.GroupOf(ValueKinds.OfArbitrary(value), "[]");
        var group = _appTokens is null ? -1 : InTheme(root, value, _appTokens);
        if (group < 0) group = InTheme(root, value, _table.Tokens);
        if (group >= 0 || ValueKinds.OfBare(value) is not { } kind) return group;
        return root.GroupOf(kind, kind == "number" ? "integer" : null);
    }

    /// <summary>
    /// For names from a theme the merger was not told of: <c>3xs</c> is a size, and any other is a color or a font.
    /// </summary>
    private int Guess(UtilityRoot root, string value)
    {
        if (value[0] is '[' or '(') return -1;
        var group = ValueKinds.IsShirtSize(value) ? InTheme(root, "sm", _table.Tokens) : -1;
        return group >= 0 ? group : root.GroupOf("--color", "--font");
    }

    private static int InTheme(UtilityRoot root, string value, HashSet<string> tokens)
    {
        foreach (var name in root.Namespaces)
        {
            if (tokens.Contains(name + "-" + value)) return root.GroupOf(name);
        }

        return -1;
    }
}
