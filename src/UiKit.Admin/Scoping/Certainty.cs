namespace UiKit.Admin;

/// <summary>Tells what a scope or a query filter does without a record to run it on.</summary>
internal sealed class Certainty : ExpressionVisitor
{
    private bool _readsData;

    /// <summary>Whether it lets every record through, as <c>isManager || …</c> does for a manager.</summary>
    public static bool IsAlwaysTrue(Expression test) => ValueOf(test) == true;

    /// <summary>Whether it reads only the record's own columns, as that of a soft delete does and a tenant's does not.</summary>
    public static bool IsSameForEveryone(LambdaExpression? filter) => filter is not null && ReadsOnlyColumns(filter.Body);

    public override Expression? Visit(Expression? node)
    {
        _readsData |= node is ParameterExpression || node?.Type.IsAssignableTo(typeof(IQueryable)) == true;
        return _readsData ? node : base.Visit(node);
    }

    private static bool ReadsOnlyColumns(Expression value) => value switch
    {
        BinaryExpression both => ReadsOnlyColumns(both.Left) && ReadsOnlyColumns(both.Right),
        UnaryExpression one => ReadsOnlyColumns(one.Operand),
        ConstantExpression constant => constant.Value is null or IConvertible,
        _ when !value.Type.IsValueType && value.Type != typeof(string) => false,
        MemberExpression { Expression: { } owner } => owner.Unconverted() is ParameterExpression || ReadsOnlyColumns(owner),
        MethodCallExpression { Method.Name: nameof(EF.Property), Arguments: [var owner, _] } call =>
            call.Method.DeclaringType == typeof(EF) && owner.Unconverted() is ParameterExpression,
        _ => false,
    };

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
