using System.Collections.Concurrent;
using System.Linq.Expressions;
using System.Reflection;

namespace UiKit.Controls;

/// <summary>
/// The EF Core model behind a query. No package of the kit references EF Core, so its public metadata interfaces are
/// called by name. A member that a version lacks gives null.
/// </summary>
internal sealed class EfModel(object model)
{
    /// <summary>Bounded by the types in the program and the names in this source.</summary>
    private static readonly ConcurrentDictionary<(Type Owner, string Name, Type? Argument), MethodInfo?> Methods = [];

    /// <summary>The provider's assembly, such as Microsoft.EntityFrameworkCore.Sqlite.</summary>
    private string Provider => field ??=
        Call(Call(model, "get_ModelDependencies"), "get_TypeMappingSource")?.GetType().Assembly.GetName().Name ?? "";

    public bool IsSqlite => Provider.EndsWith(".Sqlite", StringComparison.Ordinal);

    public bool IsSqlServer => Provider.EndsWith(".SqlServer", StringComparison.Ordinal);

    /// <summary>Null if the query is not EF Core's.</summary>
    public static EfModel? Of(IQueryable source)
    {
        var root = source.Expression;
        while (root is MethodCallExpression { Arguments: [var inner, ..] }) root = inner;
        return Call(Call(root, "get_EntityType"), "get_Model") is { } model ? new(model) : null;
    }

    /// <summary>Calls a public method, or a property's getter, that takes no argument or one.</summary>
    public static object? Call(object? target, string name, object? argument = null)
    {
        if (target is null) return null;
        var argumentType = argument is Type ? typeof(Type) : argument?.GetType();
        var method = Methods.GetOrAdd((target.GetType(), name, argumentType), static key => key.Owner.GetInterfaces()
            .Prepend(key.Owner)
            .Select(type => type.GetMethod(key.Name, key.Argument is null ? [] : [key.Argument]))
            .FirstOrDefault(found => found is not null));
        return method?.Invoke(target, BindingFlags.DoNotWrapExceptions, null, argument is null ? [] : [argument], null);
    }

    /// <summary>Null if the class is not an entity.</summary>
    public object? EntityTypeOf(Type type) => Call(model, "FindEntityType", type);
}
