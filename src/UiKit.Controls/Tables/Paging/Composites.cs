using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace UiKit.Controls;

/// <summary>Takes a key or a sort of several values apart.</summary>
internal static class Composites
{
    public static IEnumerable<Expression> PartsOf(Expression value) => value switch
    {
        NewExpression { Arguments.Count: > 0 } made when IsComposite(made.Type) => made.Arguments.SelectMany(PartsOf),
        MethodCallExpression { Method.Name: nameof(Tuple.Create) } call when call.Type.IsAssignableTo(typeof(ITuple)) =>
            call.Arguments.SelectMany(PartsOf),
        MemberInitExpression made when IsComposite(made.Type) => made.NewExpression.Arguments
            .Concat(made.Bindings.OfType<MemberAssignment>().Select(member => member.Expression))
            .SelectMany(PartsOf),
        UnaryExpression { NodeType: ExpressionType.Convert } boxed when boxed.Type == typeof(object) =>
            PartsOf(boxed.Operand),
        _ => [value],
    };

    /// <summary>A type with an order of its own, such as a date, is one value however it is made.</summary>
    private static bool IsComposite(Type type) =>
        type.IsAssignableTo(typeof(ITuple)) || !type.IsAssignableTo(typeof(IComparable));
}
