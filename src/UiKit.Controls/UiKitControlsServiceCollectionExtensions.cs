using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using UiKit;
using UiKit.Controls;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register UiKit.Controls.</summary>
public static class UiKitControlsServiceCollectionExtensions
{
    /// <summary>
    /// Adds the services for UiKit and its controls, including the model binding that fields rely on.
    /// </summary>
    public static IServiceCollection AddUiKitControls(
        this IServiceCollection services, Action<UiKitOptions>? configure = null)
    {
        services.AddUiKit(configure).AddUiKitLibrary(typeof(Form).Assembly);
        if (!services.Any(service => service.ServiceType == typeof(ControlsSetUp))) AddUpdates(services);
        services.TryAddSingleton<ControlsSetUp>();
        services.TryAddSingleton<IconSet>();
        services.TryAddSingleton<FormLimits>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, MinimalApiPolicy>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, ExactRouteValues>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, ResponseSignal>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcOptions>, ControlsSetUp>());
        return services;
    }

    /// <summary>Registers a custom icon. It replaces any Lucide icon with the same name.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="name">The name to use in <c>ui-icon</c> and in <c>icon</c> props.</param>
    /// <param name="svg">
    /// The text of an SVG file. It is written into pages unencoded, so it must not come from a user.
    /// </param>
    public static IServiceCollection AddUiKitIcon(this IServiceCollection services, string name, string svg)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return services.AddSingleton(IconShape.Parse(name, svg));
    }

    private static void AddUpdates(IServiceCollection services)
    {
        services.AddSingleton<IStartupFilter, UpdateMiddleware>();
        services.AddSingleton<IConfigureOptions<OutputCacheOptions>, UpdateCachePolicy>();
        services.AddTransient<ITagHelperComponent, BodyEnd>();
        LayoutRemover.AddTo(services);
    }
}
