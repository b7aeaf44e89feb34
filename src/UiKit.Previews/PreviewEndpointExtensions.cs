using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using UiKit;
using UiKit.Previews;
using UiKit.Rendering;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Extension methods that map the preview gallery.</summary>
public static class PreviewEndpointExtensions
{
    /// <summary>Maps the preview gallery at <c>/previews</c>.</summary>
    /// <remarks>
    /// Outside Development it maps nothing, unless <see cref="PreviewOptions.AllowOutsideDevelopment"/> is set.
    /// </remarks>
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
