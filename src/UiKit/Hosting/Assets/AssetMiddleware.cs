using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Serves the <see cref="AssetCatalog"/> ahead of the app's own pipeline, so it needs no set-up and works however the
/// app serves static files.
/// </summary>
internal sealed class AssetMiddleware(AssetCatalog catalog, LiveStyles live) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(ServeAsync));

    private Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        // The app's UsePathBase has not run yet, so the folder may be anywhere in the path.
        var path = http.Request.Path.Value ?? "";
        var start = path.IndexOf(AssetCatalog.Segment, StringComparison.Ordinal);
        var end = start < 0 ? -1 : path.IndexOf('/', start + AssetCatalog.Segment.Length);
        if (end < 0 || !http.Request.IsGetOrHead()) return next(http);

        // A page from before a deployment asks under its old fingerprint.
        // It gets today's file, which must not be kept under that name.
        var name = path[(end + 1)..];
        if (name == AssetCatalog.Stylesheet && catalog.IsDevelopment) return SendLiveStylesAsync(http);
        var isCurrent = !catalog.IsDevelopment && path[start..(end + 1)] == catalog.Folder;
        return catalog.Find(name)?.SendAsync(http, name, immutable: isCurrent) ?? next(http);
    }

    private async Task SendLiveStylesAsync(HttpContext http) =>
        await (await live.GetAsync()).SendAsync(http, AssetCatalog.Stylesheet, immutable: false);
}
