using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>View components by name, as MVC finds them and as the kit settles a name that several have.</summary>
internal sealed class ComponentNames(IEnumerable<INamedTypeSymbol> classes, IAssemblySymbol project)
{
    private const string Suffix = "ViewComponent";

    private readonly ILookup<string, INamedTypeSymbol> _byName = (
        from type in classes
        where IsViewComponent(type)
        from name in NamesOf(type).Distinct()
        select (name, type)).ToLookup(each => each.name, each => each.type, StringComparer.OrdinalIgnoreCase);

    /// <summary>MVC wants a name in its own case. The kit takes any case for one that it settles.</summary>
    public bool Has(string name) => _byName[name].ToList() switch
    {
        [] => false,
        [var only] => NamesOf(only).Contains(name),
        _ => true,
    };

    /// <summary>Null if none has the name, or if it is not plain which would be chosen.</summary>
    public INamedTypeSymbol? Find(string name)
    {
        var rivals = _byName[name].ToList();
        if (rivals.Count > 1) rivals.RemoveAll(rival => rival.ContainingAssembly.IsKit());
        if (rivals.Exists(IsOwn)) rivals.RemoveAll(rival => !IsOwn(rival) && rival.Extends(Symbols.Component));
        return rivals is [var winner] ? winner : null;
    }

    /// <summary>The name that an unknown one is probably a slip for, or whose tag it is.</summary>
    public string? Nearest(string name, int? mostEdits)
    {
        var names = _byName.Select(sameName => sameName.Key).ToList();

        // The namespace that two full names share is no likeness.
        if (name.Contains('.')) return Hints.Nearest(name, names, mostEdits ?? 2);
        var bare = name.StartsWith("ui-", StringComparison.Ordinal) ? name["ui-".Length..] : name;
        return names.Find(each => LooseNames.Comparer.Equals(each, bare)) ?? Hints.Nearest(name, names, mostEdits);
    }

    private static bool IsViewComponent(INamedTypeSymbol type) =>
        type.InheritedMark("NonViewComponent") is null
        && (type.Extends(Symbols.Component) || HasSuffix(type) || type.InheritedMark(Suffix) is not null);

    private static bool HasSuffix(INamedTypeSymbol type) =>
        type.Name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);

    private static string[] NamesOf(INamedTypeSymbol type)
    {
        if (type.InheritedMark(Suffix)?.Named("Name") is string { Length: > 0 } given)
        {
            return [given, given[(given.LastIndexOf('.') + 1)..]];
        }

        var cut = HasSuffix(type) ? Suffix.Length : 0;
        return [type.FullName()[..^cut], type.Name[..^cut]];
    }

    private bool IsOwn(INamedTypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, project);
}
