using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UiKit.Analyzers;

/// <summary>Reads the <see cref="Facts"/> of a component or slot from one declaration of its class.</summary>
internal static class ClassFacts
{
    private const string Variants = "Variants";

    private static readonly string[] Blanks = ["\"\"", "string.Empty", "null", "null!", "default", "default!"];

    /// <summary>The props marked as required that have a default, a getter's code, or an assignment.</summary>
    public static IEnumerable<string> PresetProps(ClassDeclarationSyntax declaration, INamedTypeSymbol type)
    {
        var required = Prop.In(type).Where(prop => prop.Annotation is not null).ToList();
        if (required.Count == 0) return [];

        var assigned = declaration.DescendantNodes()
            .OfType<AssignmentExpressionSyntax>()
            .SelectMany(assignment => assignment.Left.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
            .Select(name => name.Identifier.ValueText);
        var withValue =
            from property in declaration.Members.OfType<PropertyDeclarationSyntax>()
            let prop = required.Find(prop => prop.Symbol.Name == property.Identifier.ValueText)
            where prop is not null && (HasCode(property) || HasDefault(property, prop))
            select prop.Symbol.Name;
        return required.Select(prop => prop.Symbol.Name).Intersect(assigned.Concat(withValue));
    }

    /// <summary>Nothing if this declaration has no static <c>Variants</c>.</summary>
    public static IEnumerable<string> StyleSlots(
        ClassDeclarationSyntax declaration, INamedTypeSymbol type, SemanticModel model)
    {
        var member = type.GetMembers(Variants).FirstOrDefault(member => member.IsStatic);
        var syntax = member?.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (syntax?.Ancestors().Contains(declaration) != true) return [];

        var definition = ((member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type)?.Lineage()
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(each => each.Is("UiKit.ClassVariants") && each.Arity == 2);
        if (definition?.TypeArguments[1] is not { TypeKind: TypeKind.Enum } slots) return [Facts.Unknown];

        var value = syntax switch
        {
            VariableDeclaratorSyntax field => field.Initializer?.Value,
            PropertyDeclarationSyntax property => property.Initializer?.Value ?? property.ExpressionBody?.Expression,
            _ => null,
        };
        var own = slots.EnumMembers().Select(slot => Symbols.Kebab(slot.Name));
        return value is BaseObjectCreationExpressionSyntax ? own : own.Prepend(Extended(value, model));
    }

    private static bool HasCode(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.Any(each => each.Body is not null || each.ExpressionBody is not null) ?? true;

    private static bool HasDefault(PropertyDeclarationSyntax property, Prop prop) =>
        property.Initializer?.Value.ToString() is { } value && (!Blanks.Contains(value) || !prop.RefusesBlank);

    /// <summary>For <c>Card.Variants.Extend(…)</c>, the word that stands for Card's slots.</summary>
    private static string Extended(ExpressionSyntax? value, SemanticModel model)
    {
        if (value is not InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call)
        {
            return Facts.Unknown;
        }

        var source = Symbols.NameOf(call) == "Extend" ? model.GetSymbolInfo(access.Expression).Symbol : null;
        return source is { Name: Variants, IsStatic: true, ContainingType: { } owner }
            ? Facts.Extends + Facts.WordFor(owner)
            : Facts.Unknown;
    }
}
