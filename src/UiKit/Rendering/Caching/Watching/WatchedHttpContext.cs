using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Localization;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UiKit.Rendering;

/// <summary>
/// The real context, which tells a <see cref="RequestWatch"/> of each read that a cache key does not cover.
/// </summary>
internal sealed class WatchedHttpContext(HttpContext http, RequestWatch watch) : HttpContext
{
    private static readonly Type[] KeyedFeatures =
        [typeof(RenderScope), typeof(IEndpointFeature), typeof(IRouteValuesFeature), typeof(IRequestCultureFeature)];

    public override IFeatureCollection Features => field ??= WatchedCalls.Of(http.Features, NoteFeature);

    public override HttpRequest Request => field ??= new WatchedRequest(http.Request, this, watch);

    public override HttpResponse Response => watch.Read("the response", http.Response);

    public override ConnectionInfo Connection => watch.Read("the connection", http.Connection);

    public override WebSocketManager WebSockets => http.WebSockets;

    public override ClaimsPrincipal User
    {
        get => watch.Settings.SharedByUsers ? watch.Read("the user", http.User) : http.User;
        set => http.User = value;
    }

    public override IDictionary<object, object?> Items
    {
        get => WatchedCalls.Of(http.Items, NoteItem);
        set => http.Items = value;
    }

    public override IServiceProvider RequestServices
    {
        get => new WatchedServices(http.RequestServices, watch);
        set => http.RequestServices = value;
    }

    public override CancellationToken RequestAborted { get => http.RequestAborted; set => http.RequestAborted = value; }

    public override string TraceIdentifier
    {
        get => watch.Read("the trace id", http.TraceIdentifier);
        set => http.TraceIdentifier = value;
    }

    public override ISession Session { get => watch.Read("the session", http.Session); set => http.Session = value; }

    public override void Abort() => http.Abort();

    private void NoteFeature(object? key)
    {
        if (!KeyedFeatures.Contains(key)) watch.Note($"the request's {(key as Type)?.Name ?? "features"}");
    }

    private void NoteItem(object? key)
    {
        // MVC keeps its helpers here, under their types.
        var isMvcs = (key as Type)?.Namespace?.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal) == true;
        if (!isMvcs || Equals(key, typeof(ITempDataDictionary))) watch.Note("HttpContext.Items");
    }
}
