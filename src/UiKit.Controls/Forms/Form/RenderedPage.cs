using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace UiKit.Controls;

/// <summary>
/// The page that is being rendered, as its forms know it: which view it is, and what they have done so far.
/// </summary>
/// <param name="result">What the action returned.</param>
/// <param name="action">The action.</param>
internal sealed class RenderedPage(IActionResult? result, ActionContext? action)
{
    private readonly Dictionary<string, int> _counts = [];

    /// <summary>
    /// The same for each response that shows this view, whichever action it is from. Empty for a fragment.
    /// </summary>
    public string View => field ??= ViewPath() is { } path
        ? Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(path.ToUpperInvariant())), 0, 4)
        : "";

    /// <summary>Null until a form has been asked; then whether any has shown the post.</summary>
    public bool? HasShownThePost { get; set; }

    public static RenderedPage Of(HttpContext http)
    {
        if (http.Features.Get<RenderedPage>() is null) http.Features.Set(new RenderedPage(null, null));
        return http.Features.Get<RenderedPage>()!;
    }

    /// <summary>The URL that a post was sent from. With a view, only if it was sent from that view.</summary>
    public static string? SentFrom(HttpRequest request, string? view)
    {
        if (HttpMethods.IsGet(request.Method) || PostedForm.Find(request, Marker.Page) is not { } page) return null;
        var isLocal = page.Name is ['/'] or ['/', not ('/' or '\\'), ..] && !page.Name.Any(char.IsControl);
        return isLocal && (view is null || page.Detail == view) ? page.Name : null;
    }

    /// <summary>Tells the response to a failed post which URL this page has, as its own is then the post's.</summary>
    public Marker? UrlMarker(HttpRequest request)
    {
        if (View.Length == 0) return null;
        var own = (request.PathBase + request.Path).ToUriComponent() + request.QueryString;
        return new(Marker.Page, View, SentFrom(request, View) ?? own);
    }

    /// <summary>How many forms with this key there have been, this one included.</summary>
    public int Count(string key)
    {
        lock (_counts) return _counts[key] = _counts.GetValueOrDefault(key) + 1;
    }

    private string? ViewPath()
    {
        string? Route(string name) => action!.RouteData.Values[name] as string;
        return result switch
        {
            ViewResult { ViewName: { } name } when name.Contains('/', StringComparison.Ordinal) => name.TrimStart('~'),
            ViewResult view => $"/Views/{Route("controller")}/{view.ViewName ?? Route("action")}.cshtml",
            PageResult => Route("page"),
            _ => null,
        };
    }
}
