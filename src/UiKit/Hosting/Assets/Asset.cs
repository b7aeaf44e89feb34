using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace UiKit.Hosting;

/// <summary>A stylesheet or script, compressed the first time each encoding is asked for.</summary>
internal sealed class Asset
{
    private readonly byte[] _bytes;
    private readonly Lazy<byte[]> _brotli;
    private readonly Lazy<byte[]> _gzip;

    public Asset(string text)
    {
        _bytes = Encoding.UTF8.GetBytes(text);
        Hash = Convert.ToHexStringLower(SHA256.HashData(_bytes), 0, 6);
        _brotli = new(() => Compress(output => new BrotliStream(output, new BrotliCompressionOptions { Quality = 9 })));
        _gzip = new(() => Compress(output => new GZipStream(output, CompressionLevel.SmallestSize)));
    }

    public string Hash { get; }

    public static string Read(Stream stream)
    {
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    public Task SendAsync(HttpContext http, string name, bool immutable)
    {
        var accepted = http.Request.GetTypedHeaders().AcceptEncoding;
        bool Accepts(string encoding) => accepted.Any(entry => entry.Value == encoding && entry.Quality is not 0);
        var (encoding, body) = Accepts("br") ? ("br", _brotli.Value) : Accepts("gzip") ? ("gzip", _gzip.Value) : (null, _bytes);

        var headers = http.Response.Headers;
        headers.ContentEncoding = encoding;
        headers.Vary = HeaderNames.AcceptEncoding;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = immutable ? "public, max-age=31536000, immutable" : "no-cache";
        var type = name.EndsWith(".css", StringComparison.Ordinal) ? "text/css; charset=utf-8" : "text/javascript; charset=utf-8";
        return Results.Bytes(body, type, entityTag: new EntityTagHeaderValue($"\"{Hash}{encoding}\"")).ExecuteAsync(http);
    }

    private byte[] Compress(Func<Stream, Stream> compressor)
    {
        using var output = new MemoryStream();
        using (var stream = compressor(output)) stream.Write(_bytes);
        return output.ToArray();
    }
}
