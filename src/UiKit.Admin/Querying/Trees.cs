using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore.Query;

namespace UiKit.Admin;

/// <summary>Pieces of expression trees. A null predicate is one that every row passes.</summary>
internal static class Trees
{
    private static readonly MethodInfo ShadowProperty = typeof(EF).GetMethod(nameof(EF.Property))!;
    private static readonly MethodInfo ObjectsAreEqual = new Func<object, object, bool>(Equals).Method;
    private static readonly MethodInfo Concat = new Func<string, string, string>(string.Concat).Method;

    public static Expression False { get; } = Expression.Constant(false);

    public static Type Underlying(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool CanBeNull(this Type type) => !type.IsValueType || type != type.Underlying();

    public static Type OrNull(this Type type) => type.CanBeNull() ? type : typeof(Nullable<>).MakeGenericType(type);

    public static Expression As(this Expression value, Type type) =>
        value.Type == type ? value : Expression.Convert(value, type);

    public static Expression Unconverted(this Expression value) =>
        value is UnaryExpression { NodeType: ExpressionType.Convert or ExpressionType.TypeAs } cast
            ? cast.Operand.Unconverted()
            : value;

    /// <summary>Its body, for another row.</summary>
    public static Expression For(this LambdaExpression lambda, Expression row) =>
        ReplacingExpressionVisitor.Replace(lambda.Parameters[0], row, lambda.Body);

    public static LambdaExpression Lambda(Type row, Func<Expression, Expression> body)
    {
        var parameter = Expression.Parameter(row, "row");
        return Expression.Lambda(body(parameter), parameter);
    }

    /// <summary>A member of an entity or of an owned type, which may be a shadow property.</summary>
    public static Expression Read(this Expression owner, IPropertyBase member)
    {
        var declaring = member.DeclaringType.ClrType;
        if (owner.Type != owner.Type.Underlying()) owner = Expression.Property(owner, "Value");
        if (!owner.Type.IsAssignableTo(declaring)) owner = owner.As(declaring);
        return member.IsInClass() && member.PropertyInfo is { CanRead: true } property
            ? Expression.Property(owner, property)
            : Expression.Call(
                ShadowProperty.MakeGenericMethod(member.ClrType), owner, Expression.Constant(member.Name));
    }

    /// <summary>As a captured variable is, so that it reaches the database as a parameter and never as SQL.</summary>
    public static Expression Parameter(object? value, Type type)
    {
        var box = (IStrongBox)Activator.CreateInstance(typeof(StrongBox<>).MakeGenericType(type))!;
        box.Value = value;
        return Expression.Field(Expression.Constant(box), nameof(StrongBox<>.Value));
    }

    public static Expression IsNull(Expression value) =>
        Same(value.As(value.Type.OrNull()), Expression.Constant(null, value.Type.OrNull()));

    public static Expression AreSame(IEnumerable<Expression> left, IEnumerable<Expression> right) =>
        All(left.Zip(right, Same))!;

    /// <summary>Whether a dependent's foreign key has the key of this principal.</summary>
    public static Expression Refers(Expression dependent, IForeignKey key, Expression principal) =>
        AreSame(key.PrincipalKey.Properties.Select(principal.Read), key.Properties.Select(dependent.Read));

    /// <summary>Whether the parts are those of one of the keys.</summary>
    public static Expression IsAmong(Expression[] parts, IReadOnlyList<object?[]> keys)
    {
        if (parts is not [var only] || keys.Count < 2 || only.Type == typeof(byte[]))
        {
            return Any(
                [.. keys.Select(key => AreSame(parts, parts.Zip(key, (part, value) => Parameter(value, part.Type))))]);
        }

        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(only.Type))!;
        foreach (var key in keys) list.Add(key[0]);
        return Expression.Call(Parameter(list, list.GetType()), nameof(list.Contains), null, only);
    }

    public static Expression? All(params IEnumerable<Expression?> predicates) =>
        predicates.OfType<Expression>().ToList() is [_, ..] some ? some.Aggregate(Expression.AndAlso) : null;

    /// <summary>A balanced tree, because databases limit an expression's depth.</summary>
    public static Expression Any(ReadOnlySpan<Expression> predicates) => predicates.Length switch
    {
        0 => False,
        1 => predicates[0],
        var count => Expression.OrElse(Any(predicates[..(count / 2)]), Any(predicates[(count / 2)..])),
    };

    /// <summary>The value where the predicate holds, and otherwise its type's default.</summary>
    public static Expression OnlyIf(this Expression value, Expression? predicate) => predicate is null
        ? value
        : Expression.Condition(
            predicate,
            value,
            Expression.Constant(value.Type.CanBeNull() ? null : Activator.CreateInstance(value.Type), value.Type));

    public static Expression AsText(Expression value) =>
        value.Type == typeof(string) ? value : Expression.Call(value, nameof(ToString), null);

    public static Expression Join(string separator, IEnumerable<Expression> texts) =>
        texts.Aggregate((left, right) =>
            Add(separator == "" ? left : Add(left, Expression.Constant(separator)), right));

    public static Expression Boxed(IEnumerable<Expression> values) =>
        Expression.NewArrayInit(typeof(object), values.Select(value => value.As(typeof(object))));

    private static BinaryExpression Add(Expression left, Expression right) => Expression.Add(left, right, Concat);

    private static Expression Same(Expression left, Expression right)
    {
        var (type, plain) = (left.Type.CanBeNull() ? left.Type : right.Type, left.Type.Underlying());
        var hasOperator = !plain.IsValueType || plain.IsPrimitive || plain.IsEnum
            || plain.GetMethod("op_Equality", [plain, plain]) is not null;
        return hasOperator || right is ConstantExpression { Value: null }
            ? Expression.Equal(left.As(type), right.As(type))
            : Expression.Call(ObjectsAreEqual, left.As(typeof(object)), right.As(typeof(object)));
    }
}
