using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace UiKit.Data;

/// <summary>Changes how EF Core runs a query. A query of any other provider is left as it is.</summary>
internal static class EfQueries
{
    /// <summary>One for each copy of EF Core in the process.</summary>
    private static readonly ConcurrentDictionary<Type, object> NoRetryStrategies = [];

    /// <summary>A tracking query refuses an owned type without its owner, and keeps each entity of an export.</summary>
    public static IQueryable<T> Untracked<T>(IQueryable<T> rows)
        where T : class
    {
        var method = TypeNamed("EntityFrameworkQueryableExtensions", rows)?.GetMethod("AsNoTracking");
        return (IQueryable<T>?)method?.MakeGenericMethod(typeof(T)).Invoke(null, [rows]) ?? rows;
    }

    /// <summary>Reads rows one at a time.</summary>
    /// <remarks>
    /// Under <c>EnableRetryOnFailure</c>, EF Core reads all rows into memory before it gives the first.
    /// It decides that by the current execution strategy as it compiles the query, so one that never retries stands in.
    /// The app's own strategy still retries the start of the query.
    /// </remarks>
    public static IAsyncEnumerator<object> Stream(IQueryable<object> rows, CancellationToken stopping)
    {
        var stream = rows as IAsyncEnumerable<object> ?? rows.ToAsyncEnumerable();
        var current = TypeNamed("Storage.ExecutionStrategy", rows)?.GetProperty("Current");
        if (current?.SetMethod is null) return stream.GetAsyncEnumerator(stopping);

        var own = current.GetValue(null);
        current.SetValue(null, NoRetryStrategies.GetOrAdd(current.DeclaringType!, NoRetryStrategy));
        try
        {
            return stream.GetAsyncEnumerator(stopping);
        }
        finally
        {
            current.SetValue(null, own);
        }
    }

    private static Type? TypeNamed(string name, IQueryable rows) => rows.Provider.GetType()
        .GetInterface("Microsoft.EntityFrameworkCore.Query.IAsyncQueryProvider")?.Assembly
        .GetType("Microsoft.EntityFrameworkCore." + name);

    /// <summary>A subclass of <c>ExecutionStrategy</c> whose <c>MaxRetryCount</c> is 0. It is never run.</summary>
    private static object NoRetryStrategy(Type executionStrategy)
    {
        const string Name = "UiKit.Data.NoRetryStrategy";
        var type = AssemblyBuilder.DefineDynamicAssembly(new(Name), AssemblyBuilderAccess.Run)
            .DefineDynamicModule(Name)
            .DefineType(Name, TypeAttributes.Sealed, executionStrategy);
        var constructor = type.DefineConstructor(MethodAttributes.Private, CallingConventions.Standard, []);
        constructor.GetILGenerator().ThrowException(typeof(NotSupportedException));

        const MethodAttributes Override =
            MethodAttributes.Family | MethodAttributes.Virtual | MethodAttributes.HideBySig;
        var shouldRetry = type.DefineMethod("ShouldRetryOn", Override, typeof(bool), [typeof(Exception)]);
        shouldRetry.GetILGenerator().ThrowException(typeof(NotSupportedException));
        return RuntimeHelpers.GetUninitializedObject(type.CreateType());
    }
}
