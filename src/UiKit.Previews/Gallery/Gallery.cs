using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Hosting;
using UiKit.Rendering;

namespace UiKit.Previews;

/// <summary>The gallery's endpoints. A URL is only ever compared with the declared scenarios, never used to find a type or a file.</summary>
internal sealed class Gallery(PreviewOptions options, UiKitHostSource source)
{
    private Tuple<UiKitHost, List<Entry>>? _known;

    private List<Entry> Entries => (_known?.Item1 == source.Current ? _known : _known = new(source.Current, Entry.In(source.Current))).Item2;

    public Task ShowPageAsync(HttpContext http) => ShowAsync(http, "/UiKitPreviews/Page.cshtml");

    public Task ShowFrameAsync(HttpContext http) => ShowAsync(http, "/UiKitPreviews/Frame.cshtml");

    private static Task SendAsync(ViewContext context, string view, Showing showing) => new ViewResult
    {
        ViewName = view,
        ViewData = new ViewDataDictionary<Showing>(context.ViewData, showing),
        StatusCode = showing.Error is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest,
    }.ExecuteResultAsync(context);

    private async Task ShowAsync(HttpContext http, string view)
    {
        var (entries, route) = (Entries, http.Request.RouteValues);
        var entry = route["component"] is null ? entries[0] : entries.Find(entry => entry.Path == $"{route["component"]}/{route["scenario"]}");
        if (entry is null)
        {
            await Results.Text("There is no such preview.", statusCode: StatusCodes.Status404NotFound).ExecuteAsync(http);
            return;
        }

        var context = DetachedView.Create(http);
        var showing = new Showing(entries, entry, options, http);
        await showing.RenderAsync(context);
        await SendAsync(context, view, showing);
    }
}
