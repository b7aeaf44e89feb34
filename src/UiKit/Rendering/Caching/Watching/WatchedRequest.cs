using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace UiKit.Rendering;

/// <summary>The request of a <see cref="WatchedHttpContext"/>.</summary>
internal sealed class WatchedRequest(HttpRequest request, HttpContext context, RequestWatch watch) : HttpRequest
{
    public override HttpContext HttpContext => context;

    public override string Method { get => request.Method; set => request.Method = value; }

    public override string Scheme { get => request.Scheme; set => request.Scheme = value; }

    public override bool IsHttps { get => request.IsHttps; set => request.IsHttps = value; }

    public override HostString Host { get => request.Host; set => request.Host = value; }

    public override PathString PathBase { get => request.PathBase; set => request.PathBase = value; }

    public override RouteValueDictionary RouteValues
    {
        get => watch.Settings.SharedByPages ? watch.View.RouteData.Values : request.RouteValues;
        set => request.RouteValues = value;
    }

    public override PathString Path
    {
        get => watch.Settings.SharedByPages ? watch.Read("the path", request.Path) : request.Path;
        set => request.Path = value;
    }

    public override QueryString QueryString
    {
        get => watch.Read("the query", request.QueryString);
        set => request.QueryString = value;
    }

    public override IQueryCollection Query
    {
        get => watch.Read("the query", request.Query);
        set => request.Query = value;
    }

    public override string Protocol
    {
        get => watch.Read("the protocol", request.Protocol);
        set => request.Protocol = value;
    }

    public override IHeaderDictionary Headers => watch.Read("a header", request.Headers);

    public override IRequestCookieCollection Cookies
    {
        get => watch.Read("a cookie", request.Cookies);
        set => request.Cookies = value;
    }

    public override long? ContentLength
    {
        get => watch.Read("a header", request.ContentLength);
        set => request.ContentLength = value;
    }

    public override string? ContentType
    {
        get => watch.Read("a header", request.ContentType);
        set => request.ContentType = value;
    }

    public override bool HasFormContentType => watch.Read("a header", request.HasFormContentType);

    public override Stream Body { get => watch.Read("the body", request.Body); set => request.Body = value; }

    public override PipeReader BodyReader => watch.Read("the body", request.BodyReader);

    public override IFormCollection Form { get => watch.Read("the form", request.Form); set => request.Form = value; }

    public override Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken = default) =>
        watch.Read("the form", request.ReadFormAsync(cancellationToken));
}
