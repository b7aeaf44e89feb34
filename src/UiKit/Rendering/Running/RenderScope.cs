using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Rendering;

/// <summary>What the components of one request share. Nothing here outlives the request.</summary>
internal sealed class RenderScope
{
    private StrongBox<string?>? _alternate;

    private RenderScope(UiKitHost host, HttpContext http)
    {
        Host = host;
        Http = http;
        Top = Nesting.TopOf(this);
    }

    public UiKitHost Host { get; }

    public HttpContext Http { get; }

    public Nesting Top { get; }

    /// <summary>The ids of whatever the calling code is inside of.</summary>
    public IdSequence Ids => Nesting.Current(this).Ids;

    public PartialRunner Partials => field ??= Http.RequestServices.GetRequiredService<PartialRunner>();

    /// <summary>The name of the alternate templates that this request prefers, such as "Phone".</summary>
    public string? Alternate => (_alternate ??= new(Host.Options.AlternateTemplate?.Invoke(Http))).Value;

    public static RenderScope Of(HttpContext http)
    {
        if (http.Features[typeof(RenderScope)] is RenderScope existing) return existing;
        var scope = new RenderScope(UiKitHostSource.In(http.RequestServices).Current, http);
        http.Features[typeof(RenderScope)] = scope;
        return scope;
    }
}
