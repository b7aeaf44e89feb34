using System.IO.Compression;
using System.Text.RegularExpressions;
using UiKit.Testing;

namespace UiKit.Benchmarks;

/// <summary>Weighs the CSS and script of the demo's real orders list against those of a new MVC app.</summary>
internal static partial class PageWeight
{
    private static readonly string[] StockFiles =
        ["bootstrap/dist/css/bootstrap.min.css", "bootstrap/dist/js/bootstrap.bundle.min.js", "jquery/dist/jquery.min.js"];

    public static async Task PrintAsync(Uri page, string stockApp)
    {
        StyleBuilds.Seconds(stockApp, "dotnet", "new", "mvc", "--name", "App", "--output", ".", "--no-restore");
        await PrintTheHtmlsAsync(new(page, "?size=100"));
        var files = await FilesOfAsync(page);
        foreach (var encoding in (string[])["br", "gzip"])
        {
            using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", encoding } } };
            var kit = (await Task.WhenAll(files.Select(client.GetByteArrayAsync))).Sum(body => body.Length) / 1000.0;
            var stock = StockFiles.Sum(file => Compressed(Path.Combine(stockApp, "wwwroot/lib", file), encoding)) / 1000.0;
            Console.WriteLine(
                $"| the orders list's CSS and script, {encoding} | {kit:F1} KB | Bootstrap and jQuery: {stock:F1} KB "
                + $"| {kit / stock:F2}× the size | under half: {Report.Verdict(kit < stock / 2)} |");
        }
    }

    private static async Task PrintTheHtmlsAsync(Uri page)
    {
        using var client = new HttpClient();
        var html = (await client.GetByteArrayAsync(page)).Length / 1000.0;
        client.DefaultRequestHeaders.Add("Accept-Encoding", "br");
        var sent = (await client.GetByteArrayAsync(page)).Length / 1000.0;
        Console.WriteLine($"| `{page.PathAndQuery}` | {html:F0} KB, sent as {sent:F1} KB | | | under 200 and 20 KB: {Report.Verdict(html < 200 && sent < 20)} |");
    }

    /// <summary>The stylesheet, the loader, each controller on the page, and all that those import at once.</summary>
    private static async Task<List<Uri>> FilesOfAsync(Uri page)
    {
        using var client = new HttpClient();
        var html = new RenderedHtml(await client.GetStringAsync(page));
        var loader = new Uri(page, html.Find("script").GetAttribute("src"));
        var controllers = html.FindAll("[data-controller]").SelectMany(element => element.GetAttribute("data-controller")!.Split(' '));
        List<Uri> files = [.. controllers.Distinct().Select(name => new Uri(loader, $"controllers/{name}.js"))];
        for (var i = 0; i < files.Count; i++)
        {
            var imports = Import().Matches(await client.GetStringAsync(files[i])).Select(import => new Uri(files[i], import.Value));
            files = [.. files.Union(imports)];
        }

        return [new(page, html.Find("link[rel=stylesheet]").GetAttribute("href")), loader, .. files];
    }

    /// <summary>At the best quality, as publishing compresses an app's files.</summary>
    private static int Compressed(string file, string encoding)
    {
        using var output = new MemoryStream();
        using (Stream stream = encoding == "br" ? new BrotliStream(output, CompressionLevel.SmallestSize) : new GZipStream(output, CompressionLevel.SmallestSize))
        {
            stream.Write(File.ReadAllBytes(file));
        }

        return output.ToArray().Length;
    }

    [GeneratedRegex("""(?<=from\s*")\.[^"]+""")]
    private static partial Regex Import();
}
