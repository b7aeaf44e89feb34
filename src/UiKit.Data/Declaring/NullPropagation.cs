using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>Gives LINQ in memory the <c>?.</c> that a database has, and that an expression tree cannot say.</summary>
internal sealed class NullPropagation : ExpressionVisitor
{
    private readonly List<Expression> _receivers = [];

    /// <summary>Those whose member is a struct, which cannot stand for null. The whole is then null.</summary>
    private readonly List<Expression> _guards = [];

    /// <summary>Returns it with all that it reads a member of.</summary>
    public static (Expression Safe, List<Expression> Receivers) Apply(Expression value)
    {
        var visitor = new NullPropagation();
        var safe = visitor.Visit(value);
        if (visitor._guards.Count == 0) return (safe, visitor._receivers);

        var lifted = safe.As(safe.Type.OrNull());
        var isMissing = visitor._guards.Select(Trees.IsNull).Aggregate(Expression.OrElse);
        return (Expression.Condition(isMissing, Expression.Default(lifted.Type), lifted), visitor._receivers);
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        var receiver = Visit(node.Expression);
        return Guarded(node.Update(receiver), node.Expression, receiver, node.Member.Name == "Value");
    }

    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var call = (MethodCallExpression)base.VisitMethodCall(node);
        return Guarded(call, node.Object, call.Object, isUnwrapping: false);
    }

    // What tests for null itself is left as it is written.
    protected override Expression VisitConditional(ConditionalExpression node) => node;

    protected override Expression VisitBinary(BinaryExpression node) =>
        node.NodeType is ExpressionType.AndAlso or ExpressionType.OrElse ? node : base.VisitBinary(node);

    protected override Expression VisitLambda<T>(Expression<T> node) => node;

    private Expression Guarded(Expression read, Expression? given, Expression? receiver, bool isUnwrapping)
    {
        if (receiver is null or ParameterExpression or ConstantExpression) return read;
        if (receiver.Type.IsValueType && !(isUnwrapping && receiver.Type != receiver.Type.Underlying())) return read;

        _receivers.Add(given!);
        if (read.Type == read.Type.OrNull())
        {
            return Expression.Condition(Trees.IsNull(receiver), Expression.Default(read.Type), read);
        }

        _guards.Add(receiver);
        return read;
    }
}
