using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>The pages that a request says it came from. Its sender may have forged any of them.</summary>
internal static class Origins
{
    /// <summary>Servers refuse a longer request line.</summary>
    private const int LongestUrl = 8000;

    /// <summary>lists.js writes it: the version 1, and then the URLs of the last few lists.</summary>
    private const string ListsCookie = "ui-lists";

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
        if (request.IsCachedForEveryone()) return list;
        var page = Update.Of(request.HttpContext) is null ? null : (string?)request.Headers[Update.PageHeader];
        string?[] origins =
        [
            page,
            PostedForm.Find(request, Marker.Page)?.Name,
            PostedForm.Find(request, Marker.From)?.Name,
            Referrer(request),
            .. (page ?? Referrer(request)) is null ? [] : RecentLists(request),
        ];
        var path = list.Split('?', '#')[0];
        if (Array.Find(origins, origin => IsPlain(origin) && IsAt(origin!, path)) is not { } left) return list;
        return left.Split('?', 2) is [_, var query] ? $"{path}?{query}" : path;
    }

    private static string[] RecentLists(HttpRequest request) =>
        request.Cookies[ListsCookie]?.Split(' ') is ["1", .. var lists] ? lists : [];

    private static string? Referrer(HttpRequest request) =>
        request.IsCachedForEveryone() ? null : request.OwnReferrer()?.PathAndQuery;

    /// <summary>Whether it can stand in a header as it is.</summary>
    private static bool IsPlain(string? url) =>
        url?.Length <= LongestUrl && !url.AsSpan().ContainsAnyExceptInRange('!', '~');

    private static bool IsAt(string url, string path) =>
        url.Split('?')[0].TrimEnd('/').Equals(path.TrimEnd('/'), StringComparison.OrdinalIgnoreCase);
}
