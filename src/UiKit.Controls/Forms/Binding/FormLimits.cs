using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Controls;

/// <summary>How many values a form may post: the app's limit, or that of the action which takes it.</summary>
internal sealed class FormLimits(IServiceProvider services, IOptions<FormOptions> options)
{
    /// <summary>Empty if no endpoint has a limit of its own, as in most apps.</summary>
    private (ActionDescriptor? Action, int Limit)[] Takers => field ??= FindTakers();

    /// <summary>The limit of the request that is being answered.</summary>
    public static int Of(HttpContext http, ActionDescriptor? action) =>
        OwnLimit(http.GetEndpoint(), action)
        ?? http.RequestServices.GetRequiredService<IOptions<FormOptions>>().Value.ValueCountLimit;

    /// <summary>
    /// The greatest limit of the endpoints that have these route values, so that no good post is stopped.
    /// </summary>
    public int For(IReadOnlyCollection<(string Name, string? Value)> destination)
    {
        bool Matches(ActionDescriptor? action) => destination.All(wanted =>
            action is not null
            && action.RouteValues.TryGetValue(wanted.Name, out var value)
            && string.Equals(value, wanted.Value, StringComparison.OrdinalIgnoreCase));

        if (Takers.Length == 0) return options.Value.ValueCountLimit;
        return Takers.Where(taker => Matches(taker.Action)).Max(taker => (int?)taker.Limit)
            ?? Takers.Max(taker => taker.Limit);
    }

    private static int? OwnLimit(Endpoint? endpoint, ActionDescriptor? action)
    {
        IEnumerable<object> filters =
            action?.FilterDescriptors?.OrderBy(each => each.Scope).Select(each => each.Filter) ?? [];
        return (endpoint?.Metadata ?? EndpointMetadataCollection.Empty).Concat(filters)
            .OfType<IFormOptionsMetadata>()
            .Select(own => own.ValueCountLimit)
            .LastOrDefault(limit => limit is not null);
    }

    private (ActionDescriptor?, int)[] FindTakers()
    {
        var takers = (
            from endpoint in services.GetService<EndpointDataSource>()?.Endpoints ?? []
            let methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? []
            where methods.Count == 0 || methods.Any(HttpMethods.IsPost)
            let action = endpoint.Metadata.GetMetadata<ActionDescriptor>()
            select (Action: action, Limit: OwnLimit(endpoint, action))).ToList();
        return takers.Exists(taker => taker.Limit is not null)
            ? [.. takers.Select(taker => (taker.Action, taker.Limit ?? options.Value.ValueCountLimit))]
            : [];
    }
}
