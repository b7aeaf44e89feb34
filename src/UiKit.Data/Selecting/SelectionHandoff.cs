using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Data;

/// <summary>
/// Lets the selected rows reach a GET handler without being in its URL, for an export or a form without JavaScript.
/// The browser posts them, and this turns that request into a GET before it is routed. Nothing is changed by it.
/// </summary>
internal sealed class SelectionHandoff : IStartupFilter
{
    /// <summary>Marks such a post's URL, so that no other request's body is read here.</summary>
    public const string Parameter = "ui-selection";

    private const string Mark = Parameter + "=true";

    /// <summary>
    /// The attributes of a button that sends a form's selected rows to a GET URL, as a whole page load.
    /// </summary>
    public static UiAttributes ButtonFor(string url, string form) => new UiAttributes()
        .Set("type", "submit")
        .Set("form", form)
        .Set("formaction", QueryHelpers.AddQueryString(url, Parameter, "true"))
        .Set("formtarget", "_self")
        .Set("data-turbo", "false");

    /// <summary>
    /// Also true if the rows have been lost, as after a sign-in. They must not then be taken for all rows.
    /// </summary>
    public static bool IsMeantFor(HttpRequest request) => WasPosted(request) || request.Query.ContainsKey(Parameter);

    public static bool WasPosted(HttpRequest request) => request.HttpContext.Features.Get<Posted>() is not null;

    /// <summary>Empty if there is none, and null if it was too large to read.</summary>
    public static IFormCollection? FormOf(HttpRequest request) =>
        request.HttpContext.Features.Get<Posted>() is { } posted ? posted.Form : FormCollection.Empty;

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
        next(app.Use((http, rest) => IsMarked(http.Request) ? TurnAsync(http, rest) : rest(http)));

    private static bool IsMarked(HttpRequest request) =>
        HttpMethods.IsPost(request.Method)
        && request.QueryString.Value?.EndsWith(Mark, StringComparison.Ordinal) == true
        && request.ContentType?.StartsWith("application/x-www-form-urlencoded", StringComparison.Ordinal) == true
        && request.Headers["Sec-Fetch-Site"].ToString() is "" or "same-origin" or "none";

    private static async Task TurnAsync(HttpContext http, RequestDelegate next)
    {
        // A form with no action posts to its page's URL, which still has the mark.
        var (request, form) = (http.Request, await Selection.FormOfAsync(http.Request));
        if (form is null || (form.ContainsKey(Selection.QueryField) && !form.ContainsKey(CarriedSelection.Field)))
        {
            http.Features.Set(new Posted(form));
            http.Features.Set<IFormFeature>(null);
            (request.Method, request.ContentType, request.ContentLength) = (HttpMethods.Get, null, null);
            request.QueryString = new(request.QueryString.Value![..^(Mark.Length + 1)]);

            // For the response caching middleware. HandoffCachePolicy is for the output cache.
            request.Headers.CacheControl = "no-cache, no-store";
        }

        await next(http);
    }

    private sealed record Posted(IFormCollection? Form);
}
