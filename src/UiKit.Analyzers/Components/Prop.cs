namespace UiKit.Analyzers;

/// <summary>One public property of a component, slot or tag helper.</summary>
internal sealed class Prop
{
    private const string Generic = "System.Collections.Generic.";

    private static readonly string[] ListTypes =
        ["List", "IList", "ICollection", "IEnumerable", "IReadOnlyList", "IReadOnlyCollection"];

    private Prop(IPropertySymbol symbol)
    {
        Symbol = symbol;
        var isNullable = symbol.Type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        Type = isNullable ? ((INamedTypeSymbol)symbol.Type).TypeArguments[0] : symbol.Type;
        Name = Mark("SlotName")?.FirstText() ?? Symbols.Camel(symbol.Name);
        var naming = Mark("HtmlAttributeName");
        AttributeName = naming?.FirstText() ?? Symbols.Kebab(symbol.Name);
        if (Type.AllInterfaces.Append(Type).Any(each => each.Is(Generic + "IDictionary")))
        {
            AttributePrefix = naming?.Named("DictionaryAttributePrefix") as string ?? AttributeName + "-";
        }

        ItemType = Type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [var item] } when ListTypes.Any(list => Type.Is(Generic + list)) => item,
            _ => null,
        };
        var filling = ItemType ?? Type;
        SlotType = filling.Extends(Symbols.Slot) || filling.Extends(Symbols.Component) ? filling : null;
        Annotation = Mark("Required") is { AttributeClass: { } kind } mark
            && kind.Is("System.ComponentModel.DataAnnotations.RequiredAttribute") ? mark : null;
    }

    public IPropertySymbol Symbol { get; }

    /// <summary>For a nullable value, the type of the value.</summary>
    public ITypeSymbol Type { get; }

    /// <summary>As an argument.</summary>
    public string Name { get; }

    /// <summary>On a tag.</summary>
    public string AttributeName { get; }

    /// <summary>For a dictionary: what the attributes that fill it start with.</summary>
    public string? AttributePrefix { get; }

    public ITypeSymbol? ItemType { get; }

    /// <summary>For a content slot: the type of what fills it.</summary>
    public ITypeSymbol? SlotType { get; }

    /// <summary>Its <c>[Required]</c>. One that derives from that may have conditions, and does not count.</summary>
    public AttributeData? Annotation { get; }

    public bool RefusesBlank =>
        Type.SpecialType == SpecialType.System_String
        && Annotation is { } mark
        && mark.Named("AllowEmptyStrings") is not true;

    public bool IsSettable =>
        Symbol.SetMethod?.DeclaredAccessibility == Accessibility.Public
        && Mark("ViewContext") is null
        && Mark("ViewComponentContext") is null;

    public bool IsClasses => Symbol.Name == "Classes" && Symbol.ContainingType.Is(Symbols.Component);

    public bool NamesIcon =>
        Type.SpecialType == SpecialType.System_String
        && Symbol.ContainingAssembly.IsKit()
        && (Symbol.Name == "Icon" || (Symbol.Name == "Name" && Symbol.ContainingType.Is("UiKit.Controls.Icon")));

    public static IEnumerable<Prop> In(ITypeSymbol type) =>
        from property in type.Lineage().SelectMany(each => each.GetMembers().OfType<IPropertySymbol>())
        where property is { IsStatic: false, IsIndexer: false, GetMethod.DeclaredAccessibility: Accessibility.Public }
        group property by property.Name into sameName
        select new Prop(sameName.FirstOrDefault(property => property.SetMethod is not null) ?? sameName.First());

    private AttributeData? Mark(string name)
    {
        for (var property = Symbol; property is not null; property = property.OverriddenProperty)
        {
            if (property.Marks(name).FirstOrDefault() is { } mark) return mark;
        }

        return null;
    }
}
