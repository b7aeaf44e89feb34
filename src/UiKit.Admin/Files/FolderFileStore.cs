using Microsoft.AspNetCore.Hosting;

namespace UiKit.Admin;

/// <summary>Stores each file under its id, so nothing that a user has sent is part of a path.</summary>
internal sealed class FolderFileStore : IAdminFileStore
{
    private readonly string _folder;

    public FolderFileStore(string folder, IWebHostEnvironment environment)
    {
        static string Ended(string path) => Path.TrimEndingDirectorySeparator(path) + Path.DirectorySeparatorChar;
        _folder = Path.GetFullPath(folder, environment.ContentRootPath);
        var webRoot = Path.GetFullPath(environment.WebRootPath ?? "wwwroot", environment.ContentRootPath);
        if (Ended(_folder).StartsWith(Ended(webRoot), StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException(
                $"StoresFilesIn names '{folder}', which is in the web root, where anyone could download the files. " +
                "Choose a folder outside it.");
        }
    }

    public async Task SaveAsync(string id, Stream content, CancellationToken cancellationToken)
    {
        Directory.CreateDirectory(_folder);
        await using var file = new FileStream(PathOf(id), FileMode.CreateNew, FileAccess.Write);
        await content.CopyToAsync(file, cancellationToken);

        // The commit that follows must not outlast the file in a power cut.
        file.Flush(flushToDisk: true);
    }

    public Task<Stream?> OpenAsync(string id, CancellationToken cancellationToken)
    {
        try
        {
            return Task.FromResult<Stream?>(
                new FileStream(PathOf(id), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete));
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return Task.FromResult<Stream?>(null);
        }
    }

    public Task DeleteAsync(string id, CancellationToken cancellationToken)
    {
        if (Directory.Exists(_folder)) File.Delete(PathOf(id));
        return Task.CompletedTask;
    }

    private string PathOf(string id) => Path.Combine(_folder, id);
}
