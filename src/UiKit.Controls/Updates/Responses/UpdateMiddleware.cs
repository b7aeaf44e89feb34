using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.Net.Http.Headers;

namespace UiKit.Controls;

/// <summary>
/// Knows an <see cref="Update"/> before the app's own pipeline does, and has the last word on its headers.
/// A script cannot see a redirect, and so could not tell a save from a session that has ended. This names it instead.
/// </summary>
internal sealed class UpdateMiddleware : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(Watch));

    public static void Vary(HttpResponse response)
    {
        var isListed = response.Headers.GetCommaSeparatedValues(HeaderNames.Vary).Contains(Update.Header);
        if (!isListed && !response.HasStarted) response.Headers.Append(HeaderNames.Vary, Update.Header);
    }

    private static Task Watch(HttpContext http, RequestDelegate next)
    {
        if (!http.Request.Headers.ContainsKey(Update.Header)) return next(http);
        var update = new Update(http.Request);
        http.Features.Set(update);
        if (update.IsRefresh) http.Features.Set<IEndpointFeature>(new OnlyMvc(http) { Endpoint = http.GetEndpoint() });
        http.Response.OnStarting(() => Finish(http.Response, update));
        return next(http);
    }

    private static async Task Finish(HttpResponse response, Update update)
    {
        var headers = response.Headers;
        Vary(response);
        headers.CacheControl = "no-store";
        if (update.OwnStatus == response.StatusCode) headers[Update.Header] = "own";
        headers[Update.MethodHeader] = response.HttpContext.Request.Method;
        if (response.StatusCode == StatusCodes.Status400BadRequest) await NameTheCauseAsync(response);
        if (response.StatusCode is >= 300 and < 400 && headers.Remove(HeaderNames.Location, out var location))
        {
            headers[Update.StatusHeader] = response.StatusCode.ToString(CultureInfo.InvariantCulture);
            response.StatusCode = StatusCodes.Status200OK;
            headers[Update.LocationHeader] = location;
        }
    }

    /// <summary>MVC takes a body that it may not read for one with no antiforgery token.</summary>
    private static async Task NameTheCauseAsync(HttpResponse response)
    {
        var http = response.HttpContext;
        if (http.Request.ContentLength > http.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize)
        {
            response.StatusCode = StatusCodes.Status413PayloadTooLarge;
        }
        else if (await HasTooManyValuesAsync(http))
        {
            response.Headers[Update.ProblemHeader] = "too-many-values";
        }
    }

    /// <summary>A form that could not be read throws the same exception again.</summary>
    private static async Task<bool> HasTooManyValuesAsync(HttpContext http)
    {
        try
        {
            if (http.Request.HasFormContentType) await http.Request.ReadFormAsync(http.RequestAborted);
            return false;
        }
        catch (Exception error)
        {
            return error is InvalidDataException && error.Message.Contains("count limit", StringComparison.Ordinal);
        }
    }

    /// <summary>Only MVC's handlers can opt in to a refresh, so any other endpoint is replaced by a refusal.</summary>
    private sealed class OnlyMvc(HttpContext http) : IEndpointFeature
    {
        public Endpoint? Endpoint
        {
            get;
            set => field = value is null || MayRun(value)
                ? value
                : new(RefreshFilter.Refusal(value).ExecuteAsync, null, value.DisplayName);
        }

        private bool MayRun(Endpoint endpoint) =>
            endpoint.Metadata.GetMetadata<ActionDescriptor>() is not null || Update.IsErrorPage(http);
    }
}
