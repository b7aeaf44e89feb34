using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>The services of a <see cref="WatchedHttpContext"/>.</summary>
internal sealed class WatchedServices(IServiceProvider services, RequestWatch watch) : IKeyedServiceProvider
{
    private IKeyedServiceProvider Keyed => (IKeyedServiceProvider)services;

    public object? GetService(Type serviceType) =>
        serviceType == typeof(IServiceProvider) ? this : Noted(serviceType, services.GetService(serviceType));

    public object? GetKeyedService(Type serviceType, object? serviceKey) =>
        Noted(serviceType, Keyed.GetKeyedService(serviceType, serviceKey));

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) =>
        Noted(serviceType, Keyed.GetRequiredKeyedService(serviceType, serviceKey))!;

    private object? Noted(Type type, object? service)
    {
        if (service is not null) watch.NoteService(type);
        return service;
    }
}
