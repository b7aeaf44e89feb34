using Microsoft.CodeAnalysis.Operations;

namespace UiKit.Analyzers;

/// <summary>A named value in a call. The value is null if it was written somewhere else.</summary>
internal sealed record Argument(string Name, Location Place, IOperation? Value)
{
    public bool IsNull => Value is { ConstantValue: { HasValue: true, Value: null } };

    /// <summary>All that an anonymous object or a new dictionary holds. Null if that is not known.</summary>
    public static List<Argument>? In(IOperation? arguments) => Unwrap(arguments) switch
    {
        null or { ConstantValue: { HasValue: true, Value: null } } => [],
        IAnonymousObjectCreationOperation anonymous => AllOrNull(anonymous.Initializers),
        IObjectCreationOperation { Type.Name: "Dictionary", Arguments.IsEmpty: true, Initializer: { } entries } =>
            AllOrNull(entries.Initializers),
        { Type: { IsAnonymousType: true } type } elsewhere =>
        [
            .. from property in type.GetMembers().OfType<IPropertySymbol>()
               select new Argument(property.Name, elsewhere.Syntax.GetLocation(), null),
        ],
        _ => null,
    };

    /// <summary>The value before it became an object.</summary>
    public static IOperation? Unwrap(IOperation? value) =>
        value is IConversionOperation { Type.SpecialType: SpecialType.System_Object } boxing ? boxing.Operand : value;

    private static List<Argument>? AllOrNull(IEnumerable<IOperation> entries)
    {
        var read = entries.Select(Read).ToList();
        return read.Contains(null) ? null : [.. read.OfType<Argument>()];
    }

    private static Argument? Read(IOperation entry) => entry switch
    {
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation { Arguments: [var key] } } assignment =>
            Keyed(key.Value, assignment.Value),
        ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment =>
            new(target.Property.Name, target.Syntax.GetLocation(), Unwrap(assignment.Value)),
        IInvocationOperation { Arguments: [var key, var value] } => Keyed(key.Value, value.Value),
        _ => null,
    };

    private static Argument? Keyed(IOperation key, IOperation value) =>
        key.ConstantValue.Value is string name ? new(name, key.Syntax.GetLocation(), Unwrap(value)) : null;
}
