using Microsoft.AspNetCore.Http;
using UiKit.Samples;

namespace UiKit.Previews;

/// <summary>The gallery's own stylesheets and scripts, and the samples that the kit's previews show.</summary>
internal static class GalleryFiles
{
    private static readonly Lazy<byte[]> Sound = new(() => WaveFile.Of(12, Chime));

    public static Task SendAsync(HttpContext http) => (http.Request.RouteValues["file"] switch
    {
        "gallery.css" or "pages.css" or "frame.css" => Embedded(http, "text/css"),
        "gallery.js" or "scenario.js" or "theme.js" => Embedded(http, "text/javascript"),
        "sample.svg" => Embedded(http, "image/svg+xml"),
        "sample.wav" => Results.Bytes(Sound.Value, "audio/wav", enableRangeProcessing: true),
        _ => Results.NotFound(),
    }).ExecuteAsync(http);

    private static double Chime(double time) =>
        0.4 * Math.Sin(2 * Math.PI * 330 * time) * Math.Sin(time * 1.3) * Math.Exp(-2 * (time % 0.5));

    private static IResult Embedded(HttpContext http, string type)
    {
        var name = (string)http.Request.RouteValues["file"]!;
        return Results.Stream(typeof(GalleryFiles).Assembly.GetManifestResourceStream(name)!, type + "; charset=utf-8");
    }
}
