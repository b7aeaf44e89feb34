namespace UiKit.Analyzers;

/// <summary>The <see cref="Facts"/> of a project and its references, taken together.</summary>
internal sealed class LibraryFacts
{
    /// <summary>Definitions can name each other in a ring.</summary>
    private const int DeepestExtension = 32;

    private readonly Dictionary<IAssemblySymbol, Facts> _byAssembly = new(SymbolEqualityComparer.Default);

    public LibraryFacts(Compilation compilation, IEnumerable<IAssemblySymbol> assemblies)
    {
        foreach (var assembly in assemblies) _byAssembly[assembly] = new(assembly);
        Icons = [.. Words(Facts.Icons)];

        // A library does not know the app that will show its views.
        var isApp = compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary;
        var others = _byAssembly.Where(each => !each.Key.IsKit()).ToList();
        KnowsAllComponents = isApp && !others.Exists(each => each.Value[Facts.AddsParts].Any());
        KnowsAllIcons = isApp && others.TrueForAll(each => each.Value.IsRecorded || !UsesControls(each.Key));
    }

    public HashSet<string> Icons { get; }

    public bool KnowsAllComponents { get; }

    public bool KnowsAllIcons { get; }

    public bool MayPreset(ITypeSymbol type, Prop prop) => OwnLineage(type).Any(each =>
        !IsRecorded(each) || Words(Facts.Preset + Facts.WordFor(each)).Contains(prop.Symbol.Name));

    /// <summary>Those of the nearest <c>Variants</c>, from the type up. Null if they are not known.</summary>
    public string[]? StyleSlotsOf(ITypeSymbol type)
    {
        foreach (var each in OwnLineage(type))
        {
            if (!IsRecorded(each)) return null;
            if (!Words(Facts.Styles + Facts.WordFor(each)).Any()) continue;
            var slots = SlotsDeclaredBy(Facts.WordFor(each), depth: 0).Distinct().ToArray();
            return slots.Contains(Facts.Unknown) ? null : slots;
        }

        return ["base"];
    }

    private static bool UsesControls(IAssemblySymbol assembly) =>
        assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => used.Name == "UiKit.Controls"));

    private static IEnumerable<ITypeSymbol> OwnLineage(ITypeSymbol type) =>
        type.Lineage().TakeWhile(each => !each.Is(Symbols.Component) && !each.Is(Symbols.Slot));

    private bool IsRecorded(ITypeSymbol type) =>
        type.ContainingAssembly is { } assembly && _byAssembly.TryGetValue(assembly, out var facts) && facts.IsRecorded;

    private IEnumerable<string> Words(string key) => _byAssembly.Values.SelectMany(facts => facts[key]);

    private IEnumerable<string> SlotsDeclaredBy(string type, int depth) => depth > DeepestExtension
        ? [Facts.Unknown]
        : Words(Facts.Styles + type)
            .DefaultIfEmpty(Facts.Unknown)
            .SelectMany(word => word is [Facts.Extends, .. var other] ? SlotsDeclaredBy(other, depth + 1) : [word]);
}
