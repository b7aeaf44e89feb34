using System.Security.Claims;
using System.Text;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Controllers;

namespace UiKit.Admin;

/// <summary>Sends GET requests to the admin without a server, each with services of its own.</summary>
/// <param name="services">The app's root services.</param>
/// <param name="user">Null for requests to which no scope or requirement applies.</param>
internal sealed class InProcessClient(IServiceProvider services, ClaimsPrincipal? user)
{
    public const string Root = "/admin";

    /// <summary>An export is read to its end, but only its start is kept.</summary>
    private const int MostBytes = 1_000_000;

    private readonly AdminHost _host = AdminHost.In(services);

    public static string UrlOf(AdminRoute route, QueryString query)
    {
        var steps = new[] { route.Name, route.Step, route.Key }.OfType<string>().Select(AdminUrls.Segment);
        return string.Join('/', steps.Prepend(Root)) + query;
    }

    public static (AdminRoute Route, QueryString Query) Parse(string url)
    {
        var parts = url.Split('?', 2);
        string[] steps = [.. parts[0].Split('/').Skip(2).Select(Uri.UnescapeDataString)];
        var route = new AdminRoute(Root, steps[0], steps.ElementAtOrDefault(1), steps.ElementAtOrDefault(2));
        return (route, parts is [_, var query] ? new("?" + query) : default);
    }

    public Task<(int Status, string Body)> GetAsync(AdminRoute route, QueryString query) =>
        WithContextAsync(async http =>
        {
            using var body = new StartOfBody();
            http.Request.Path = PathString.FromUriComponent(UrlOf(route, default));
            http.Request.QueryString = query;
            http.Response.Body = body;
            await _host.InvokeAsync(http, route with { IsUnrestricted = user is null, IsVerifying = true });
            return (http.Response.StatusCode, Encoding.UTF8.GetString(body.ToArray()));
        });

    public Task<TResult> WithRequestAsync<TResult>(Func<AdminRequest, Task<TResult>> run) =>
        WithContextAsync(async http =>
        {
            var request = _host.Begin(new ControllerContext(new(http, new(), new ControllerActionDescriptor())), Root);
            request.Access = user is null
                ? new(request, request.Catalog.Settings.Policies, hasScopes: false)
                : await Access.ForUserAsync(request);
            return await run(request);
        });

    /// <summary>The app's context may find its tenant through the accessor.</summary>
    private async Task<TResult> WithContextAsync<TResult>(Func<HttpContext, Task<TResult>> run)
    {
        await using var scope = services.CreateAsyncScope();
        var http = new DefaultHttpContext
        {
            RequestServices = scope.ServiceProvider,
            User = user ?? new(new ClaimsIdentity()),
        };
        (http.Request.Method, http.Request.Scheme, http.Request.Host) = (HttpMethods.Get, "https", new("localhost"));
        http.SetEndpoint(new(null, null, nameof(Verification)));
        services.GetService<IHttpContextAccessor>()?.HttpContext = http;
        return await run(http);
    }

    private sealed class StartOfBody : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            if (Length < MostBytes) base.Write(buffer, offset, count);
        }
    }
}
