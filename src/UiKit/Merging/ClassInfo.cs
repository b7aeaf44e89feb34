namespace UiKit.Merging;

/// <summary>What the merger needs to know of one class.</summary>
internal sealed class ClassInfo(string name, string scope, int group, int[]? overrides)
{
    public readonly string Name = name;

    /// <summary>Its modifiers in a canonical order. Only classes of one scope can conflict.</summary>
    public readonly string Scope = scope;

    public readonly int Group = group;

    /// <summary>The groups it removes when they come before it; null if it is not a Tailwind class.</summary>
    public readonly int[]? Overrides = overrides;
}
