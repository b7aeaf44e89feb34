using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Hosting;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>
/// The gallery's endpoints.
/// A URL is only ever compared with the declared scenarios, never used to find a type or a file.
/// </summary>
internal sealed class Gallery(PreviewOptions options, UiKitHostSource source)
{
    /// <summary>The last step of the URL that shows a frame again after one of its forms is sent.</summary>
    public const string SentStep = "sent";

    private Known? _known;

    private List<Entry> Entries
    {
        get
        {
            var (host, known) = (source.Current, _known);
            return (known?.Host == host ? known : _known = new(host, Entry.In(host))).Entries;
        }
    }

    public async Task ShowOverviewAsync(HttpContext http)
    {
        var view = DetachedView.Create(http);
        await SendAsync(view, "Overview", await new Overview(VisitOf(http)).LoadAsync(view));
    }

    /// <summary>A component's page, or else one of the gallery's own files.</summary>
    public async Task ShowComponentAsync(HttpContext http)
    {
        var first = Entries.Find(entry => entry.Tag.Equals(http.Request.RouteValues["file"]));
        if (first is null)
        {
            await GalleryFiles.SendAsync(http);
            return;
        }

        var page = await new ComponentPage(VisitOf(http), first).LoadAsync();
        await SendAsync(DetachedView.Create(http), "Component", page);
    }

    public async Task SendGuideAsync(HttpContext http)
    {
        var guide = await new Guide(VisitOf(http)).WriteAsync();
        await Results.Text(guide, "text/plain; charset=utf-8").ExecuteAsync(http);
    }

    public Task ShowScenarioAsync(HttpContext http) => ShowEntryAsync(http, "Scenario");

    public Task ShowFrameAsync(HttpContext http) => ShowEntryAsync(http, "Frame");

    /// <summary>A preview's form has no handler. This takes the post as one would, and saves nothing.</summary>
    public Task TakePostAsync(HttpContext http)
    {
        if (EntryOf(http) is not { } entry) return ShowFrameAsync(http);

        // An update in place would otherwise take the redirect for one to a sign-in page.
        http.Response.Headers["UI-Update"] = "own";

        // The query string of a form's action may be for the post alone, as that of a grid's cell is.
        var page = http.Request.GetTypedHeaders().Referer is { IsAbsoluteUri: true, Query: var query } ? query : null;
        http.Response.Redirect($"{VisitOf(http).Root}/{entry.Path}/{SentStep}{page ?? http.Request.QueryString.Value}");
        return Task.CompletedTask;
    }

    public Task ShowThemeAsync(HttpContext http) => SendAsync(DetachedView.Create(http), "Theme", VisitOf(http));

    public Task ShowThemeSampleAsync(HttpContext http) =>
        SendAsync(DetachedView.Create(http), "ThemeSample", VisitOf(http));

    private static Task SendAsync<TModel>(ViewContext context, string view, TModel model) => new ViewResult
    {
        ViewName = $"/UiKitPreviews/{view}.cshtml",
        ViewData = new ViewDataDictionary<TModel>(context.ViewData, model),
        StatusCode = model is Showing { Error: not null } ? StatusCodes.Status400BadRequest : StatusCodes.Status200OK,
    }.ExecuteResultAsync(context);

    private Visit VisitOf(HttpContext http) => new(Entries, options, http);

    private Entry? EntryOf(HttpContext http)
    {
        var route = http.Request.RouteValues;
        return Entries.Find(entry => entry.Path == $"{route["component"]}/{route["scenario"]}");
    }

    private async Task ShowEntryAsync(HttpContext http, string page)
    {
        if (EntryOf(http) is not { } entry)
        {
            var missing = Results.Text("There is no such preview.", statusCode: StatusCodes.Status404NotFound);
            await missing.ExecuteAsync(http);
            return;
        }

        var view = DetachedView.Create(http);
        await SendAsync(view, page, await new Showing(VisitOf(http), entry, http.Request.Query).LoadAsync(view));
    }

    private sealed record Known(UiKitHost Host, List<Entry> Entries);
}
