using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace UiKit.Rendering;

/// <summary>
/// Chooses what a response's ids start with. A page's follow from its URL, so the same page is the same bytes.
/// A fragment's are random, since it may be fetched into one page any number of times.
/// </summary>
internal static class PageIds
{
    /// <summary>The key in <see cref="HttpContext.Items"/> that marks a response as part of a page.</summary>
    public static readonly object FragmentMark = new();

    private const string TurboStream = "text/vnd.turbo-stream.html";

    public static string PrefixFor(HttpContext http)
    {
        var bytes = IsFragment(http)
            ? RandomNumberGenerator.GetBytes(5)
            : SHA256.HashData(Encoding.UTF8.GetBytes(UrlOf(http.Request)));
        return "ui-" + Convert.ToHexStringLower(bytes, 0, 5);
    }

    public static bool IsGetOrHead(this HttpRequest request) =>
        HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);

    public static bool IsFragment(HttpContext http)
    {
        var headers = http.Request.Headers;
        var destination = headers["Sec-Fetch-Dest"].ToString();
        if (destination is "document" or "iframe") return false;
        if (http.Items.ContainsKey(FragmentMark) || !http.Request.IsGetOrHead()) return true;
        if (headers.ContainsKey("UI-Update") || headers.ContainsKey("Turbo-Frame") || IsTurboStream(http)) return true;

        // Turbo Drive and boosted links fetch a whole page that replaces this one.
        if (headers.ContainsKey("X-Turbo-Request-Id") || headers.ContainsKey("HX-Boosted")) return false;
        return destination == "empty" || headers.ContainsKey("HX-Request") || headers.ContainsKey("X-Requested-With");
    }

    private static string UrlOf(HttpRequest request) => $"{request.PathBase}{request.Path}{request.QueryString}";

    private static bool IsTurboStream(HttpContext http)
    {
        if (http.Response.ContentType?.StartsWith(TurboStream, StringComparison.OrdinalIgnoreCase) == true) return true;

        // A layout may set the type too late to be seen here, so asking for a stream counts too. But Turbo also asks
        // for one as it follows a form's redirect, and a page that comes back to be morphed should keep its ids.
        var asksForStream = http.Request.Headers.Accept.ToString()
            .Contains(TurboStream, StringComparison.OrdinalIgnoreCase);
        return asksForStream && !IsSamePage(http.Request.GetTypedHeaders().Referer, http.Request);
    }

    private static bool IsSamePage(Uri? url, HttpRequest request) =>
        url is { IsAbsoluteUri: true } && url.PathAndQuery == UrlOf(request);
}
