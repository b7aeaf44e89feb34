using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using UiKit.Controls;
using UiKit.Data;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register UiKit.Data.</summary>
public static class UiKitDataServiceCollectionExtensions
{
    /// <summary>Adds the services for UiKit, its controls, the grid and <c>ui-value</c>.</summary>
    public static IServiceCollection AddUiKitData(
        this IServiceCollection services, Action<UiKitDataOptions>? configure = null)
    {
        services.AddUiKitControls().AddUiKitLibrary(typeof(Grid).Assembly);
        services.TryAddSingleton<Locales>();
        services.TryAddSingleton<ExportLimiter>();
        services.TryAddSingleton<IUiValuePresenter>(provider => provider.GetRequiredService<Locales>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, SelectionHandoff>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IConfigureOptions<MvcOptions>, CarriedSelection>());
        services.TryAddEnumerable(
            ServiceDescriptor.Singleton<IConfigureOptions<OutputCacheOptions>, HandoffCachePolicy>());
        return configure is null ? services : services.Configure(configure);
    }
}
