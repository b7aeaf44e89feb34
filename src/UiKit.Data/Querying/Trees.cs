using System.Collections;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace UiKit.Data;

/// <summary>Pieces of expression trees.</summary>
internal static class Trees
{
    public static Type OrNull(this Type type) =>
        type.IsValueType ? typeof(Nullable<>).MakeGenericType(type.Underlying()) : type;

    public static Expression As(this Expression value, Type type) =>
        value.Type == type ? value : Expression.Convert(value, type);

    public static Expression BodyFor(this LambdaExpression lambda, ParameterExpression row) =>
        new Rebinder(lambda.Parameters[0], row).Visit(lambda.Body);

    public static Expression IsNull(Expression value) => Expression.Equal(value, Expression.Constant(null, value.Type));

    /// <summary>As a captured variable is, so that it reaches a database as a parameter and never as SQL.</summary>
    public static Expression Parameter(object? value, Type type)
    {
        var box = (IStrongBox)Activator.CreateInstance(typeof(StrongBox<>).MakeGenericType(type))!;
        box.Value = value;
        return Expression.Field(Expression.Constant(box), nameof(StrongBox<>.Value));
    }

    public static Expression IsAmong(Expression value, IReadOnlyList<object> choices)
    {
        if (choices.Count == 0) return Expression.Constant(false);
        var hasOperator = ValueKinds.Of(value.Type) is not (ValueKind.Other or ValueKind.Object);
        if (choices is [var only] && hasOperator) return Expression.Equal(value, Parameter(only, value.Type));

        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(value.Type))!;
        foreach (var choice in choices) list.Add(choice);
        return Expression.Call(Parameter(list, list.GetType()), nameof(list.Contains), null, value);
    }

    public static Expression All(ReadOnlySpan<Expression> predicates) => Join(predicates, ExpressionType.AndAlso);

    public static Expression Any(ReadOnlySpan<Expression> predicates) => Join(predicates, ExpressionType.OrElse);

    private static Expression Join(ReadOnlySpan<Expression> predicates, ExpressionType by) => predicates.Length switch
    {
        0 => Expression.Constant(by == ExpressionType.AndAlso),
        1 => predicates[0],
        var count =>
            Expression.MakeBinary(by, Join(predicates[..(count / 2)], by), Join(predicates[(count / 2)..], by)),
    };

    /// <summary>As <see cref="IsNull"/>, for a value whose type may not allow null.</summary>
    public static Expression IsMissing(Expression value) => IsNull(value.As(value.Type.OrNull()));

    private sealed class Rebinder(ParameterExpression from, ParameterExpression to) : ExpressionVisitor
    {
        protected override Expression VisitParameter(ParameterExpression node) => node == from ? to : node;
    }
}
