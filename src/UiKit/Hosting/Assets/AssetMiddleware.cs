using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Serves the <see cref="AssetCatalog"/> ahead of the app's own pipeline, so it needs no set-up and works however the
/// app serves static files. Any other prefix may be another app's, behind a proxy, so the pipeline has to say.
/// </summary>
internal sealed class AssetMiddleware(AssetCatalog catalog, LiveStyles live, IOptions<UiKitOptions> options)
    : IStartupFilter
{
    private const int MostPathBases = 100;

    /// <summary>Where <c>UseRouting</c> leaves what endpoints are added to.</summary>
    private const string RoutesKey = "__EndpointRouteBuilder";

    private readonly ConcurrentDictionary<string, bool> _pathBases = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Notes a path base that a page has linked its assets under.</summary>
    public void Own(PathString pathBase)
    {
        if (pathBase.Value is not { Length: > 0 } path || _pathBases.ContainsKey(path)) return;
        if (_pathBases.Count < MostPathBases) _pathBases[path] = true;
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        next(app.Use(ServeAsync));

        // By these two, the app's UsePathBase has run. The endpoint is ahead of its sign-in and of any catch-all route.
        if (app.Properties.TryGetValue(RoutesKey, out var found) && found is IEndpointRouteBuilder routes)
        {
            routes.MapMethods(AssetCatalog.Segment + "{fingerprint}/{**name}", ["GET", "HEAD"], ServeOrRefuseAsync)
                .AllowAnonymous()
                .ShortCircuit();
        }

        app.Use(ServeAsync);
    };

    private Task ServeOrRefuseAsync(HttpContext http) => ServeAsync(http, Results.NotFound().ExecuteAsync);

    private Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        var path = http.Request.Path.Value ?? "";
        var start = path.IndexOf(AssetCatalog.Segment, StringComparison.Ordinal);
        var end = start < 0 ? -1 : path.IndexOf('/', start + AssetCatalog.Segment.Length);
        if (end < 0 || !http.Request.IsGetOrHead()) return next(http);
        if (start > 0 && !_pathBases.ContainsKey(http.Request.PathBase.Value + path[..start])) return next(http);

        // A page from before a deployment asks under its old fingerprint.
        // It gets today's file, which must not be kept under that name.
        var name = path[(end + 1)..];
        if (name == AssetCatalog.Stylesheet && catalog.IsDevelopment) return SendLiveStylesAsync(http);
        var isCurrent = !catalog.IsDevelopment && path[start..(end + 1)] == catalog.Folder;
        return catalog.Find(name) is { } asset ? SendAsync(http, asset, name, isCurrent) : next(http);
    }

    private async Task SendLiveStylesAsync(HttpContext http) =>
        await SendAsync(http, await live.GetAsync(), AssetCatalog.Stylesheet, isCurrent: false);

    private Task SendAsync(HttpContext http, Asset asset, string name, bool isCurrent)
    {
        // A browser takes a module or a font from another host only with this.
        if (options.Value.AssetHost is not null) http.Response.Headers.AccessControlAllowOrigin = "*";
        return asset.SendAsync(http, name, immutable: isCurrent);
    }
}
