using Microsoft.CodeAnalysis.CSharp;
using UiKit.Controls;
using UiKit.Rendering;
using UiKit.Text;

namespace UiKit.Analyzers;

/// <summary>What is checked alike in a call and on a tag. It follows the running app's <c>Conversions</c>.</summary>
internal sealed class PropCheck(Catalog catalog, PropsType owner)
{
    /// <summary>Shorter names are often one letter from another by chance, as "logo" is from "logs".</summary>
    private const int ShortestTellingName = 6;

    public Mistake? OfStyleSlot(string name) =>
        owner.StyleSlots is { } slots && !slots.Contains(name, LooseNames.Comparer)
            ? new(Rules.UnknownStyleSlot, $"{owner.Name} has no style slot {Hints.Quote(name)}. "
                + Hints.Choices("style slots", slots, name))
            : null;

    public Mistake Missing(Prop prop, string name) => new(
        Rules.MissingProp, $"{owner.Name} needs the prop '{name}', which is missing or blank. {Advice(prop, null)}");

    public Mistake? OfText(Prop prop, string text) =>
        OfConstant(prop, text, catalog.Compilation.GetSpecialType(SpecialType.System_String));

    /// <param name="prop">What is given the constant.</param>
    /// <param name="value">For an enum's member, its number.</param>
    /// <param name="type">The constant's type.</param>
    public Mistake? OfConstant(Prop prop, object value, ITypeSymbol type)
    {
        if (value is string text && prop.RefusesBlank && text.Trim().Length == 0 && owner.Required.Contains(prop))
        {
            return Missing(prop, prop.Name);
        }

        if (value is string name && prop.NamesIcon) return OfIcon(name);
        if (Takes(prop, value, type)) return null;

        var isSameType = SymbolEqualityComparer.Default.Equals(type, prop.Type);
        var isMember = prop.Type.TypeKind == TypeKind.Enum && (value is string || isSameType);
        var member = type.EnumMembers().FirstOrDefault(each => value.Equals(each.ConstantValue));
        var shown = type.TypeKind == TypeKind.Enum && member is not null ? $"{type.Name}.{member.Name}" : value;
        return new(
            isMember ? Rules.UnknownEnumValue : Rules.WrongType,
            $"{owner.Name}'s prop '{prop.Name}' cannot be {Hints.Quote(shown)}. {Advice(prop, value as string)}");
    }

    private static Type? NumberTypeOf(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double
            ? Type.GetType("System." + type.Name)
            : null;

    private static IEnumerable<string> NamesIn(ITypeSymbol type) => type.EnumMembers().Select(member => member.Name);

    private static string Advice(Prop prop, string? given)
    {
        var type = prop.Type;
        if (type.TypeKind == TypeKind.Enum) return Hints.Choices("values", NamesIn(type), given);
        var wanted = prop switch
        {
            { Type.SpecialType: SpecialType.System_String } => "a string",
            { Type.SpecialType: SpecialType.System_Boolean } => "true or false",
            { SlotType: not null } => "a string, IHtmlContent, a Razor template or a component",
            { ItemType: { } item } => $"a list of {item.Name}",
            { AttributePrefix: not null } or { Type.Name: "UiAttributes" } => "an anonymous object or a dictionary",
            { Type.Name: "ModelExpression" } => "a property of the model",
            _ => NumberTypeOf(type) is { } number ? Numbers.Describe(number) : $"a {type.Name}",
        };
        return $"Give it {wanted}.";
    }

    private Mistake? OfIcon(string name)
    {
        var icons = catalog.Facts.Icons;
        if (name.Length == 0 || icons.Contains(name) || icons.Contains(Facts.Unknown)) return null;
        var isSure = catalog.Facts.KnowsAllIcons
            || (name.Length >= ShortestTellingName && Hints.Nearest(name, icons, mostEdits: 1) is not null);
        return isSure ? new(Rules.UnknownIcon, IconNames.Unknown(owner.Name, name, icons)) : null;
    }

    private bool Takes(Prop prop, object value, ITypeSymbol given)
    {
        var type = prop.Type;
        if (type.TypeKind is TypeKind.Error or TypeKind.Dynamic) return true;
        if (prop.SlotType is not null || type.SpecialType == SpecialType.System_String) return value is string or char;
        if (type.TypeKind == TypeKind.Enum)
        {
            if (value is string name) return NamesIn(type).Contains(name, LooseNames.Comparer);
            return SymbolEqualityComparer.Default.Equals(type, given)
                && (type.Marks("Flags").Any() || type.EnumMembers().Any(each => value.Equals(each.ConstantValue)));
        }

        var conversion = catalog.Compilation.ClassifyConversion(given, type);
        if (conversion.IsIdentity || conversion.IsBoxing) return true;
        if (conversion is { IsImplicit: true, IsReference: true }) return true;
        if (NumberTypeOf(type) is { } number)
        {
            return (value is string || NumberTypeOf(given) is not null) && Numbers.To(number, value) is not null;
        }

        if (value is not string text) return false;
        if (type.SpecialType == SpecialType.System_Boolean) return bool.TryParse(text, out _);

        // Any other type may have a converter from text.
        return prop.ItemType is null
            && type.Name is not ("ModelExpression" or "IDictionary")
            && type.ContainingAssembly?.IsKit() != true;
    }
}
