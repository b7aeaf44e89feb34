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

/// <summary>Sets UiKit.Controls up.</summary>
public static class UiKitControlsServiceCollectionExtensions
{
    /// <summary>Adds UiKit and its controls, with what binds their posts without loss.</summary>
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
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, AnswerSignal>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcOptions>, ControlsSetUp>());
        return services;
    }

    /// <summary>Adds an icon of the app's own, which replaces any of Lucide's with that name.</summary>
    /// <param name="services">The app's services.</param>
    /// <param name="name">What <c>ui-icon</c> and the <c>icon</c> props call it.</param>
    /// <param name="svg">The text of an SVG file. It goes into pages as it is, so it must not come from a user.</param>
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
