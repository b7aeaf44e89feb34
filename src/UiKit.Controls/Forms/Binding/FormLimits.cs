using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Controls;

/// <summary>
/// How much a form may post: the app's limits, or those of the action which takes it.
/// Of several endpoints that may be the one, the greatest counts, so that no good post is stopped.
/// </summary>
internal sealed class FormLimits(IServiceProvider services, IOptions<FormOptions> options)
{
    /// <summary>Stands for no limit, and is exact in JavaScript too.</summary>
    private const long Unlimited = 1L << 52;

    /// <summary>Empty if no endpoint has a limit of its own, as in most apps.</summary>
    private Taker[] Takers => field ??= FindTakers();

    /// <summary>The most values in the request that is being handled.</summary>
    public static int Of(HttpContext http, ActionDescriptor? action) =>
        Taker.Of(http.GetEndpoint(), action).Values
        ?? http.RequestServices.GetRequiredService<IOptions<FormOptions>>().Value.ValueCountLimit;

    /// <summary>The most values for the handler that has these route values.</summary>
    public int ValuesFor((string Name, string? Value)[] handler) =>
        TakersFor(handler).Max(taker => taker.Values ?? options.Value.ValueCountLimit);

    /// <summary>The most bytes, by the server's limit on a body and MVC's on a file.</summary>
    public long BytesFor((string Name, string? Value)[] handler, HttpContext http)
    {
        // The request's own limit is the server's, unless its endpoint has set another.
        var isServers = Taker.Of(http.GetEndpoint(), null).Body is null;
        var server = isServers
            ? http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize
            : services.GetRequiredService<IOptions<KestrelServerOptions>>().Value.Limits.MaxRequestBodySize;
        return TakersFor(handler).Max(taker =>
            Math.Min(taker.Body ?? server ?? Unlimited, taker.File ?? options.Value.MultipartBodyLengthLimit));
    }

    private Taker[] TakersFor((string Name, string? Value)[] handler)
    {
        bool Matches(Taker taker) => Array.TrueForAll(handler, wanted =>
            taker.Action is not null
            && taker.Action.RouteValues.TryGetValue(wanted.Name, out var value)
            && string.Equals(value, wanted.Value, StringComparison.OrdinalIgnoreCase));

        if (Takers.Length == 0) return [new(null, null, null, null)];
        return Array.FindAll(Takers, Matches) is [_, ..] found ? found : Takers;
    }

    private Taker[] FindTakers()
    {
        var takers = (
            from endpoint in services.GetService<EndpointDataSource>()?.Endpoints ?? []
            let methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? []
            where methods.Count == 0 || methods.Any(HttpMethods.IsPost)
            select Taker.Of(endpoint, endpoint.Metadata.GetMetadata<ActionDescriptor>())).ToArray();
        return Array.Exists(takers, taker => (taker.Values ?? taker.Body ?? taker.File) is not null) ? takers : [];
    }

    /// <summary>An endpoint with the limits that it sets for itself.</summary>
    private sealed record Taker(ActionDescriptor? Action, int? Values, long? Body, long? File)
    {
        public static Taker Of(Endpoint? endpoint, ActionDescriptor? action)
        {
            IEnumerable<object> filters =
                action?.FilterDescriptors?.OrderBy(each => each.Scope).Select(each => each.Filter) ?? [];
            var settings = (endpoint?.Metadata ?? EndpointMetadataCollection.Empty).Concat(filters).ToList();
            var forms = settings.OfType<IFormOptionsMetadata>().ToList();
            var body = settings.OfType<IRequestSizeLimitMetadata>().LastOrDefault();
            return new(
                action,
                forms.Select(own => own.ValueCountLimit).LastOrDefault(limit => limit is not null),
                body is null ? null : body.MaxRequestBodySize ?? Unlimited,
                forms.Select(own => own.MultipartBodyLengthLimit).LastOrDefault(limit => limit is not null));
        }
    }
}
