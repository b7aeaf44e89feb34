using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>A posted file, under the name that its row has by its position, and with its own name as it was.</summary>
internal sealed class RenamedFile(IFormFile file, string name) : IFormFile
{
    /// <summary>Browsers write a quotation mark so, and ASP.NET Core does not decode it.</summary>
    private const string EscapedQuote = "%22";

    public string Name => name;

    public string ContentType => file.ContentType;

    public string ContentDisposition => file.ContentDisposition;

    public IHeaderDictionary Headers => file.Headers;

    public long Length => file.Length;

    public string FileName => file.FileName.Replace(EscapedQuote, "\"", StringComparison.Ordinal);

    public static IFormFile Of(IFormFile file, string name) =>
        file.Name == name && !file.FileName.Contains(EscapedQuote, StringComparison.Ordinal)
            ? file
            : new RenamedFile(file, name);

    public Stream OpenReadStream() => file.OpenReadStream();

    public void CopyTo(Stream target) => file.CopyTo(target);

    public Task CopyToAsync(Stream target, CancellationToken cancellationToken = default) =>
        file.CopyToAsync(target, cancellationToken);
}
