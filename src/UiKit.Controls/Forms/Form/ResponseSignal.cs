using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>
/// A page is not told when its post gets a download or an empty response, and so would wait for ever.
/// sending.js sets a cookie as it posts. This removes it with such a response, which the page can see.
/// </summary>
internal sealed class ResponseSignal : IStartupFilter
{
    private const string Cookie = "ui-sending";

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(Watch));

    private static Task Watch(HttpContext http, RequestDelegate next)
    {
        var headers = http.Request.Headers;
        var isAwaited = headers.Cookie.ToString().Contains(Cookie + "=", StringComparison.Ordinal)
            && headers["Sec-Fetch-Mode"].ToString() is "" or "navigate";
        if (isAwaited) http.Response.OnStarting(Signal, http.Response);
        return next(http);
    }

    private static Task Signal(object state)
    {
        var response = (HttpResponse)state;
        var disposition = response.Headers.ContentDisposition.ToString();
        var staysOnThePage = response.StatusCode is StatusCodes.Status204NoContent or StatusCodes.Status205ResetContent
            || disposition.StartsWith("attachment", StringComparison.OrdinalIgnoreCase);
        if (staysOnThePage) response.Cookies.Delete(Cookie);
        return Task.CompletedTask;
    }
}
