using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UiKit.Analyzers;

/// <summary>The questions that the running app asks by reflection, asked of symbols.</summary>
internal static class Symbols
{
    public const string Component = "UiKit.UiComponent";
    public const string Slot = "UiKit.Slot";

    /// <summary>Where Razor puts a hyphen in a name.</summary>
    private static readonly Regex WordStart = new("(?<=[a-zA-Z0-9])[A-Z][a-z]|(?<=[a-z])[A-Z]");

    public static string Kebab(string name) => WordStart.Replace(name, "-$0").ToLowerInvariant();

    public static string Camel(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    /// <summary>The name of the method that is called.</summary>
    public static string? NameOf(InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        SimpleNameSyntax name => name.Identifier.ValueText,
        _ => null,
    };

    /// <summary>With its namespace, and with a generic class's own parameters.</summary>
    public static string FullName(this ITypeSymbol type) => type.OriginalDefinition.ToDisplayString();

    /// <summary>The type and its bases, nearest first.</summary>
    public static IEnumerable<ITypeSymbol> Lineage(this ITypeSymbol type)
    {
        for (var current = type; current is not null; current = current.BaseType) yield return current;
    }

    /// <summary>The short name is compared first, since making a full one is slow.</summary>
    public static bool Is(this ITypeSymbol type, string fullName) =>
        fullName.EndsWith(type.Name, StringComparison.Ordinal)
        && fullName == $"{type.ContainingNamespace?.ToDisplayString()}.{type.Name}";

    public static bool Extends(this ITypeSymbol type, string fullName) => type.Lineage().Any(each => each.Is(fullName));

    public static bool Extends(this ITypeSymbol type, ITypeSymbol other) =>
        type.Lineage().Contains(other, SymbolEqualityComparer.Default);

    public static bool IsKit(this IAssemblySymbol assembly) =>
        assembly.Name is "UiKit" or "UiKit.Controls" or "UiKit.Data" or "UiKit.Widgets" or "UiKit.RichText" or "UiKit.Admin"
            or "UiKit.Previews" or "UiKit.Testing";

    /// <summary>A symbol's own attributes, by the name of their class without its suffix.</summary>
    public static IEnumerable<AttributeData> Marks(this ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(mark => mark.AttributeClass?.Name == name + "Attribute");

    /// <summary>The nearest such attribute, on a class or its bases.</summary>
    public static AttributeData? InheritedMark(this ITypeSymbol type, string name) =>
        type.Lineage().SelectMany(each => each.Marks(name)).FirstOrDefault();

    public static string? FirstText(this AttributeData mark) =>
        mark.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }, ..] ? text : null;

    public static object? Named(this AttributeData mark, string name) =>
        mark.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value.Value;

    public static IEnumerable<IFieldSymbol> EnumMembers(this ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Where(field => field.HasConstantValue);
}
