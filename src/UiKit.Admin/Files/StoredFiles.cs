using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace UiKit.Admin;

/// <summary>
/// Keeps the store in step with one save. A new file is stored before the commit, and an old one is deleted after it,
/// so no record ever names a file that is missing.
/// </summary>
internal sealed partial class StoredFiles(AdminRequest request)
{
    private readonly HashSet<string> _added = [];

    /// <summary>The values that the save has taken out of a record or put into one, in any of its attempts.</summary>
    private readonly HashSet<string> _touched = [];

    public IAdminFileStore Store => field ??= request.Catalog.Settings.FileFolder is { } folder
        ? new FolderFileStore(folder, request.Service<IWebHostEnvironment>())
        : request.Http.RequestServices.GetService<IAdminFileStore>() ?? throw new InvalidOperationException(
            "A string that holds a file needs a store. Call StoresFilesIn on the admin, or register an IAdminFileStore.");

    private UploadField[] Fields => request.Catalog.StoredUploads;

    public void Watch()
    {
        if (Fields.Length > 0) request.Db.SavingChanges += NoteChanges;
    }

    public async Task AddAsync(PostedFile file)
    {
        var store = Store;
        _added.Add(file.Id);
        await using var content = file.File.OpenReadStream();
        await store.SaveAsync(file.Id, content, request.Aborted);
    }

    /// <summary>Notes the files of records that the database itself is about to delete.</summary>
    public async Task NoteDeletedAsync(Resource resource, Func<Expression, Expression> test)
    {
        foreach (var field in Fields)
        {
            var holder = field.Resource.Lineage.Contains(resource) ? field.Resource
                : resource.Lineage.Contains(field.Resource) ? resource
                : null;
            if (holder is not null) _touched.UnionWith(await ValuesAsync(holder, field, test, request.Aborted));
        }
    }

    /// <summary>Deletes the files that the save has left without a record.</summary>
    /// <param name="mayBeSaved">False if nothing has been committed.</param>
    /// <param name="isSaved">False also if the commit ended without saying whether it went through.</param>
    public async Task CleanUpAsync(bool mayBeSaved, bool isSaved)
    {
        request.Db.SavingChanges -= NoteChanges;
        try
        {
            IEnumerable<string> unused = isSaved ? await UnusedAsync() : mayBeSaved ? [] : _added;
            foreach (var id in unused) await Store.DeleteAsync(id, CancellationToken.None);
        }
        catch (Exception error)
        {
            LogFailure(request.Service<ILoggerFactory>().CreateLogger("UiKit.Admin"), error);
        }

        _added.Clear();
        _touched.Clear();
    }

    private static IEnumerable<string> IdsIn(IEnumerable<string> values) =>
        values.Select(value => AdminFileReference.Parse(value)?.Id).OfType<string>();

    [LoggerMessage(6, LogLevel.Error, "A file that no record has could not be deleted from the store.")]
    private static partial void LogFailure(ILogger logger, Exception error);

    private void NoteChanges(object? sender, SavingChangesEventArgs saving)
    {
        var values =
            from entry in request.Db.ChangeTracker.Entries()
            from upload in Fields
            where upload.Property.DeclaringType.ContainingEntityType.IsAssignableFrom(entry.Metadata)
            let property = entry.Property(upload.Property)
            where entry.State is EntityState.Added or EntityState.Deleted || property.IsModified
            from value in (object?[])[property.OriginalValue, property.CurrentValue]
            select value;
        _touched.UnionWith(values.OfType<string>());
    }

    /// <summary>The database is asked, since a delete may be soft and an action may have copied a record.</summary>
    private async Task<List<string>> UnusedAsync()
    {
        HashSet<string> used = [];
        foreach (var some in _touched.Select(value => (object?[])[value]).Chunk(Queries.MostKeysAtOnce))
        {
            foreach (var field in Fields)
            {
                Expression IsTouched(Expression row) => Trees.IsAmong([field.ValueIn(row)], some);
                used.UnionWith(IdsIn(await ValuesAsync(field.Resource, field, IsTouched, CancellationToken.None)));
            }
        }

        // The app's own transaction may yet be rolled back, and the records would then have their old files again.
        var isCommitted = request.Db.Database.CurrentTransaction is null && System.Transactions.Transaction.Current is null;
        return [.. _added.Union(isCommitted ? IdsIn(_touched) : []).Except(used)];
    }

    private async Task<IEnumerable<string>> ValuesAsync(
        Resource resource, UploadField field, Func<Expression, Expression> test, CancellationToken aborted)
    {
        var rows = resource.SetIn(request.Db).WithoutQueryFilters().Where(test);
        return (await rows.ValuesAsync(row => [field.ValueIn(row)], aborted)).Select(row => row[0]).OfType<string>();
    }
}
