using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>
/// Tells which services may hold one user's data: the app's scoped ones, and those that are made from them.
/// It caches one result for each type, so the program bounds it.
/// </summary>
internal sealed class VisitorServices(IServiceCollection services)
{
    /// <summary>What these assemblies keep for a request is a buffer or a setting.</summary>
    private static readonly string[] Harmless =
    [
        "Microsoft.AspNetCore.Mvc", "Microsoft.AspNetCore.Razor", "Microsoft.AspNetCore.Routing",
        "Microsoft.Extensions.Localization", "Microsoft.Extensions.Logging", "Microsoft.Extensions.Options",
    ];

    private readonly Lazy<ILookup<Type, ServiceDescriptor>> _registered =
        new(() => services.ToLookup(service => service.ServiceType));

    private readonly ConcurrentDictionary<Type, bool> _verdicts = new();

    public bool MayHoldAVisitor(Type service) => _verdicts.GetOrAdd(service, type => Judge(type, []));

    private static IEnumerable<Type> NeedsOf(Type type) => type.GetConstructors()
        .SelectMany(constructor => constructor.GetParameters())
        .Select(parameter => parameter.ParameterType);

    private static bool IsHarmless(Type type) =>
        type.Assembly == typeof(UiComponent).Assembly
        || type == typeof(IServiceProviderIsService)
        || type == typeof(IServiceProviderIsKeyedService)
        || type == typeof(IServiceScopeFactory)
        || Harmless.Any(name => type.Assembly.GetName().Name!.StartsWith(name, StringComparison.Ordinal));

    private bool Judge(Type type, HashSet<Type> seen)
    {
        if (type.IsValueType || type == typeof(string) || IsHarmless(type) || !seen.Add(type)) return false;

        var open = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        var isList = open == typeof(IEnumerable<>);
        if (isList) return IsRegistered(type.GenericTypeArguments[0]) && Judge(type.GenericTypeArguments[0], seen);

        // One that is not listed comes from another container, or is the request's whole provider.
        return !IsRegistered(type) || _registered.Value[type].Union(_registered.Value[open]).Any(IsPersonal);

        bool IsPersonal(ServiceDescriptor service)
        {
            var made = service.IsKeyedService ? service.KeyedImplementationType : service.ImplementationType;
            return service.Lifetime switch
            {
                // An accessor of the app's own gives the request unwatched.
                ServiceLifetime.Singleton =>
                    type == typeof(IHttpContextAccessor) && made != typeof(HttpContextAccessor),
                ServiceLifetime.Transient when made is not null => NeedsOf(made).Any(need => Judge(need, seen)),
                _ => true,
            };
        }
    }

    private bool IsRegistered(Type type) =>
        _registered.Value.Contains(type)
        || (type.IsGenericType && _registered.Value.Contains(type.GetGenericTypeDefinition()));
}
