using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace UiKit.Data;

/// <summary>A value of a row, which is null if a navigation property on the way to it is.</summary>
internal sealed class RowExpression
{
    private readonly Expression _given;
    private readonly Expression _inDatabase;
    private readonly Expression _inMemory;
    private readonly bool _isAnnotatedNullable;
    private readonly bool _isMasked;

    /// <param name="value">The value.</param>
    /// <param name="shownWhere">A test of the row. In rows that fail it, the value is null.</param>
    public RowExpression(Expression value, RowExpression? shownWhere = null)
    {
        var isBoxed = value is UnaryExpression { NodeType: ExpressionType.Convert } && value.Type == typeof(object);
        _given = isBoxed ? ((UnaryExpression)value).Operand : value;
        (_inMemory, var receivers, var hasAggregate) = NullPropagation.Apply(_given);
        _inDatabase = _given.As(_inMemory.Type);
        (Property, Kind) = (PropertyIn(_given), ValueKinds.Of(Type));
        Name = Property is null ? null : Names.Of(Property.Member.Name);
        _isAnnotatedNullable = receivers.Append(_given).Any(CanBeNull) || hasAggregate;
        if (shownWhere is null) return;

        _isMasked = true;
        _inDatabase = Masked(_inDatabase, shownWhere._inDatabase);
        _inMemory = Masked(_inMemory, shownWhere._inMemory);
    }

    /// <summary>As the app wrote it.</summary>
    public Expression Given => _given;

    /// <summary>Never a nullable struct.</summary>
    public Type Type => _given.Type.Underlying();

    public ValueKind Kind { get; }

    /// <summary>Null if it is computed.</summary>
    public MemberExpression? Property { get; }

    public string? Name { get; }

    /// <summary>The navigation or nested object whose property it is; null if that is the row.</summary>
    public RowExpression? Owner => field ??= Property?.Expression is MemberExpression owner ? new(owner) : null;

    /// <summary>A test for null keeps a database from sorting by an index, so it is made only if this holds.</summary>
    /// <remarks>An annotation is not believed of text that a database computes.</remarks>
    public bool MayBeNull(Storage storage) => _isMasked
        || (storage.Find(_given)?.MayBeNull ?? (_isAnnotatedNullable || (storage.Model is not null && !Type.IsValueType)));

    public Expression For(IQueryable source) => source.Provider is EnumerableQuery ? _inMemory : _inDatabase;

    /// <summary>Its property's metadata, or else its type's.</summary>
    public ModelMetadata MetadataIn(IModelMetadataProvider provider)
    {
        var owner = Property is { Member: PropertyInfo, Expression: { } of } ? of.Type : null;
        var property = owner is null ? null : provider.GetMetadataForType(owner).Properties[Property!.Member.Name];
        return property ?? provider.GetMetadataForType(Type);
    }

    public override string ToString() => _given.ToString();

    private static ConditionalExpression Masked(Expression value, Expression test)
    {
        var type = value.Type.OrNull();
        var passes = test.Type == typeof(bool) ? test : Expression.Equal(test, Expression.Constant(true, test.Type));
        return Expression.Condition(passes, value.As(type), Expression.Constant(null, type));
    }

    private static MemberExpression? PropertyIn(Expression value) => value switch
    {
        MemberExpression { Member.Name: "Value", Expression: { } inner } when inner.Type != inner.Type.Underlying() =>
            PropertyIn(inner),
        UnaryExpression { NodeType: ExpressionType.Convert } lifted
            when lifted.Type.Underlying() == lifted.Operand.Type => PropertyIn(lifted.Operand),
        _ => value as MemberExpression,
    };

    private static bool CanBeNull(Expression value)
    {
        if (value.Type.IsValueType) return value.Type != value.Type.Underlying();
        if (value is not MemberExpression { Member: PropertyInfo property }) return true;

        // A navigation is often declared "= null!" whatever its foreign key says.
        var key = property.DeclaringType!.GetProperty(property.Name + "Id")?.PropertyType;
        return (key is not null && key != key.Underlying())
            || new NullabilityInfoContext().Create(property).ReadState != NullabilityState.NotNull;
    }
}
