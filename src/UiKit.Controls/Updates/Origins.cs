using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;

namespace UiKit.Controls;

/// <summary>The pages that a request says it came from. Its sender may have forged any of them.</summary>
internal static class Origins
{
    /// <summary>Servers refuse a longer request line.</summary>
    private const int LongestAddress = 8000;

    /// <summary>Tells a form's handler which list led to its page. Null if none with a query did.</summary>
    public static Marker? MarkerFor(HttpRequest request)
    {
        var from = HttpMethods.IsGet(request.Method) ? Referrer(request) : PostedForm.Find(request, Marker.From)?.Name;
        var isElsewhere = from is not null && !IsAt(from, (request.PathBase + request.Path).ToUriComponent());
        return isElsewhere && IsPlain(from) && from!.Contains('?', StringComparison.Ordinal)
            ? new(Marker.From, "", from)
            : null;
    }

    public static string Resume(string list, HttpRequest request)
    {
        string?[] origins =
        [
            request.Headers[Update.PageHeader],
            PostedForm.Find(request, Marker.Page)?.Name,
            PostedForm.Find(request, Marker.From)?.Name,
            Referrer(request),
        ];
        var path = list.Split('?', '#')[0];
        if (Array.Find(origins, origin => IsPlain(origin) && IsAt(origin!, path)) is not { } left) return list;
        return left.Split('?', 2) is [_, var query] ? $"{path}?{query}" : path;
    }

    /// <summary>Null for a page that the output cache may show to other people.</summary>
    private static string? Referrer(HttpRequest request)
    {
        var cache = request.HttpContext.Features.Get<IOutputCacheFeature>()?.Context;
        if (cache is { EnableOutputCaching: true, AllowCacheStorage: true }) return null;
        var isAddress = Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var from);
        return isAddress && from!.Host == request.Host.Host ? from.PathAndQuery : null;
    }

    /// <summary>Whether it can stand in a header as it is.</summary>
    private static bool IsPlain(string? address) =>
        address?.Length <= LongestAddress && !address.AsSpan().ContainsAnyExceptInRange('!', '~');

    private static bool IsAt(string address, string path) =>
        address.Split('?')[0].TrimEnd('/').Equals(path.TrimEnd('/'), StringComparison.OrdinalIgnoreCase);
}
