using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.EntityFrameworkCore.Query;

namespace UiKit.Admin;

/// <summary>LINQ's operators, for a query whose entity type is known only at run time.</summary>
internal static class Queries
{
    /// <summary>For a query that names records by their keys, since a database limits its parameters.</summary>
    public const int MostKeysAtOnce = 500;

    /// <summary>Bounded by the operators below.</summary>
    private static readonly ConcurrentDictionary<string, MethodInfo> Options = [];

    /// <summary>A null predicate lets every row through.</summary>
    public static IQueryable Where(this IQueryable rows, Func<Expression, Expression?> predicate)
    {
        var row = Expression.Parameter(rows.ElementType, "row");
        return predicate(row) is { } test ? rows.With(QueryableMethods.Where, Expression.Lambda(test, row)) : rows;
    }

    public static IQueryable Take(this IQueryable rows, int count) =>
        rows.With(QueryableMethods.Take, Expression.Constant(count));

    public static IQueryable OrderBy(this IQueryable rows, Func<Expression, IEnumerable<Expression>> values)
    {
        var row = Expression.Parameter(rows.ElementType, "row");
        foreach (var (place, value) in values(row).Index())
        {
            var method = place == 0 ? QueryableMethods.OrderBy : QueryableMethods.ThenBy;
            rows = rows.With(method.MakeGenericMethod(row.Type, value.Type), Expression.Lambda(value, row));
        }

        return rows;
    }

    public static IQueryable Select(this IQueryable rows, Func<Expression, Expression> value)
    {
        var selector = Trees.Lambda(rows.ElementType, value);
        return rows.With(QueryableMethods.Select.MakeGenericMethod(rows.ElementType, selector.ReturnType), selector);
    }

    /// <summary>Whatever the context's default is.</summary>
    public static IQueryable Tracked(this IQueryable rows) =>
        rows.With(nameof(EntityFrameworkQueryableExtensions.AsTracking));

    public static IQueryable WithoutAutoIncludes(this IQueryable rows) =>
        rows.With(nameof(EntityFrameworkQueryableExtensions.IgnoreAutoIncludes));

    /// <summary>It applies to the whole query, with its subqueries.</summary>
    public static IQueryable WithoutQueryFilters(this IQueryable rows) =>
        rows.With(nameof(EntityFrameworkQueryableExtensions.IgnoreQueryFilters));

    /// <summary>A subquery.</summary>
    public static Expression Any(this IQueryable rows) => rows.Call(QueryableMethods.AnyWithoutPredicate);

    /// <summary>A subquery.</summary>
    public static Expression FirstOrNull(this IQueryable rows, Func<Expression, Expression> value) => rows
        .OrderBy(_ => [Expression.Constant(1)])
        .Select(row => value(row) is var found ? found.As(found.Type.OrNull()) : null!)
        .Call(QueryableMethods.FirstOrDefaultWithoutPredicate);

    public static Task<int> CountAsync(this IQueryable rows, CancellationToken aborted) =>
        ((IAsyncQueryProvider)rows.Provider).ExecuteAsync<Task<int>>(
            rows.Call(QueryableMethods.CountWithoutPredicate), aborted);

    /// <summary>Null if there are no rows.</summary>
    public static async Task<object?> MaxAsync(
        this IQueryable rows, Func<Expression, Expression> value, CancellationToken aborted)
    {
        var selector = Trees.Lambda(rows.ElementType, value);
        var sorted = rows.With(
            QueryableMethods.OrderByDescending.MakeGenericMethod(rows.ElementType, selector.ReturnType), selector);
        return await sorted.Take(1).ValuesAsync(row => [value(row)], aborted) is [[var greatest]] ? greatest : null;
    }

    public static Task<List<object>> RecordsAsync(this IQueryable rows, CancellationToken aborted) =>
        ((IQueryable<object>)rows.Tracked()).ToListAsync(aborted);

    /// <summary>Fetches some values of each row, and nothing else.</summary>
    public static Task<List<object?[]>> ValuesAsync(
        this IQueryable rows, Func<Expression, IEnumerable<Expression>> values, CancellationToken aborted) =>
        ((IQueryable<object?[]>)rows.Select(row => Trees.Boxed(values(row)))).ToListAsync(aborted);

    private static IQueryable With(this IQueryable rows, string option) => rows.With(Options.GetOrAdd(
        option,
        name => typeof(EntityFrameworkQueryableExtensions).GetMethods()
            .Single(method => method.Name == name && method.GetParameters().Length == 1)));

    private static IQueryable With(this IQueryable rows, MethodInfo method, params Expression[] arguments) =>
        rows.Provider.CreateQuery(rows.Call(method, arguments));

    private static MethodCallExpression Call(this IQueryable rows, MethodInfo method, params Expression[] arguments) =>
        Expression.Call(
            method.IsGenericMethodDefinition ? method.MakeGenericMethod(rows.ElementType) : method,
            [rows.Expression, .. arguments]);
}
