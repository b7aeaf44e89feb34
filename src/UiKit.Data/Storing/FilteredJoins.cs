using System.Linq.Expressions;

namespace UiKit.Data;

/// <summary>
/// EF Core drops a row whose required navigation leads to an entity that a global query filter hides,
/// but only from the queries that use that navigation. This has every query of a request use it, so that they agree.
/// </summary>
internal static class FilteredJoins
{
    public static IQueryable<T> Apply<T>(
        IQueryable<T> source, Storage storage, ParameterExpression row, IEnumerable<Expression> values)
    {
        if (storage.Model is null) return source;
        var joined = Joined(InProjections(source.Expression, storage), storage, row, values);
        return joined == source.Expression ? source : source.Provider.CreateQuery<T>(joined);
    }

    /// <summary>A count leaves out the app's own <c>Select</c> too, and with it the joins that it needs.</summary>
    private static Expression InProjections(Expression query, Storage storage)
    {
        if (query is not MethodCallExpression { Object: null, Arguments: [var inner, ..] } call) return query;
        var rows = InProjections(inner, storage);
        if (call.Method.Name == nameof(Queryable.Select)
            && call.Arguments is [_, UnaryExpression { Operand: LambdaExpression select }])
        {
            rows = Joined(rows, new(inner, storage.Model), select.Parameters[0], [select.Body]);
        }

        return rows == inner ? query : call.Update(null, call.Arguments.Skip(1).Prepend(rows));
    }

    private static Expression Joined(
        Expression rows, Storage storage, ParameterExpression row, IEnumerable<Expression> values)
    {
        var navigations = values.SelectMany(Members.In).Where(member => IsNavigation(member, row));

        // True of every row, so all that is left of it in SQL is the join.
        Expression[] uses =
        [
            .. from navigation in navigations.DistinctBy(each => $"{each}")
               where storage.IsFilteredJoin(navigation)
               select Expression.OrElse(Trees.IsNull(navigation), Expression.Not(Trees.IsNull(navigation))),
        ];
        if (uses.Length == 0) return rows;
        var predicate = Expression.Quote(Expression.Lambda(Trees.All(uses), row));
        return Expression.Call(typeof(Queryable), nameof(Queryable.Where), [row.Type], rows, predicate);
    }

    /// <summary>Whether it is a chain of members that leads from the row to an object.</summary>
    private static bool IsNavigation(MemberExpression value, ParameterExpression row)
    {
        Expression? start = value;
        while (start is MemberExpression member) start = member.Expression;
        return start == row && value.Type.IsClass && value.Type != typeof(string);
    }
}
