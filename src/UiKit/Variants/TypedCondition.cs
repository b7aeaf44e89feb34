using System.Linq.Expressions;

namespace UiKit.Variants;

/// <summary>
/// Turns <c>b => b.Border &amp;&amp; b.Size == Size.Small</c> into the axes it reads and a test over their values.
/// </summary>
internal sealed class TypedCondition : ExpressionVisitor
{
    private readonly ParameterExpression _values = Expression.Parameter(typeof(object[]));
    private readonly RecipeBuilder _builder;
    private readonly LambdaExpression _condition;
    private readonly Lazy<Func<object?[], bool>> _test;

    public TypedCondition(RecipeBuilder builder, LambdaExpression condition)
    {
        _builder = builder;
        _condition = condition;
        _test = new(Expression.Lambda<Func<object?[], bool>>(Visit(condition.Body), _values).Compile);
    }

    public SortedSet<int> Axes { get; } = [];

    public bool Matches(object?[] values) => _test.Value(values);

    protected override Expression VisitMember(MemberExpression node)
    {
        if (node.Expression == _condition.Parameters[0])
        {
            var axis = TypedAxes.Register(_builder, node.Member);
            Axes.Add(axis);
            return Expression.Convert(Expression.ArrayIndex(_values, Expression.Constant(axis)), node.Type);
        }

        // A captured variable is read now, so that changing it later cannot change the definition.
        var member = node.Update(Visit(node.Expression));
        if (member.Expression is not (null or ConstantExpression)) return member;
        var value = Expression.Lambda(member).Compile(preferInterpretation: true).DynamicInvoke();
        return Expression.Constant(value, node.Type);
    }

    protected override Expression VisitParameter(ParameterExpression node) => node != _condition.Parameters[0]
        ? node
        : throw new VariantException(
            $"The condition '{_condition}' uses the props as a whole. "
            + "It may only read their enum and bool properties.");
}
