using System.Linq.Expressions;

namespace UiKit.Controls;

/// <summary>Sorts by one value, or by each of several in turn, since no database sorts by an object.</summary>
internal sealed class Ordering<T>(LambdaExpression[] values)
{
    public static Ordering<T> By(LambdaExpression value) =>
        new([.. Composites.PartsOf(value.Body).Select(part => Expression.Lambda(part, value.Parameters))]);

    public IQueryable<T> First(IQueryable<T> source, bool descending) => Sort(source, descending, isFirst: true);

    public IQueryable<T> Then(IQueryable<T> sorted, bool descending) => Sort(sorted, descending, isFirst: false);

    /// <summary>
    /// EF Core's SQLite provider reads the decimals that it sorts in the current culture, which misreads them in most.
    /// So they are sorted as doubles, and those that make the same double by what the double leaves out.
    /// </summary>
    private static LambdaExpression[] TermsOf(LambdaExpression value, IQueryable source)
    {
        var isDecimal = value.ReturnType == typeof(decimal) || value.ReturnType == typeof(decimal?);
        if (!isDecimal || EfModel.Of(source)?.IsSqlite != true) return [value];

        var near = Expression.Convert(value.Body, typeof(double?));
        var exact = Expression.Convert(value.Body, typeof(decimal?));
        var rest = Expression.Subtract(exact, Expression.Convert(near, typeof(decimal?)));
        Expression[] terms = [near, Expression.Convert(rest, typeof(double?))];
        return Array.ConvertAll(terms, term => Expression.Lambda(term, value.Parameters));
    }

    private IQueryable<T> Sort(IQueryable<T> source, bool descending, bool isFirst)
    {
        var query = source.Expression;
        foreach (var (place, value) in values.SelectMany(each => TermsOf(each, source)).Index())
        {
            var method = (isFirst && place == 0 ? "OrderBy" : "ThenBy") + (descending ? "Descending" : "");
            Type[] types = [typeof(T), value.ReturnType];
            query = Expression.Call(typeof(Queryable), method, types, query, Expression.Quote(value));
        }

        return source.Provider.CreateQuery<T>(query);
    }
}
