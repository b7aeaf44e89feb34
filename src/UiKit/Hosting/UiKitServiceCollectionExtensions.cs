using System.Diagnostics;
using System.Reflection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;
using Microsoft.AspNetCore.Mvc.Localization;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Mvc.ViewFeatures.Buffers;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using UiKit;
using UiKit.Hosting;
using UiKit.Localization;
using UiKit.Rendering;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register UiKit.</summary>
public static class UiKitServiceCollectionExtensions
{
    /// <summary>Adds UiKit's services, and serves its stylesheet and scripts.</summary>
    /// <remarks>Call it before or after you add MVC. Each further call adds to the options.</remarks>
    public static IServiceCollection AddUiKit(this IServiceCollection services, Action<UiKitOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (configure is not null) services.Configure(configure);
        if (services.Any(service => service.ServiceType == typeof(UiKitHostSource))) return services;

        services.AddMvcCore(mvc => mvc.Filters.Add(new FragmentResultFilter()))
            .AddRazorViewEngine()
            .AddCacheTagHelper()
            .ConfigureApplicationPartManager(AddComponents);

        // A web host has these already. With them, a worker with no web host can render too.
        services.AddLogging().TryAddSingleton(_ => new DiagnosticListener("Microsoft.AspNetCore"));
        services.TryAddSingleton<DiagnosticSource>(provider => provider.GetRequiredService<DiagnosticListener>());

        services.AddSingleton<UiKitHostSource>();
        services.AddSingleton<ComponentNames>();
        services.AddSingleton(provider => new UiWords(provider));
        services.AddSingleton(new VisitorServices(services));
        services.AddSingleton<AssetCatalog>();
        services.AddSingleton<LiveStyles>()
            .AddSingleton<IClassWatch>(provider => provider.GetRequiredService<LiveStyles>());
        services.AddSingleton(provider => new UiRenderer(provider));
        services.AddSingleton<AssetMiddleware>()
            .AddSingleton<IStartupFilter>(provider => provider.GetRequiredService<AssetMiddleware>());
        services.AddTransient<IStartupFilter, WarmUp>();
        services.AddScoped<PartialRunner>();
        services.AddOptions<MvcOptions>().Configure<IServiceProvider>(CheckPagesInDevelopment);
        Decorate<IViewComponentHelper>(
            services, ServiceLifetime.Transient, (provider, create) => new FastViewComponentHelper(provider, create));
        Decorate<IViewBufferScope>(
            services, ServiceLifetime.Scoped, (provider, create) => new LockedBufferScope(create(provider)));
        Decorate<IModelExpressionProvider>(
            services, ServiceLifetime.Singleton, (provider, create) => new PassedOnExpressions(create(provider)));
        Decorate<IViewComponentSelector>(
            services, ServiceLifetime.Singleton, (app, create) => new AppFirstSelector(app, create(app)));
        services.TryAddSingleton(PrintableLocalizers.Stock);
        Decorate<IHtmlLocalizerFactory>(
            services,
            services.Last(service => service.ServiceType == typeof(IHtmlLocalizerFactory)).Lifetime,
            (app, create) => PrintableLocalizers.Around(create(app)));
        return services;
    }

    /// <summary>
    /// Adds UiKit together with a component library's components, templates, Stimulus controllers and previews.
    /// Call it from the library's own setup method.
    /// </summary>
    /// <param name="services">The app's services.</param>
    /// <param name="library">The library's assembly.</param>
    /// <param name="configure">
    /// The library's options. The app's options win over them, whichever call comes first.
    /// </param>
    public static IServiceCollection AddUiKitLibrary(
        this IServiceCollection services, Assembly library, Action<UiKitOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(library);
        services.AddUiKit().AddMvcCore().ConfigureApplicationPartManager(manager =>
        {
            var isKnown = manager.ApplicationParts.OfType<AssemblyPart>().Any(part => part.Assembly == library);
            if (isKnown) return;
            var parts = ApplicationPartFactory.GetApplicationPartFactory(library).GetApplicationParts(library);
            foreach (var part in parts) manager.ApplicationParts.Add(part);
        });
        if (configure is null) return services;

        // First, so that the app's own settings come after it and win.
        var settings = new ConfigureOptions<UiKitOptions>(configure);
        services.Insert(0, ServiceDescriptor.Singleton<IConfigureOptions<UiKitOptions>>(settings));
        return services;
    }

    private static void AddComponents(ApplicationPartManager manager)
    {
        var kit = typeof(UiComponent).Assembly;
        if (!manager.ApplicationParts.OfType<AssemblyPart>().Any(part => part.Assembly == kit))
        {
            manager.ApplicationParts.Add(new AssemblyPart(kit));
        }

        manager.FeatureProviders.Add(new ComponentDiscovery());
    }

    private static void CheckPagesInDevelopment(MvcOptions mvc, IServiceProvider services)
    {
        if (services.GetService<IWebHostEnvironment>()?.IsDevelopment() != true) return;
        mvc.Filters.Add(new PageCheckFilter(services));
    }

    /// <summary>Replaces one of MVC's services with another, which is given a way to create the original.</summary>
    private static void Decorate<TService>(
        IServiceCollection services,
        ServiceLifetime lifetime,
        Func<IServiceProvider, Func<IServiceProvider, TService>, TService> wrap)
        where TService : class
    {
        var stock = services.Last(service => service.ServiceType == typeof(TService) && !service.IsKeyedService);
        var factory = stock.ImplementationType is { } type ? ActivatorUtilities.CreateFactory(type, []) : null;
        TService Create(IServiceProvider provider) => (TService)(
            factory?.Invoke(provider, null) ?? stock.ImplementationInstance ?? stock.ImplementationFactory!(provider));
        services[services.IndexOf(stock)] = new(typeof(TService), provider => wrap(provider, Create), lifetime);
    }
}
