namespace UiKit.Admin;

/// <summary>Reads the entries that a user may see, newest first.</summary>
internal sealed class HistoryReader(AdminRequest request)
{
    /// <summary>The most entries that one page looks through for some within the user's scope.</summary>
    private const int MostScanned = 50_000;

    private const int ScannedAtOnce = 2_000;

    private Access Access => request.Access;

    private IQueryable<AdminHistoryEntry> All => request.Db.Set<AdminHistoryEntry>().AsNoTracking();

    /// <summary>The resources whose entries the log has for this user. A base type stands for its derived ones.</summary>
    public static List<Resource> ResourcesFor(AdminRequest request)
    {
        bool IsLogged(Resource resource) => resource.HasHistory && request.Access.Opens(resource);
        return [.. request.Catalog.Listed.Where(each => Array.Find(each.Lineage, IsLogged) == each)];
    }

    /// <summary>The history of a record that the user may view.</summary>
    public async Task<HistoryPart> OfRecordAsync(Resource resource, string key, long before, int size)
    {
        var (type, hash) = (resource.History.TypeName, HistoryDetails.HashOf(key));
        var own = All.Where(entry => entry.KeyHash == hash && entry.RecordType == type && entry.RecordKey == key);

        // An earlier record may have had the same key, and another owner.
        var current = own
            .Where(entry => entry.Id < before && entry.Operation != AdminOperation.Delete)
            .Where(entry => !own.Any(later => later.Id > entry.Id && later.Operation != AdminOperation.Edit));
        var entries = await Latest(current, size + 1).ToListAsync(request.Aborted);
        return new(
            [.. entries.Take(size).Select(entry => new FoundEntry(entry, resource, null))],
            entries.Count > size ? entries[size - 1].Id : null);
    }

    /// <summary>A scope can test only a record that exists, so entries are read in chunks and then tested.</summary>
    public async Task<HistoryPart> LogAsync(List<Resource> resources, AdminOperation? operation, long before, int size)
    {
        var byType = resources.ToLookup(resource => resource.History.TypeName);
        List<string> types = [.. byType.Select(same => same.Key)];
        var wanted = All.Where(entry => types.Contains(entry.RecordType));
        if (operation is not null) wanted = wanted.Where(entry => entry.Operation == operation);

        List<(long Id, Resource Resource, Choice? Record)> found = [];
        long? next = before;
        for (var scanned = 0; next is { } last && found.Count <= size && scanned < MostScanned;)
        {
            var count = scanned == 0 ? size + 1 : ScannedAtOnce;
            var heads = await HeadsAsync(wanted.Where(entry => entry.Id < last), count);
            found.AddRange(await VisibleAsync(heads, byType));
            (scanned, next) = (scanned + count, heads.Count == count ? heads[^1].Id : null);
        }

        List<long> ids = [.. found.Take(size).Select(each => each.Id)];
        var entries = await All.Where(entry => ids.Contains(entry.Id)).ToListAsync(request.Aborted);
        var page = found.Join(
            entries, each => each.Id, entry => entry.Id, (each, entry) => new FoundEntry(entry, each.Resource, each.Record));
        return new([.. page], found.Count > size ? ids[^1] : next);
    }

    private static IQueryable<AdminHistoryEntry> Latest(IQueryable<AdminHistoryEntry> entries, int count) =>
        Queryable.Take(entries.OrderByDescending(entry => entry.Id), count);

    private Task<List<Head>> HeadsAsync(IQueryable<AdminHistoryEntry> entries, int count)
    {
        var all = All;
        return Latest(entries, count)
            .Select(entry => new Head(
                entry.Id,
                entry.RecordType,
                entry.RecordKey,
                entry.Operation,
                entry.UserId,
                entry.Operation != AdminOperation.Delete && !all.Any(later =>
                    later.KeyHash == entry.KeyHash && later.RecordType == entry.RecordType
                    && later.Id > entry.Id && later.Operation != AdminOperation.Edit)))
            .ToListAsync(request.Aborted);
    }

    private async Task<List<(long Id, Resource Resource, Choice? Record)>> VisibleAsync(
        List<Head> heads, ILookup<string, Resource> byType)
    {
        List<(long Id, Resource Resource, Choice? Record)> visible = [];
        foreach (var same in heads.GroupBy(head => head.Type))
        {
            Dictionary<string, (Resource Resource, Choice Record)> live = [];
            foreach (var resource in byType[same.Key])
            {
                var keys = same.Where(head => head.IsOfCurrentRecord).Select(head => head.Key);
                foreach (var (key, record) in await new Lookup(request, resource, resource.Key!).FindAsync(keys))
                {
                    live[key] = (resource, record);
                }
            }

            // An entry does not say which type of a hierarchy its record had.
            var first = byType[same.Key].First();
            var family = first.Lineage[0].Descendants.Append(first.Lineage[0]).Where(each => each.HasHistory).ToList();
            var opensAll = family.TrueForAll(each => Array.Exists(each.Lineage, byType[same.Key].Contains));
            var seesAll = opensAll && family.TrueForAll(each => Access.SeesAll(each));
            var seesDeleted = opensAll && family.TrueForAll(Access.SeesAllDeleted);
            foreach (var head in same)
            {
                var isOwnDelete = head.Operation == AdminOperation.Delete && head.UserId is not null
                    && head.UserId == request.UserId;
                if (head.IsOfCurrentRecord && live.TryGetValue(head.Key, out var known))
                {
                    visible.Add((head.Id, known.Resource, known.Record));
                }
                else if (isOwnDelete || (head.IsOfCurrentRecord ? seesAll : seesDeleted))
                {
                    visible.Add((head.Id, first, null));
                }
            }
        }

        return [.. visible.OrderByDescending(each => each.Id)];
    }

    /// <summary>An entry without its values.</summary>
    private sealed record Head(
        long Id, string Type, string Key, AdminOperation Operation, string? UserId, bool IsOfCurrentRecord);
}

/// <param name="Entry">The entry.</param>
/// <param name="Resource">The record's type, or a base type of it.</param>
/// <param name="Record">The record, if the log is to link to it.</param>
internal sealed record FoundEntry(AdminHistoryEntry Entry, Resource Resource, Choice? Record);

/// <param name="Entries">One page of entries.</param>
/// <param name="Before">The id below which the next page starts; null if there is none.</param>
internal sealed record HistoryPart(List<FoundEntry> Entries, long? Before);
