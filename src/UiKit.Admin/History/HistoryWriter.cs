namespace UiKit.Admin;

/// <summary>Makes one entry for each record that a save has changed. A change to a row counts for its parent.</summary>
internal sealed class HistoryWriter(Change change)
{
    private readonly OrderedDictionary<(string Type, string Key), Noted> _records = [];

    private AdminRequest Request => change.Request;

    private TrackedRecords Tracked => field ??= new(Request.Db);

    public IEnumerable<AdminHistoryEntry> EntriesFor(List<RecordChange> changes)
    {
        changes.RemoveAll(each => each is { Before: null, After: null });
        foreach (var each in changes.Where(each => each.Resource.HasHistory)) AddRecord(each);
        foreach (var each in changes)
        {
            foreach (var table in each.Resource.History.Tables) AddRow(each, table);
            foreach (var relation in each.Resource.History.Pairings) AddPair(each, relation);
        }

        var now = (Request.Http.RequestServices.GetService<TimeProvider>() ?? TimeProvider.System).GetUtcNow();
        return _records.Select(record => new AdminHistoryEntry
        {
            SavedAt = now.ToUnixTimeSeconds(),
            UserId = Request.UserId,
            UserName = Request.Http.User.Identity?.Name,
            RecordType = record.Key.Type,
            RecordKey = record.Key.Key,
            KeyHash = HistoryDetails.HashOf(record.Key.Key),
            Operation = record.Value.Operation,
            Details = record.Value.Details.ToJson(),
        });
    }

    private HistoryDetails DetailsOf(Resource resource, string key, AdminOperation operation = AdminOperation.Edit)
    {
        var id = (resource.History.TypeName, key);
        _records.TryAdd(id, new(operation, new() { Import = change.FileName, Action = change.ActionLabel }));
        return _records[id].Details;
    }

    private void AddRecord(RecordChange record)
    {
        var fields = record.Compare();
        if (record.OwnKey is not { } key || (fields.Count == 0 && record.Operation == AdminOperation.Edit)) return;

        // A record that takes the key of one which this save has deleted starts a history of its own.
        if (record.Operation == AdminOperation.Create) _records.Remove((record.Resource.History.TypeName, key));
        var all = DetailsOf(record.Resource, key, record.Operation).Fields ??= [];
        foreach (var (name, values) in fields) all[name] = values;
    }

    private void AddRow(RecordChange row, TableField table)
    {
        var toParent = table.Navigation.ForeignKey;
        var (from, to) = (ParentIn(row.Before, toParent), ParentIn(row.After, toParent));
        void Add(string? parent, RecordChange seen)
        {
            var fields = seen.Compare();
            foreach (var field in row.Resource.Fields.OfType<ReferenceField>().Where(each => each.Key == toParent))
            {
                fields.Remove(field.Name);
            }

            if (parent is null || (fields.Count == 0 && seen.Operation == AdminOperation.Edit)) return;
            var key = table.IsOwned ? null : row.OwnKey;
            (DetailsOf(table.Resource, parent).Rows ??= []).Add(new(table.Name, key, seen.Operation, fields));
        }

        if (from == to)
        {
            Add(to, row);
            return;
        }

        Add(from, new(row.Resource, row.Before) { After = null });
        Add(to, new(row.Resource, null) { After = row.After });
    }

    private void AddPair(RecordChange pair, Relation relation)
    {
        var (values, toTarget) = (pair.After ?? pair.Before, relation.ToTarget!);
        if (pair.Operation == AdminOperation.Edit || ParentIn(values, relation.ToOwner) is not { } owner) return;

        var target = RecordChange.KeyIn(values, toTarget.Properties, RecordKey.Of(toTarget.PrincipalKey));
        var details = DetailsOf(Request.Catalog.Of(relation.ToOwner.PrincipalEntityType), owner);
        (details.Rows ??= []).Add(new(HistoryDetails.NameOfPairs(relation.ToOwner), target, pair.Operation, null));
    }

    /// <summary>The primary key of the record that a foreign key refers to.</summary>
    private string? ParentIn(Dictionary<IProperty, object?>? values, IForeignKey key)
    {
        var primary = Request.Catalog.Of(key.PrincipalEntityType).Key;
        if (values is null || key.PrincipalKey.IsPrimaryKey()) return RecordChange.KeyIn(values, key.Properties, primary);

        var parent = Tracked.Find(key.PrincipalKey, key.Properties.Select(part => values.GetValueOrDefault(part)));
        return parent is null ? null : primary?.TextOf(Request.Db, parent.Entity);
    }

    private sealed record Noted(AdminOperation Operation, HistoryDetails Details);
}
