using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>Gives LINQ in memory the <c>?.</c> that a database has, and that an expression tree cannot say.</summary>
internal sealed class NullPropagation : ExpressionVisitor
{
    private readonly List<Expression> _receivers = [];

    /// <summary>Tests for a missing struct, which cannot stand for null. The whole is then null.</summary>
    private readonly List<Expression> _guards = [];

    private bool _hasAggregate;

    /// <summary>Returns it, all that it reads a member of, and whether it has an aggregate that may be null.</summary>
    public static (Expression Safe, List<Expression> Receivers, bool HasAggregate) Apply(Expression value)
    {
        var visitor = new NullPropagation();
        var safe = visitor.Visit(value);
        if (visitor._guards.Count == 0) return (safe, visitor._receivers, visitor._hasAggregate);

        var lifted = safe.As(safe.Type.OrNull());
        var isMissing = visitor._guards.Aggregate(Expression.OrElse);
        var guarded = Expression.Condition(isMissing, Expression.Default(lifted.Type), lifted);
        return (guarded, visitor._receivers, visitor._hasAggregate);
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        var receiver = Visit(node.Expression);
        return Guarded(node.Update(receiver), node.Expression, receiver, node.Member.Name == "Value");
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var call = (MethodCallExpression)base.VisitMethodCall(node);
        if (IsAggregate(call)) GuardAgainstNone(call);
        return Guarded(call, node.Object, call.Object, isUnwrapping: false);
    }

    // What tests for null itself is left as it is written.
    protected override Expression VisitConditional(ConditionalExpression node) => node;

    protected override Expression VisitBinary(BinaryExpression node) =>
        node.NodeType is ExpressionType.AndAlso or ExpressionType.OrElse ? node : base.VisitBinary(node);

    protected override Expression VisitLambda<T>(Expression<T> node) => node;

    private static bool IsAggregate(MethodCallExpression call) =>
        call.Method.DeclaringType == typeof(Enumerable) && call.Method.Name is "Max" or "Min" or "Average";

    /// <summary>A database gives null for the maximum of no rows, where LINQ in memory throws.</summary>
    private void GuardAgainstNone(MethodCallExpression aggregate)
    {
        _hasAggregate = true;
        if (aggregate.Type == aggregate.Type.OrNull()) return;
        var item = aggregate.Method.GetParameters()[0].ParameterType.GenericTypeArguments;
        var any = Expression.Call(typeof(Enumerable), nameof(Enumerable.Any), item, aggregate.Arguments[0]);
        _guards.Add(Expression.Not(any));
    }

    private Expression Guarded(Expression read, Expression? given, Expression? receiver, bool isUnwrapping)
    {
        if (receiver is null or ParameterExpression or ConstantExpression) return read;
        if (receiver.Type.IsValueType && !(isUnwrapping && receiver.Type != receiver.Type.Underlying())) return read;

        _receivers.Add(given!);
        if (read.Type == read.Type.OrNull())
        {
            return Expression.Condition(Trees.IsNull(receiver), Expression.Default(read.Type), read);
        }

        _guards.Add(Trees.IsNull(receiver));
        return read;
    }
}
