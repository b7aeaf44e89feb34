using System.Linq.Expressions;
using System.Runtime.CompilerServices;

namespace UiKit.Controls;

/// <summary>Sorts by one value, or by each of several in turn, since no database sorts by an object.</summary>
internal sealed class Ordering<T>(LambdaExpression[] values)
{
    public static Ordering<T> By(LambdaExpression value) =>
        new([.. PartsOf(value.Body).Select(part => Expression.Lambda(part, value.Parameters))]);

    public IQueryable<T> First(IQueryable<T> source, bool descending) => Sort(source, descending, isFirst: true);

    public IQueryable<T> Then(IQueryable<T> sorted, bool descending) => Sort(sorted, descending, isFirst: false);

    private static IEnumerable<Expression> PartsOf(Expression value) => value switch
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

    private IQueryable<T> Sort(IQueryable<T> source, bool descending, bool isFirst)
    {
        var query = source.Expression;
        foreach (var (place, value) in values.Index())
        {
            var method = (isFirst && place == 0 ? "OrderBy" : "ThenBy") + (descending ? "Descending" : "");
            Type[] types = [typeof(T), value.ReturnType];
            query = Expression.Call(typeof(Queryable), method, types, query, Expression.Quote(value));
        }

        return source.Provider.CreateQuery<T>(query);
    }
}
