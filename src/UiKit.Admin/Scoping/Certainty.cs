namespace UiKit.Admin;

/// <summary>Tells whether a scope lets every record through, as <c>isManager || …</c> does for a manager.</summary>
internal sealed class Certainty : ExpressionVisitor
{
    private bool _readsData;

    /// <summary>False if that depends on the record or on the database.</summary>
    public static bool IsAlwaysTrue(Expression test) => ValueOf(test) == true;

    public override Expression? Visit(Expression? node)
    {
        _readsData |= node is ParameterExpression || node?.Type.IsAssignableTo(typeof(IQueryable)) == true;
        return _readsData ? node : base.Visit(node);
    }

    private static bool? ValueOf(Expression test) => test switch
    {
        BinaryExpression { NodeType: ExpressionType.OrElse or ExpressionType.Or } either =>
            ValueOf(either.Left) is var left && left == true ? true : left | ValueOf(either.Right),
        BinaryExpression { NodeType: ExpressionType.AndAlso or ExpressionType.And } both =>
            ValueOf(both.Left) is var left && left == false ? false : left & ValueOf(both.Right),
        UnaryExpression { NodeType: ExpressionType.Not } negation => !ValueOf(negation.Operand),
        ConditionalExpression choice =>
            ValueOf(choice.Test) is { } holds ? ValueOf(holds ? choice.IfTrue : choice.IfFalse) : null,
        _ => Evaluate(test),
    };

    private static bool? Evaluate(Expression test)
    {
        var finder = new Certainty();
        finder.Visit(test);
        if (finder._readsData) return null;
        try
        {
            return Expression.Lambda<Func<bool?>>(test.As(typeof(bool?))).Compile(preferInterpretation: true)();
        }
        catch (Exception error) when (StoredType.IsRefusal(error))
        {
            // A function that only the database has, or a test that an earlier one guards.
            return null;
        }
    }
}
