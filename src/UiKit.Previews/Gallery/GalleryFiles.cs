using Microsoft.AspNetCore.Http;
using UiKit.Samples;

namespace UiKit.Previews;

/// <summary>The gallery's own stylesheets and script, and the samples that the kit's previews show.</summary>
internal static class GalleryFiles
{
    private static readonly Lazy<byte[]> Sound = new(() => WaveFile.Of(12, time => 0.4 * Math.Sin(2 * Math.PI * 330 * time) * Math.Sin(time * 1.3) * Math.Exp(-2 * (time % 0.5))));

    public static Task SendAsync(HttpContext http) => (http.Request.RouteValues["file"] switch
    {
        "gallery.css" or "frame.css" => Embedded(http, "text/css"),
        "gallery.js" => Embedded(http, "text/javascript"),
        "sample.svg" => Embedded(http, "image/svg+xml"),
        "sample.wav" => Results.Bytes(Sound.Value, "audio/wav", enableRangeProcessing: true),
        _ => Results.NotFound(),
    }).ExecuteAsync(http);

    private static IResult Embedded(HttpContext http, string type) =>
        Results.Stream(typeof(GalleryFiles).Assembly.GetManifestResourceStream((string)http.Request.RouteValues["file"]!)!, type + "; charset=utf-8");
}
