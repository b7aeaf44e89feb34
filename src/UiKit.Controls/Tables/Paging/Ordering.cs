using System.Linq.Expressions;

namespace UiKit.Controls;

/// <summary>Sorts by one value, or by each of several in turn, since no database sorts by an object.</summary>
internal sealed class Ordering<T>(LambdaExpression[] values)
{
    public static Ordering<T> By(LambdaExpression value) =>
        new([.. Composites.PartsOf(value.Body).Select(part => Expression.Lambda(part, value.Parameters))]);

    public IQueryable<T> First(IQueryable<T> source, bool descending) => Sort(source, descending, isFirst: true);

    public IQueryable<T> Then(IQueryable<T> sorted, bool descending) => Sort(sorted, descending, isFirst: false);

    private IQueryable<T> Sort(IQueryable<T> source, bool descending, bool isFirst)
    {
        var query = source.Expression;
        foreach (var (place, value) in values.Index())
        {
            var method = (isFirst && place == 0 ? "OrderBy" : "ThenBy") + (descending ? "Descending" : "");
            Type[] types = [typeof(T), value.ReturnType];
            query = Expression.Call(typeof(Queryable), method, types, query, Expression.Quote(value));
        }

        return source.Provider.CreateQuery<T>(query);
    }
}
