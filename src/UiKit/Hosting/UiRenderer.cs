using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Hosting;
using UiKit.Rendering;

namespace UiKit;

/// <summary>
/// Renders components outside a view, and computes their cache keys. It is a thread-safe singleton service.
/// </summary>
public sealed class UiRenderer
{
    private readonly IServiceProvider _services;

    internal UiRenderer(IServiceProvider services) => _services = services;

    /// <summary>
    /// Renders a component without a request, as for an email or a background job.
    /// It uses the current culture and a new service scope.
    /// </summary>
    /// <param name="component">The component to render.</param>
    /// <param name="configure">
    /// Configures the simulated request, such as its user, or the scheme, host and path base for links.
    /// </param>
    public async Task<string> RenderAsync(UiComponent component, Action<HttpContext>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(component);
        return await RenderAsync(
            async view => await Pipeline.RenderCopyAsync(component, RenderScope.Of(view.HttpContext), view),
            configure);
    }

    /// <summary>
    /// Computes a key for ETags, <c>&lt;cache&gt;</c> and <c>&lt;distributed-cache&gt;</c> from the component's props,
    /// the current culture and the app's build.
    /// </summary>
    /// <remarks>
    /// The key is the same in every process. It does not cover the user, or data that the component loads.
    /// </remarks>
    /// <param name="component">The component, as it would be rendered.</param>
    /// <param name="request">
    /// Adds the request's host, path base, choice of alternate templates, and route values such as a tenant.
    /// </param>
    public string GetCacheKey(UiComponent component, HttpContext? request = null)
    {
        ArgumentNullException.ThrowIfNull(component);
        return CacheKey.ForCaller(component, _services.GetRequiredService<UiKitHostSource>().Current, request);
    }

    internal async Task<string> RenderAsync(
        Func<ViewContext, Task<IHtmlContent>> render, Action<HttpContext>? configure)
    {
        await using var scope = _services.CreateAsyncScope();
        var http = new DefaultHttpContext { RequestServices = scope.ServiceProvider };
        (http.Request.Method, http.Request.Path) = (HttpMethods.Get, "/");
        (http.Request.Scheme, http.Request.Host) = ("https", new HostString("localhost"));

        // With an endpoint, MVC builds links from the app's routes.
        // The result may be pushed into a live page, so it is a fragment.
        http.SetEndpoint(new Endpoint(null, null, nameof(UiRenderer)));
        http.Items[PageIds.FragmentMark] = true;
        configure?.Invoke(http);
        return MarkupWriter.HtmlOf(await render(DetachedView.Create(http)), RenderScope.Of(http).Host.Encoder);
    }
}
