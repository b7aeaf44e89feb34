using System.Linq.Expressions;
using UiKit.Controls;
using static UiKit.Controls.EfModel;

namespace UiKit.Data;

/// <summary>Finds a row's values in the EF Core model, through navigations and the query's own projections.</summary>
/// <param name="query">The expression of the rows' query.</param>
/// <param name="model">Null if the query is not EF Core's, and then nothing is found.</param>
internal sealed class Storage(Expression query, EfModel? model)
{
    public EfModel? Model => model;

    public static Storage Of(IQueryable source) => new(source.Expression, EfModel.Of(source));

    /// <summary>Null if the value is computed, or not mapped.</summary>
    public StoredValue? Find(Expression value) =>
        Resolve(value) is { IsScalar: true } step ? new(step.Metadata, step.IsOptional, step.IsJoined) : null;

    /// <summary>Whether it is mapped to several columns, as a complex type is.</summary>
    public bool IsComplex(Expression value) => Resolve(value) is { IsScalar: false };

    /// <summary>Whether any part of it is read from an owned type.</summary>
    public bool UsesOwnedType(Expression value) =>
        Members.In(value).Exists(member =>
            Resolve(member) is { IsScalar: false } step && Call(step.Metadata, "IsOwned") is true);

    /// <summary>Whether it is a required navigation to an entity that has a global query filter.</summary>
    public bool IsFilteredJoin(Expression value)
    {
        if (Resolve(value) is not { IsScalar: false, IsJoined: true, IsOptional: false } step) return false;
        var root = Call(step.Metadata, "GetRootType");
        return Call(root, "GetDeclaredQueryFilters") is IEnumerable<object> filters
            ? filters.Any()
            : Call(root, "GetQueryFilter") is not null;
    }

    /// <summary>
    /// For <c>order.Id.Value</c>, the typed id itself, if a value converter stores it. EF Core cannot see inside one.
    /// </summary>
    public Expression? TypedIdOf(Expression value) =>
        Unlifted(value) is MemberExpression { Expression: { } id }
            && TypedId.Of(id.Type) is not null && Find(id) is not null
            ? id
            : null;

    private static Expression Unlifted(Expression value) => value switch
    {
        MemberExpression { Member.Name: "Value", Expression: { } inner } when inner.Type != inner.Type.Underlying() =>
            Unlifted(inner),
        UnaryExpression { NodeType: ExpressionType.Convert } lifted
            when lifted.Type.Underlying() == lifted.Operand.Type.Underlying() => Unlifted(lifted.Operand),
        _ => value,
    };

    /// <summary>The last <c>Select</c>, if the operators after it leave its rows as they are.</summary>
    private static MethodCallExpression? ProjectionIn(Expression rows) => rows switch
    {
        MethodCallExpression { Method.Name: nameof(Queryable.Select) } select => select,
        MethodCallExpression { Arguments: [var inner, ..] }
            when inner.Type.GenericTypeArguments.Take(1).SequenceEqual(rows.Type.GenericTypeArguments.Take(1)) =>
            ProjectionIn(inner),
        _ => null,
    };

    private static Expression? Assigned(Expression made, string member) => made switch
    {
        MemberInitExpression init =>
            init.Bindings.OfType<MemberAssignment>().FirstOrDefault(each => each.Member.Name == member)?.Expression,
        NewExpression { Members: { } members } anonymous =>
            members.Zip(anonymous.Arguments).FirstOrDefault(each => each.First.Name == member).Second,
        _ => null,
    };

    private static Step? Into(Step owner, string name)
    {
        if (owner.IsScalar) return null;
        if (Call(owner.Metadata, "FindProperty", name) is { } scalar)
        {
            return owner with { Metadata = scalar, IsScalar = true };
        }

        var complex = Call(owner.Metadata, "FindComplexProperty", name);
        var member = complex ?? Call(owner.Metadata, "FindNavigation", name);
        if (member is null || Call(member, "get_IsCollection") is true) return null;
        if (complex is not null)
        {
            var isNullable = Call(complex, "get_IsNullable") is true;
            return new(Call(complex, "get_ComplexType")!, owner.IsOptional || isNullable, owner.IsJoined);
        }

        var (key, target) = (Call(member, "get_ForeignKey"), Call(member, "get_TargetEntityType")!);
        var isOnDependent = Call(member, "get_IsOnDependent") is true;
        var isRequired = Call(key, isOnDependent ? "get_IsRequired" : "get_IsRequiredDependent") is true;
        return new(target, owner.IsOptional || !isRequired, owner.IsJoined || Call(target, "IsOwned") is not true);
    }

    private Step? Resolve(Expression value)
    {
        if (model is null) return null;
        value = Unlifted(value);
        if (value is ParameterExpression) return model.EntityTypeOf(value.Type) is { } entity ? new(entity) : null;
        if (value is not MemberExpression { Expression: { } owner, Member.Name: var name }) return null;

        var select = owner is ParameterExpression ? ProjectionIn(query) : null;
        if (select?.Arguments is [var inner, UnaryExpression { Operand: LambdaExpression { Body: var made } }]
            && made is MemberInitExpression or NewExpression)
        {
            return Assigned(made, name) is { } assigned ? new Storage(inner, model).Resolve(assigned) : null;
        }

        return Resolve(owner) is { } step ? Into(step, name) : null;
    }

    /// <summary>Where a chain of members has led: to a property, or to an entity or complex type.</summary>
    private sealed record Step(object Metadata, bool IsOptional = false, bool IsJoined = false, bool IsScalar = false);
}
