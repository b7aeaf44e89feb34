using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>Finds every member access in an expression.</summary>
internal sealed class Members : ExpressionVisitor
{
    private readonly List<MemberExpression> _found = [];

    public static List<MemberExpression> In(Expression value)
    {
        var visitor = new Members();
        visitor.Visit(value);
        return visitor._found;
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        _found.Add(node);
        return base.VisitMember(node);
    }
}
