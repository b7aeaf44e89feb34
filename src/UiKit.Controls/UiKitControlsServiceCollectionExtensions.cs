using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using UiKit;
using UiKit.Controls;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Sets UiKit.Controls up.</summary>
public static class UiKitControlsServiceCollectionExtensions
{
    /// <summary>Adds UiKit and its controls, with what binds their posts without loss.</summary>
    public static IServiceCollection AddUiKitControls(this IServiceCollection services, Action<UiKitOptions>? configure = null)
    {
        services.AddUiKit(configure).AddUiKitLibrary(typeof(Form).Assembly);
        services.TryAddSingleton<ControlsSetUp>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcOptions>, ControlsSetUp>());
        return services;
    }
}
