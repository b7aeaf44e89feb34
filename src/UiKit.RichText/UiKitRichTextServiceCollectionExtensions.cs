using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using UiKit.RichText;
using HttpJsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Extension methods that register UiKit.RichText.</summary>
public static class UiKitRichTextServiceCollectionExtensions
{
    /// <summary>
    /// Adds the services for UiKit, its controls and the rich text field, including the model binding that cleans
    /// each <c>[UiRichText]</c> property.
    /// </summary>
    public static IServiceCollection AddUiKitRichText(this IServiceCollection services)
    {
        services.AddUiKitControls().AddUiKitLibrary(typeof(RichTextField).Assembly).AddDataProtection();
        services.TryAddSingleton<OriginalHtml>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<MvcOptions>, RichTextBinders>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<JsonOptions>, RichTextJson>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IPostConfigureOptions<HttpJsonOptions>, RichTextJson>());
        return services;
    }
}
