using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace UiKit.Hosting;

/// <summary>A stylesheet, script, font or image, compressed the first time each encoding is asked for.</summary>
internal sealed class Asset
{
    private static readonly Lazy<FileExtensionContentTypeProvider> OtherTypes = new(() => new());

    private readonly byte[] _bytes;
    private readonly Lazy<byte[]> _brotli;
    private readonly Lazy<byte[]> _gzip;

    public Asset(string text, bool isDraft = false)
        : this(Encoding.UTF8.GetBytes(text), isDraft)
    {
    }

    /// <param name="bytes">Its content.</param>
    /// <param name="isDraft">For a file that is not worth Brotli's slowest setting, such as one being edited.</param>
    public Asset(byte[] bytes, bool isDraft)
    {
        _bytes = bytes;
        Hash = Convert.ToHexStringLower(SHA256.HashData(_bytes), 0, 6);
        var level = isDraft ? CompressionLevel.Optimal : CompressionLevel.SmallestSize;
        _brotli = new(() => Compress(output => new BrotliStream(output, level)));
        _gzip = new(() => Compress(output => new GZipStream(output, CompressionLevel.SmallestSize)));
    }

    public string Hash { get; }

    public static string Read(Stream stream)
    {
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    public void CompressNow() => _ = _brotli.Value;

    public Task SendAsync(HttpContext http, string name, bool immutable)
    {
        var encoding = EncodingFor(http.Request);
        var body = encoding switch { "br" => _brotli.Value, "gzip" => _gzip.Value, _ => _bytes };

        var headers = http.Response.Headers;
        headers.ContentEncoding = encoding;
        headers.Vary = HeaderNames.AcceptEncoding;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = immutable ? "public, max-age=31536000, immutable" : "no-cache";
        var tag = new EntityTagHeaderValue($"\"{Hash}{encoding}\"");
        return Results.Bytes(body, TypeOf(name), entityTag: tag).ExecuteAsync(http);
    }

    private static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        _ => OtherTypes.Value.TryGetContentType(name, out var type) ? type : "application/octet-stream",
    };

    /// <summary>
    /// The encoding that the client ranks highest, as RFC 9110 §12.5.3 has it; of equals, the smallest. Null is none.
    /// </summary>
    private static string? EncodingFor(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().AcceptEncoding;
        double? RankOf(string name) =>
            accepted.FirstOrDefault(entry => entry.Value.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } entry
                ? entry.Quality ?? 1
                : null;

        var others = RankOf("*") ?? 0;
        (string? Encoding, double Rank)[] offers =
        [
            ("br", RankOf("br") ?? others),
            ("gzip", RankOf("gzip") ?? RankOf("x-gzip") ?? others),
            (null, RankOf("identity") ?? others),
        ];
        var best = offers.MaxBy(offer => offer.Rank);
        return best.Rank > 0 ? best.Encoding : null;
    }

    private byte[] Compress(Func<Stream, Stream> compressor)
    {
        using var output = new MemoryStream();
        using (var stream = compressor(output)) stream.Write(_bytes);
        return output.ToArray();
    }
}
