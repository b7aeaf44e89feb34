using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using UiKit;
using UiKit.Previews;
using UiKit.Rendering;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Adds the preview gallery to an app.</summary>
public static class PreviewEndpointExtensions
{
    /// <summary>
    /// Serves the gallery at <c>/previews</c>. Outside Development it maps nothing, unless the options ask.
    /// </summary>
    public static IEndpointConventionBuilder MapUiKitPreviews(
        this IEndpointRouteBuilder routes, Action<PreviewOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(routes);
        var options = new PreviewOptions();
        configure?.Invoke(options);
        options.Route = ("/" + options.Route.Trim('/')).TrimEnd('/');
        var source = UiKitHostSource.In(routes.ServiceProvider);
        var group = routes.MapGroup(options.Route);
        var isDevelopment = routes.ServiceProvider.GetRequiredService<IWebHostEnvironment>().IsDevelopment();
        if (!isDevelopment && !options.AllowOutsideDevelopment) return group;

        var gallery = new Gallery(options, source);
        group.MapGet("/", gallery.ShowOverviewAsync);
        group.MapGet("/llms.txt", gallery.SendGuideAsync);
        group.MapGet("/theme", gallery.ShowThemeAsync);
        group.MapGet("/theme/sample/frame", gallery.ShowThemeSampleAsync);
        group.MapGet("/{file}", gallery.ShowComponentAsync);
        group.MapGet("/{component}/{scenario}", gallery.ShowScenarioAsync);
        foreach (var step in (string[])["frame", Gallery.SentStep])
        {
            group.MapGet("/{component}/{scenario}/" + step, gallery.ShowFrameAsync);
            group.MapPost("/{component}/{scenario}/" + step, gallery.TakePostAsync);
        }

        group.MapGet("/{component}/{scenario}/{file}", GalleryFiles.SendAsync);
        return group;
    }
}
