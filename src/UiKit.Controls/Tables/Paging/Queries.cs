using System.Linq.Expressions;
using System.Reflection;

namespace UiKit.Controls;

/// <summary>Runs a query asynchronously where its provider can, with no reference to any provider.</summary>
internal static class Queries
{
    public static Task<int> CountAsync<T>(IQueryable<T> source, CancellationToken aborted)
    {
        var count = Expression.Call(new Func<IQueryable<T>, int>(Queryable.Count).Method, source.Expression);
        return ValueAsync<int>(source.Provider, count, aborted);
    }

    public static async Task<TValue> ValueAsync<TValue>(
        IQueryProvider provider, Expression query, CancellationToken aborted)
    {
        // .NET has no interface for this, so EF Core's public one is found by name.
        var asynchronous = provider.GetType().GetInterface("Microsoft.EntityFrameworkCore.Query.IAsyncQueryProvider");
        if (asynchronous?.GetMethod("ExecuteAsync") is not { IsGenericMethodDefinition: true } execute)
        {
            return provider.Execute<TValue>(query);
        }

        var running = execute.MakeGenericMethod(typeof(Task<TValue>))
            .Invoke(provider, BindingFlags.DoNotWrapExceptions, null, [query, aborted], null);
        return await (Task<TValue>)running!;
    }

    public static async Task<List<T>> ListAsync<T>(IQueryable<T> source, CancellationToken aborted) =>
        source is IAsyncEnumerable<T> rows ? await rows.ToListAsync(aborted) : [.. source];
}
