using UiKit.Merging;

namespace UiKit;

/// <summary>
/// Resolves conflicts in a list of Tailwind classes. When two classes set the same property, the last one wins.
/// It is thread-safe.
/// </summary>
public sealed class ClassMerger
{
    private readonly Func<string, string?> _merge;
    private readonly PairCache _pairs = new();

    private ClassMerger(Func<string, string?> merge, ClassMerger? forComponents = null)
    {
        _merge = merge;
        ForComponents = forComponents ?? this;
    }

    /// <summary>
    /// The merger for Tailwind 4's default theme. It treats an unknown name, as in <c>bg-brand</c>, as a color.
    /// </summary>
    public static ClassMerger Default { get; } =
        new(new ConflictResolver(new ClassReader(null, requirePrefix: false)).Merge);

    /// <summary>A merger that keeps every class, and only joins them with single spaces.</summary>
    public static ClassMerger None { get; } =
        new(classes => string.Join(' ', classes.Split(Tokens.Whitespace, StringSplitOptions.RemoveEmptyEntries)));

    /// <summary>The kit's own classes have no prefix, so inside components both forms are Tailwind's.</summary>
    internal ClassMerger ForComponents { get; }

    /// <summary>What its theme's stylesheet imports but was not read.</summary>
    internal string[] UnreadImports { get; private init; } = [];

    /// <summary>
    /// Creates a merger that knows an app's tokens, prefix and class groups.
    /// Later changes to the theme do not affect it.
    /// </summary>
    public static ClassMerger For(TailwindTheme theme)
    {
        ArgumentNullException.ThrowIfNull(theme);
        var lenient = new ClassMerger(new ConflictResolver(new ClassReader(theme, requirePrefix: false)).Merge)
        {
            UnreadImports = [.. theme.UnreadImports],
        };
        return string.IsNullOrEmpty(theme.Prefix)
            ? lenient
            : new(new ConflictResolver(new ClassReader(theme, requirePrefix: true)).Merge, lenient);
    }

    /// <summary>Creates a merger from another library's function, such as that of TailwindMerge.NET.</summary>
    /// <remarks>The function must be thread-safe, and may return null for no classes.</remarks>
    public static ClassMerger From(Func<string, string?> merge)
    {
        ArgumentNullException.ThrowIfNull(merge);
        return new(merge, new ClassMerger(classes => merge(WithoutOverriddenRadii(classes))));
    }

    /// <summary>Merges a list of classes. It preserves unknown classes and the order, and never returns null.</summary>
    public string Merge(string? classes) => string.IsNullOrEmpty(classes) ? "" : _merge(classes) ?? "";

    /// <summary>Merges several lists of classes as one. Null entries are skipped.</summary>
    public string Merge(params ReadOnlySpan<string?> classes) => Merge(string.Join(' ', classes));

    /// <summary>Lays a caller's classes over resolved ones, remembering recent results.</summary>
    internal string Override(string resolved, string? extra)
    {
        if (string.IsNullOrEmpty(extra)) return resolved;
        if (extra.Length > Limits.ClassLength)
        {
            throw new UiKitException(
                $"A class string of {extra.Length} characters is over the limit of {Limits.ClassLength}. "
                + "Check that a list of classes was passed and not other text.");
        }

        return _pairs.Find(resolved, extra) ?? _pairs.Add(resolved, extra, Merge(string.Concat(resolved, " ", extra)));
    }

    /// <summary>
    /// Another library takes the kit's colors for colors, but cannot know that <c>rounded-ui</c> is a radius.
    /// </summary>
    private static string WithoutOverriddenRadii(string classes)
    {
        if (!classes.Contains("rounded-ui", StringComparison.Ordinal)) return classes;
        var survivors = Default.Merge(classes).Split(' ');
        var all = classes.Split(Tokens.Whitespace, StringSplitOptions.RemoveEmptyEntries);
        bool Stays(string name) => !name.StartsWith("rounded-ui", StringComparison.Ordinal) || survivors.Contains(name);
        return string.Join(' ', all.Where(Stays));
    }
}
