namespace UiKit.Merging;

/// <summary>What the merger needs to know of one class.</summary>
internal sealed class ClassInfo(string name, string scope, int group, ulong[]? overrides)
{
    public readonly string Name = name;

    /// <summary>Its modifiers in a canonical order. Only classes of one scope can conflict.</summary>
    public readonly string Scope = scope;

    public readonly int ScopeHash = (int)Tokens.Hash(scope);

    public readonly int Group = group;

    /// <summary>
    /// A bit for each group it removes when that comes before it; null if it is not a Tailwind class.
    /// </summary>
    public readonly ulong[]? Overrides = overrides;
}
