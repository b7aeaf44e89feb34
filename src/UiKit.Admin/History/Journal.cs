using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>
/// Notes what each SaveChanges of one save writes, including those that an action or a hook calls itself.
/// It then adds the history in the same transaction.
/// </summary>
internal sealed class Journal : IDisposable
{
    private readonly Change _change;
    private readonly Dictionary<object, RecordChange> _changes = new(ReferenceEqualityComparer.Instance);
    private readonly List<RecordChange> _cascaded = [];
    private List<IGrouping<EntityEntry, EntityEntry>> _saving = [];

    public Journal(Change change)
    {
        _change = change;
        Db.SavingChanges += NoteBefore;
        Db.SavedChanges += NoteAfter;
    }

    private AdminRequest Request => _change.Request;

    private DbContext Db => Request.Db;

    /// <summary>Notes records that the database itself is about to delete or unlink.</summary>
    /// <param name="resource">Their type.</param>
    /// <param name="rows">The records.</param>
    /// <param name="cleared">The foreign key that is set to null, unless they are deleted.</param>
    public async Task NoteCascadeAsync(Resource resource, IQueryable rows, IForeignKey? cleared)
    {
        if (resource.Key is not { } key || !resource.Descendants.Append(resource).Any(each => each.HasHistory)) return;

        // What is tracked already, EF Core changes itself. The rest must not stay tracked, or hooks would run for it.
        var tracked = Db.ChangeTracker.Entries().Select(entry => entry.Entity)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var keys in (await rows.ValuesAsync(key.PartsOf, Request.Aborted)).Chunk(Queries.MostKeysAtOnce))
        {
            await resource.SetIn(Db).WithoutQueryFilters().WithoutAutoIncludes()
                .Where(row => key.IsAmong(row, keys))
                .RecordsAsync(Request.Aborted);
            var loaded = Records().FindAll(record => !tracked.Contains(record.Key.Entity));
            foreach (var record in loaded.Where(record => ResourceOf(record.Key).HasHistory))
            {
                var before = RecordChange.ValuesOf(record, isOriginal: false);
                var after = cleared is null ? null : new Dictionary<IProperty, object?>(before);
                foreach (var property in cleared?.Properties.Where(each => each.IsNullable) ?? []) after![property] = null;
                _cascaded.Add(new(ResourceOf(record.Key), before) { After = after });
            }

            foreach (var entry in loaded.SelectMany(record => record)) entry.State = EntityState.Detached;
        }
    }

    public async Task WriteAsync()
    {
        Dispose();
        NoteSoftDeletes();
        var entries = new HistoryWriter(_change).EntriesFor([.. _cascaded, .. _changes.Values]);
        foreach (var some in entries.Chunk(Queries.MostKeysAtOnce))
        {
            Db.AddRange(some);
            await Db.SaveChangesAsync(Request.Aborted);
            foreach (var entry in some) Db.Entry(entry).State = EntityState.Detached;
        }
    }

    public void Dispose()
    {
        Db.SavingChanges -= NoteBefore;
        Db.SavedChanges -= NoteAfter;
    }

    private static bool Remains(EntityEntry entry) => entry.State is not (EntityState.Deleted or EntityState.Detached);

    private Resource ResourceOf(EntityEntry entry) => Request.Catalog.Of(entry.Metadata);

    /// <summary>Each tracked record or owned row, with its own entry and those of its owned types.</summary>
    private List<IGrouping<EntityEntry, EntityEntry>> Records()
    {
        var tracked = new TrackedRecords(Db);
        return [.. tracked.All.GroupBy(entry => tracked.OwnerOf(entry, stopsAtRows: true) ?? entry)];
    }

    /// <summary>The app may have made a delete an update, which a query filter then hides. Nothing has cascaded.</summary>
    private void NoteSoftDeletes()
    {
        foreach (var kept in _change.Touched.Where(each => !each.IsKept && Remains(each.Entry)))
        {
            _cascaded.Clear();
            var isHidden = kept.Resource.Lineage[0].Type.GetDeclaredQueryFilters().Count > 0;
            if (isHidden) _changes.GetValueOrDefault(kept.Entry.Entity)?.After = null;
        }
    }

    private void NoteBefore(object? sender, SavingChangesEventArgs saving)
    {
        _saving = Records().FindAll(record =>
            record.Any(entry => entry.State != EntityState.Unchanged) && ResourceOf(record.Key).History.IsRecorded);
        foreach (var record in _saving.Where(record => !_changes.ContainsKey(record.Key.Entity)))
        {
            var before = record.Key.State == EntityState.Added
                ? null
                : RecordChange.ValuesOf(record.Where(entry => entry.State != EntityState.Added), isOriginal: true);
            _changes[record.Key.Entity] = new(ResourceOf(record.Key), before);
        }
    }

    /// <summary>Only now are generated values known, and whether an interceptor has made a delete an update.</summary>
    private void NoteAfter(object? sender, SavedChangesEventArgs saved)
    {
        foreach (var record in _saving)
        {
            _changes[record.Key.Entity].After =
                Remains(record.Key) ? RecordChange.ValuesOf(record.Where(Remains), isOriginal: false) : null;
        }
    }
}
