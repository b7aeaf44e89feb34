using System.Linq.Expressions;
using System.Reflection;

namespace UiKit.Controls;

/// <summary>Runs a query asynchronously where its provider can, with no reference to any provider.</summary>
internal static class Queries
{
    public static async Task<int> CountAsync<T>(IQueryable<T> source, CancellationToken aborted)
    {
        // .NET has no interface for an asynchronous count, so EF Core's public one is found by name.
        var provider = source.Provider.GetType()
            .GetInterface("Microsoft.EntityFrameworkCore.Query.IAsyncQueryProvider");
        if (provider?.GetMethod("ExecuteAsync") is not { IsGenericMethodDefinition: true } execute)
        {
            return source.Count();
        }

        var count = Expression.Call(new Func<IQueryable<T>, int>(Queryable.Count).Method, source.Expression);
        var counting = execute.MakeGenericMethod(typeof(Task<int>))
            .Invoke(source.Provider, BindingFlags.DoNotWrapExceptions, null, [count, aborted], null);
        return await (Task<int>)counting!;
    }

    public static async Task<List<T>> ListAsync<T>(IQueryable<T> source, CancellationToken aborted) =>
        source is IAsyncEnumerable<T> rows ? await rows.ToListAsync(aborted) : [.. source];
}
