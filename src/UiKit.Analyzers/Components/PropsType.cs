using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>A class that takes arguments or attributes: a component, a slot, or any other tag helper.</summary>
internal sealed class PropsType
{
    private readonly Dictionary<string, Prop> _byName = new(LooseNames.Comparer);
    private readonly Prop[] _dictionaries;
    private readonly string[] _targetedAttributes;

    public PropsType(ITypeSymbol symbol, LibraryFacts facts)
    {
        Symbol = symbol;
        var properties = Prop.In(symbol).ToList();
        Props = [.. properties.Where(prop => prop.IsSettable)];
        foreach (var prop in Props) _byName[prop.Symbol.Name] = _byName[prop.Name] = prop;
        foreach (var prop in Props.Where(prop => Find(prop.AttributeName) is null)) _byName[prop.AttributeName] = prop;
        Slots = [.. Props.Where(prop => prop.SlotType is not null)];
        Required = [.. Props.Where(prop => prop.Symbol.IsRequired || StartsMissing(prop, facts))];
        StyleSlots = facts.StyleSlotsOf(symbol);
        IsComponent = symbol.Extends(Symbols.Component);
        IsChildTag = symbol.InheritedMark("ChildTag") is not null;
        IsSlotTag = symbol.Is("UiKit.TagHelpers.SlotTagHelper");
        IsCacheTag = symbol.Is("UiKit.TagHelpers.CacheIdsTagHelper");
        _dictionaries = [.. properties.Where(prop => prop.AttributePrefix is not null)];
        _targetedAttributes =
        [
            .. from target in symbol.Lineage().SelectMany(type => type.Marks("HtmlTargetElement"))
               from selector in (target.Named("Attributes") as string ?? "").Split(',')
               select selector.Trim(' ', '[').Split(']', '=', '^', '$')[0].Trim(),
        ];
    }

    public ITypeSymbol Symbol { get; }

    public string Name => Symbol.Name;

    public Prop[] Props { get; }

    public Prop[] Slots { get; }

    /// <summary>The props that a caller surely has to give.</summary>
    public Prop[] Required { get; }

    /// <summary>Null if they are not known until the app runs.</summary>
    public string[]? StyleSlots { get; }

    public bool IsComponent { get; }

    public bool IsChildTag { get; }

    public bool IsSlotTag { get; }

    public bool IsCacheTag { get; }

    public Prop? Find(string name) => _byName.TryGetValue(name, out var prop) ? prop : null;

    /// <summary>The dictionary that Razor puts an attribute into.</summary>
    public Prop? DictionaryFor(string attribute) => Array.Find(
        _dictionaries, prop => attribute.StartsWith(prop.AttributePrefix, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether, as a tag helper, it binds an attribute or is chosen by it.</summary>
    public bool Claims(string attribute) =>
        Find(attribute) is not null
        || DictionaryFor(attribute) is not null
        || _targetedAttributes.Any(name => name.EndsWith("*", StringComparison.Ordinal)
            ? attribute.StartsWith(name[..^1], StringComparison.OrdinalIgnoreCase)
            : attribute.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The slot that a child tag fills.</summary>
    public Prop? SlotFor(PropsType child) => Array.Find(Slots, slot => child.Symbol.Extends(slot.SlotType!));

    private bool StartsMissing(Prop prop, LibraryFacts facts) =>
        prop.Annotation is not null
        && (prop.Symbol.Type.IsReferenceType || !SymbolEqualityComparer.Default.Equals(prop.Type, prop.Symbol.Type))
        && !facts.MayPreset(Symbol, prop);
}
