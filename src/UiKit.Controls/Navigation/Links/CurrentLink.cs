using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace UiKit.Controls;

/// <summary>
/// The link that best matches the request: the page itself, or else the nearest section that holds it.
/// </summary>
internal sealed record CurrentLink(object Identity, bool IsPage, int PathLength, int QueryCount)
{
    /// <summary>The value of <c>aria-current</c>.</summary>
    public string Kind => IsPage ? "page" : "true";

    public static CurrentLink? Among(IEnumerable<LinkComponent> links, IUrlHelper url) =>
        links.Select(link => Match(link, url))
            .OfType<CurrentLink>()
            .MaxBy(match => (match.PathLength, match.QueryCount));

    private static CurrentLink? Match(LinkComponent link, IUrlHelper url)
    {
        var request = url.ActionContext.HttpContext.Request;
        var here = request.PathBase + request.Path;
        var href = link.ResolveUrl(url);
        var origin = $"{request.Scheme}://{(request.Host.HasValue ? request.Host.ToUriComponent() : "localhost")}";
        if (href is null or ['#', ..]) return null;
        if (!Uri.TryCreate(origin + here.ToUriComponent(), UriKind.Absolute, out var page)) return null;
        if (!Uri.TryCreate(page, href, out var target) || target.Authority != page.Authority) return null;

        var path = PathString.FromUriComponent(target.AbsolutePath.TrimEnd('/'));
        if (!here.StartsWithSegments(path, out var below)) return null;

        // Every page is below the app's root, which is not a section.
        var isPage = below.Value is null or "" or "/";
        if (!isPage && path.Value!.Length <= (request.PathBase.Value?.Length ?? 0)) return null;

        var query = QueryHelpers.ParseQuery(target.Query);
        var isAsked = query.All(pair =>
            pair.Value.All(value => request.Query[pair.Key].Contains(value, StringComparer.OrdinalIgnoreCase)));
        return isAsked ? new(link.Identity, isPage, path.Value!.Length, query.Count) : null;
    }
}
