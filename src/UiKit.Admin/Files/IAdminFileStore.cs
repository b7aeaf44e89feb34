namespace UiKit.Admin;

/// <summary>
/// Holds the files that are uploaded to string fields. Register an implementation as a service to store them somewhere
/// other than in a folder.
/// </summary>
/// <remarks>An id is 32 lower-case hexadecimal digits. The admin makes a new one for each upload.</remarks>
public interface IAdminFileStore
{
    /// <summary>Stores a new file. If it fails, the admin calls <see cref="DeleteAsync"/>.</summary>
    Task SaveAsync(string id, Stream content, CancellationToken cancellationToken);

    /// <summary>Opens a file for reading, or returns null if there is none. The stream need not be seekable.</summary>
    Task<Stream?> OpenAsync(string id, CancellationToken cancellationToken);

    /// <summary>Deletes a file. It is no error if there is none.</summary>
    Task DeleteAsync(string id, CancellationToken cancellationToken);
}
