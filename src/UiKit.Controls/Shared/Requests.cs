using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Net.Http.Headers;

namespace UiKit.Controls;

/// <summary>What a page must know of a request before it lets a header change its HTML.</summary>
internal static class Requests
{
    /// <summary>Whether a cache may show this response to other people.</summary>
    /// <param name="request">The request.</param>
    /// <param name="header">The header that the page would use. A cache that varies by it is not shared.</param>
    public static bool IsCachedForEveryone(this HttpRequest request, string? header = null)
    {
        // An update is never cached.
        if (request.Headers.ContainsKey("UI-Update")) return false;
        var http = request.HttpContext;
        var cache = http.Features.Get<IOutputCacheFeature>()?.Context;
        if (cache is { EnableOutputCaching: true, AllowCacheStorage: true })
        {
            var rules = cache.CacheVaryByRules;
            return header is null || (rules.VaryByValues.Count == 0 && !Holds(rules.HeaderNames, header));
        }

        var headers = http.Response.Headers;
        var isPublic = CacheControlHeaderValue.TryParse(headers.CacheControl.ToString(), out var control)
            && (control!.Public || control.SharedMaxAge is not null);
        return isPublic && !Holds(headers.GetCommaSeparatedValues(HeaderNames.Vary), header);
    }

    /// <summary>The page that the request came from; null unless it is on this host.</summary>
    public static Uri? OwnReferrer(this HttpRequest request)
    {
        if (!Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var from)) return null;

        // A browser sends an internationalised name as Punycode, which ASP.NET Core decodes for Request.Host.
        var host = new HostString(request.Host.Host).ToUriComponent();
        return Holds([from.Host, from.IdnHost], host) ? from : null;
    }

    private static bool Holds(IEnumerable<string?> names, string? name) =>
        names.Contains(name, StringComparer.OrdinalIgnoreCase);
}
