namespace UiKit.Rendering;

/// <summary>
/// The part that <see cref="AttributesToPartAttribute"/> names.
/// As on a root, the caller's attributes win over the component's.
/// </summary>
internal sealed class ForwardedAttributes : UiAttributes
{
    private readonly HashSet<string> _given = new(StringComparer.OrdinalIgnoreCase);

    public ForwardedAttributes(ComponentRender owner, StyledPart part, UiAttributes given)
        : base(owner, part)
    {
        foreach (var (name, value) in given.Entries)
        {
            if (StaysOnRoot(name)) continue;
            Put(name, value);
            if (!AttributeRules.IsList(name.ToLowerInvariant())) _given.Add(name);
        }
    }

    public static void OverlayRoot(UiElement root, UiAttributes? given)
    {
        if (given is null) return;
        root.AddCallerClass(given.MergedClass);
        foreach (var (name, value) in given.Entries)
        {
            if (StaysOnRoot(name)) root.Put(name, value);
        }
    }

    internal override UiAttributes Put(string name, string? value) =>
        _given.Contains(name) ? this : base.Put(name, value);

    // A caller's data-ui is refused there.
    private static bool StaysOnRoot(string name) => name.ToLowerInvariant() is "hidden" or "data-ui" or "data-ui-show";
}
