using System.Runtime.CompilerServices;
using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace UiKit.Data;

/// <summary>
/// What a callback gets outside a request. An empty cookie or route value would select the wrong rows without a word,
/// so all but the user and the services throw.
/// </summary>
internal sealed class NoRequest(GridContext context) : HttpContext
{
    public override ClaimsPrincipal User { get; set; } = context.User;

    public override IServiceProvider RequestServices { get; set; } = context.Services;

    public override CancellationToken RequestAborted { get; set; }

    public override string TraceIdentifier { get; set; } = "";

    public override IFeatureCollection Features => throw Missing();

    public override HttpRequest Request => throw Missing();

    public override HttpResponse Response => throw Missing();

    public override ConnectionInfo Connection => throw Missing();

    public override WebSocketManager WebSockets => throw Missing();

    public override IDictionary<object, object?> Items { get => throw Missing(); set => throw Missing(); }

    public override ISession Session { get => throw Missing(); set => throw Missing(); }

    public override void Abort() => throw Missing();

    private static InvalidOperationException Missing([CallerMemberName] string member = "") => new(
        $"A filter or a view reads HttpContext.{member}, but this grid was parsed without a request. "
        + "Have it use only User and RequestServices.");
}
