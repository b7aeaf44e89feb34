using System.Collections;
using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>
/// A record that a save creates, changes or deletes. A change to what it owns, or to a row of its tables, counts.
/// </summary>
/// <param name="Resource">Its type.</param>
/// <param name="Entry">Its entry.</param>
/// <param name="Operation">What happens to it.</param>
/// <param name="IsOnlyParent">True if only a row of its tables has changed.</param>
internal sealed record Touched(
    Resource Resource, EntityEntry Entry, AdminOperation Operation, bool IsOnlyParent = false)
{
    public bool IsKept => Operation != AdminOperation.Delete;

    /// <summary>Rows come before their parents, so that a parent's hook sees what theirs have done.</summary>
    public static async Task<List<Touched>> FindAsync(AdminRequest request)
    {
        var direct = In(request);
        var parents = await ParentsOfAsync(direct, request);
        var hasTouchedRows = parents.Select(each => each.Entry.Entity).ToHashSet(ReferenceEqualityComparer.Instance);
        List<Touched> all =
        [
            .. direct.Concat(parents).DistinctBy(each => each.Entry.Entity, ReferenceEqualityComparer.Instance)
                .OrderBy(each => hasTouchedRows.Contains(each.Entry.Entity)),
        ];
        foreach (var same in all.Where(each => each.IsKept && ReadsItsRows(each.Resource))
            .GroupBy(each => each.Resource))
        {
            foreach (var table in same.Key.Form.Tables.Where(table => !table.IsOwned))
            {
                await LoadAsync(table, [.. same], request);
            }
        }

        return all;
    }

    /// <summary>Only the records that the change tracker has changes for.</summary>
    public static List<Touched> In(AdminRequest request)
    {
        request.Db.ChangeTracker.DetectChanges();
        var tracked = new TrackedRecords(request.Db);
        return
        [
            .. tracked.All.Where(entry => entry.State != EntityState.Unchanged)
                .Select(entry => tracked.OwnerOf(entry)).OfType<EntityEntry>()
                .DistinctBy(entry => entry.Entity, ReferenceEqualityComparer.Instance)
                .Select(entry => new Touched(request.Catalog.Of(entry.Metadata), entry, entry.State switch
                {
                    EntityState.Added => AdminOperation.Create,
                    EntityState.Deleted => AdminOperation.Delete,
                    _ => AdminOperation.Edit,
                })),
        ];
    }

    /// <summary>Whether any of the app's code looks at a record as it is saved, and so may add up its rows.</summary>
    private static bool ReadsItsRows(Resource resource) =>
        resource.Hooks.Count > 0 || resource.Type.ClrType.IsAssignableTo(typeof(IValidatableObject));

    /// <summary>The records in whose tables these are, or were before this change.</summary>
    private static async Task<List<Touched>> ParentsOfAsync(List<Touched> rows, AdminRequest request)
    {
        var byKey =
            from row in rows
            from key in row.Entry.Metadata.GetForeignKeys()
            let parent = request.Catalog.Of(key.PrincipalEntityType)
            where parent.Inherited(each => each.Form) is not null
                && Array.Exists(parent.Form.Tables, table => table.Navigation.ForeignKey == key)
            from values in (object?[][])
            [
                ValuesOf(row.Entry, key.Properties),
                ValuesOf(row.Entry, key.Properties, isOriginal: true),
            ]
            where !values.Contains(null)
            group values by key;

        List<Touched> parents = [];
        foreach (var same in byKey.ToList())
        {
            var (key, tracked) = (same.Key.PrincipalKey, new TrackedRecords(request.Db));
            var wanted = same.DistinctBy(values => PlainText.DigestOf(values.Select(TrackedRecords.PlainOf(key))))
                .ToList();
            foreach (var missing in wanted.Where(values => tracked.Find(key, values) is null).Chunk(Queries.MostKeysAtOnce))
            {
                await request.Catalog.Of(same.Key.PrincipalEntityType).SetIn(request.Db)
                    .Where(row => Trees.IsAmong([.. key.Properties.Select(row.Read)], missing))
                    .RecordsAsync(request.Aborted);
            }

            tracked = new(request.Db);
            parents.AddRange(
                from entry in wanted.Select(values => tracked.Find(key, values)).OfType<EntityEntry>()
                select new Touched(request.Catalog.Of(entry.Metadata), entry, AdminOperation.Edit, IsOnlyParent: true));
        }

        return parents;
    }

    /// <summary>Every row, also those outside the user's scope, since a total must count them all.</summary>
    private static async Task LoadAsync(TableField table, List<Touched> parents, AdminRequest request)
    {
        var (key, collection) = (table.Navigation.ForeignKey, table.Navigation.GetCollectionAccessor()!);
        foreach (var some in parents.Where(each => each.Operation != AdminOperation.Create).Chunk(Queries.MostKeysAtOnce))
        {
            object?[][] keys = [.. some.Select(each => ValuesOf(each.Entry, key.PrincipalKey.Properties))];
            await table.Rows.SetIn(request.Db)
                .Where(row => Trees.IsAmong([.. key.Properties.Select(row.Read)], keys))
                .RecordsAsync(request.Aborted);
        }

        foreach (var parent in parents.Select(each => each.Entry.Entity))
        {
            var rows = ((IEnumerable)collection.GetOrCreate(parent, forMaterialization: false)).Cast<object>();
            foreach (var row in rows.Where(row => request.Db.Entry(row).State == EntityState.Deleted).ToList())
            {
                collection.Remove(parent, row);
            }
        }
    }

    private static object?[] ValuesOf(EntityEntry entry, IEnumerable<IProperty> properties, bool isOriginal = false) =>
        [.. properties.Select(entry.Property).Select(value => isOriginal ? value.OriginalValue : value.CurrentValue)];
}
