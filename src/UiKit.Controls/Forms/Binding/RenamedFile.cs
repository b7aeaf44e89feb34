using Microsoft.AspNetCore.Http;

namespace UiKit.Controls;

/// <summary>A file of a row, under the name that the row has by its position.</summary>
internal sealed class RenamedFile(IFormFile file, string name) : IFormFile
{
    public string Name => name;

    public string ContentType => file.ContentType;

    public string ContentDisposition => file.ContentDisposition;

    public IHeaderDictionary Headers => file.Headers;

    public long Length => file.Length;

    public string FileName => file.FileName;

    public static IFormFile Of(IFormFile file, string name) => file.Name == name ? file : new RenamedFile(file, name);

    public Stream OpenReadStream() => file.OpenReadStream();

    public void CopyTo(Stream target) => file.CopyTo(target);

    public Task CopyToAsync(Stream target, CancellationToken cancellationToken = default) =>
        file.CopyToAsync(target, cancellationToken);
}
