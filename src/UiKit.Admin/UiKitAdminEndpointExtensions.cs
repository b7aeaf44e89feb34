using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.Routing;
using UiKit.Admin;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Extension methods that map the admin.</summary>
public static class UiKitAdminEndpointExtensions
{
    /// <summary>Maps the admin's pages under a path. No other route reaches them.</summary>
    /// <remarks>
    /// Call <c>RequireAuthorization</c> or <c>AllowAnonymous</c> on the result.
    /// Without either, the admin serves nothing outside Development.
    /// </remarks>
    public static IEndpointConventionBuilder MapUiKitAdmin(this IEndpointRouteBuilder routes, string path = "/admin")
    {
        ArgumentNullException.ThrowIfNull(routes);
        ArgumentNullException.ThrowIfNull(path);
        var (host, group) = (AdminHost.In(routes.ServiceProvider), routes.MapGroup(path));
        string[] methods = [HttpMethods.Get, HttpMethods.Head, HttpMethods.Post];
        foreach (var pattern in AdminRoute.Patterns) group.MapMethods(pattern, methods, host.ServeAsync);
        return group.WithMetadata(new OutputCacheAttribute { NoStore = true }, new ExcludeFromDescriptionAttribute());
    }
}
