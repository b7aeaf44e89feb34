using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Admin;

/// <summary>
/// Rewrites one of the app's columns, filters or titles so that it reads only what the user may view.
/// A collection loses its hidden records, and a value of a hidden record is null.
/// </summary>
internal sealed partial class ScopedExpression(AdminRequest request, ParameterExpression? row) : ExpressionVisitor
{
    private readonly List<Expression> _guards = [];
    private bool _usesHiddenField;

    private Access Access => request.Access;

    /// <summary>Null if it uses a field that the user may not see.</summary>
    public static LambdaExpression? Of(LambdaExpression value, AdminRequest request)
    {
        var visitor = new ScopedExpression(request, null);
        var scoped = (LambdaExpression)visitor.Visit(value);
        return visitor._usesHiddenField ? null : scoped;
    }

    /// <summary>
    /// For a column, which keeps its shape and so its label, and gets the test of the row separately.
    /// </summary>
    public static (LambdaExpression? Value, Expression? VisibleWhere) ForColumn(
        LambdaExpression value, AdminRequest request)
    {
        var visitor = new ScopedExpression(request, value.Parameters[0]);
        var scoped = (LambdaExpression)visitor.Visit(value);
        return (visitor._usesHiddenField ? null : scoped, Trees.All(visitor._guards));
    }

    /// <summary>The field that a chain of members ends in, in whichever record that is.</summary>
    public static Field? FieldOf(Expression value, Catalog catalog)
    {
        var path = "";
        for (var step = value.Unconverted(); step is MemberExpression { Expression: { } owner } member; step = owner)
        {
            path = path == "" ? member.Member.Name : $"{member.Member.Name}.{path}";
            if (catalog.Find(owner.Type) is { } resource)
            {
                return Array.Find(resource.Fields, field => field.IsNamed(path));
            }
        }

        return null;
    }

    protected override Expression VisitMember(MemberExpression node)
    {
        List<Expression> tests = [];
        var scoped = Follow(node, tests);
        if (tests.Count == 0) return scoped;

        Expression start = node;
        while (start.Unconverted() is MemberExpression { Expression: { } owner }) start = owner;
        if (start.Unconverted() == row)
        {
            _guards.AddRange(tests);
            return scoped;
        }

        return NavigationOf(node) is { IsCollection: true } collection
            ? Where(scoped, collection.TargetEntityType, _ => Trees.All(tests))
            : scoped.OnlyIf(Trees.All(tests));
    }

    /// <summary>EF Core translates the operator + on strings, but not an interpolated string.</summary>
    protected override Expression VisitMethodCall(MethodCallExpression node)
    {
        var call = (MethodCallExpression)base.VisitMethodCall(node);
        if (call.Method.Name != nameof(string.Format)) return call;
        if (call.Arguments is not [ConstantExpression { Value: string format }, ..]) return call;

        Expression[] values =
        [
            .. call.Arguments is [_, NewArrayExpression many] ? many.Expressions : call.Arguments.Skip(1),
        ];
        var pieces = Placeholder().Split(format);
        if (pieces.Any(piece => piece.AsSpan().ContainsAny('{', '}'))) return call;

        // Every second piece is the number of a value.
        return Trees.Join("", pieces.Select((piece, place) => place % 2 == 0
            ? Expression.Constant(piece)
            : Trees.AsText(values[int.Parse(piece, CultureInfo.InvariantCulture)].Unconverted())));
    }

    private static Expression Where(Expression items, IEntityType type, Func<Expression, Expression?> predicate)
    {
        var item = Expression.Parameter(type.ClrType, "item");
        return predicate(item) is { } test
            ? Expression.Call(
                typeof(Enumerable), nameof(Enumerable.Where), [item.Type], items, Expression.Lambda(test, item))
            : items;
    }

    [GeneratedRegex(@"\{([0-9]{1,2})\}")]
    private static partial Regex Placeholder();

    /// <summary>Follows a chain of members, and collects a test for each record on it that may be hidden.</summary>
    private Expression Follow(Expression step, List<Expression> tests)
    {
        if (step is UnaryExpression { NodeType: ExpressionType.Convert } cast)
        {
            return cast.Update(Follow(cast.Operand, tests));
        }

        if (step is not MemberExpression { Expression: { } given } member)
        {
            return step is MemberExpression ? step : Visit(step);
        }

        CheckField(member);
        var owner = Follow(given, tests);
        if (owner.Type != given.Type && member.Member.Name is "Count" or "Length")
        {
            return Expression.Call(
                typeof(Enumerable), nameof(Enumerable.Count), owner.Type.GenericTypeArguments, owner);
        }

        var value = member.Update(owner);
        if (NavigationOf(member) is not { } navigation || navigation.TargetEntityType.IsOwned()) return value;

        var target = request.Catalog.Of(navigation.TargetEntityType);
        if (navigation.IsCollection) return Where(value, target.Type, item => Access.Test(target, item));

        var mayBeHidden = navigation is not INavigation { IsOnDependent: true } toParent
            || Access.MayHideTarget(toParent.ForeignKey);
        if (mayBeHidden && Access.Test(target, value) is { } test)
        {
            tests.Add(Expression.OrElse(Trees.IsNull(value), test));
        }

        return value;
    }

    private INavigationBase? NavigationOf(MemberExpression member)
    {
        var type = member.Expression is null
            ? null
            : request.Catalog.Model.FindEntityTypes(member.Expression.Type).FirstOrDefault();
        return type?.FindNavigation(member.Member.Name)
            ?? (INavigationBase?)type?.FindSkipNavigation(member.Member.Name);
    }

    private void CheckField(MemberExpression member)
    {
        // An owned type on the way to a field stands for all of its fields.
        if (FieldOf(member, request.Catalog) is not { } field
            || field.Owners.Any(each => each.Name == member.Member.Name))
        {
            return;
        }

        if (field.IsSecret)
        {
            var name = $"{field.Resource.Type.ShortName()}.{field.Name}";
            throw new InvalidOperationException(
                $"{name} is a secret, so no column, filter or title may use it. " +
                "If it is none, say so with Field(…, field => field.Secret(false)).");
        }

        _usesHiddenField |= !Access.MayRead(field);
    }
}
