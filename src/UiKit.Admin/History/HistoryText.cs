namespace UiKit.Admin;

/// <summary>Puts entries into words, with only the fields, rows and titles that the user may see now.</summary>
/// <param name="request">The user.</param>
/// <param name="knowsOwnType">False if an entry's record may be of a type that is derived from its resource.</param>
internal sealed class HistoryText(AdminRequest request, bool knowsOwnType)
{
    private const int MostLetters = 500;

    private readonly Display _display = new(request);

    /// <summary>The records that the entries refer to, by the key that they are referred to with.</summary>
    private readonly Dictionary<IKey, Dictionary<string, Choice?>> _records = [];

    private Access Access => request.Access;

    private AdminWords Words => request.Words;

    public async Task<List<HistoryItem>> DescribeAsync(List<FoundEntry> entries)
    {
        var details = entries.ConvertAll(each => HistoryDetails.Of(each.Entry.Format, each.Entry.Details));

        // The first pass only collects the keys, so that each resource needs one query.
        _ = entries.Zip(details, Describe).ToList();
        foreach (var (key, records) in _records)
        {
            var lookup = new Lookup(request, request.Catalog.Of(key.DeclaringEntityType), RecordKey.Of(key)!);
            foreach (var (text, record) in await lookup.FindAsync([.. records.Keys])) records[text] = record;
        }

        return [.. entries.Zip(details, Describe)];
    }

    private HistoryItem Describe(FoundEntry found, HistoryDetails details)
    {
        var (entry, resource, record) = found;
        List<HistoryLine> lines =
        [
            .. LinesOf(details.Fields, resource, knowsOwnType, prefix: ""),
            .. details.Rows?.SelectMany(row => LinesOf(row, resource)) ?? [],
        ];
        var time = TimeZoneInfo.ConvertTime(DateTimeOffset.FromUnixTimeSeconds(entry.SavedAt), request.Zone);
        var source = details.Import is { } file ? $"{Words.Localize("Import")}: {file}"
            : details.Action is { } action ? Words.Label(action)
            : null;
        var title = record?.Title ?? TitleIn(details.Fields, resource)
            ?? $"{Words.Label(resource.Singular)} {entry.RecordKey}";
        var url = record is null ? null : request.Urls.Of(resource, AdminUrls.Details, record.Key);
        return new(entry.Operation, time, entry.UserName ?? entry.UserId, source, resource, title, url, lines);
    }

    /// <summary>The default title of a record that has gone. No user is barred from its parts.</summary>
    private static string? TitleIn(FieldChanges? fields, Resource resource)
    {
        string?[] parts =
        [
            .. resource.Title.Parts.Select(part =>
                fields?.GetValueOrDefault(part.Name)?.LastOrDefault(text => text is not null)),
        ];
        return parts.Length == 0 || parts.Contains(null) ? null : string.Join(' ', parts);
    }

    /// <summary>Null unless the user has the field in every type that the record may be of.</summary>
    private Field? FieldNamed(string name, Resource resource, bool isOwnType)
    {
        Resource[] types = isOwnType ? [resource] : [resource.Lineage[0], .. resource.Lineage[0].Descendants];
        var fields = types.SelectMany(type => type.Fields).Where(field => field.Name == name).ToList();
        return fields.TrueForAll(Access.Has) ? fields.Find(field => field.IsSecret) ?? fields.FirstOrDefault() : null;
    }

    private IEnumerable<HistoryLine> LinesOf(FieldChanges? changes, Resource resource, bool isOwnType, string prefix)
    {
        foreach (var (name, values) in changes ?? [])
        {
            if (FieldNamed(name, resource, isOwnType) is not InputField field) continue;
            if (field is ReferenceField reference && !Access.Allows(reference.Target, AdminOperation.View)) continue;

            var label = prefix + field.LabelFor(Words, isAlone: true);
            yield return values is [var old, var now] && !field.IsSecret
                ? new(label, TextOf(field, old), TextOf(field, now))
                : new(label, null, null);
        }
    }

    private IEnumerable<HistoryLine> LinesOf(RowChange row, Resource resource)
    {
        if (row.Fields is null) return LinesOfPair(row, resource);
        if (FieldNamed(row.Of, resource, knowsOwnType) is not TableField table) return [];

        var isVisible = table.IsOwned || Access.SeesAll(table.Rows, table.Navigation.ForeignKey)
            || Find(table.Rows.Type.FindPrimaryKey()!, row.Key) is not null;
        var name = table.IsOwned ? table.LabelFor(Words) : $"{Words.Label(table.Rows.Singular)} {row.Key}";
        return isVisible ? LinesOf(row.Fields, table.Rows, isOwnType: false, name + " · ") : [];
    }

    private HistoryLine[] LinesOfPair(RowChange pair, Resource resource)
    {
        var relation = Array.Find(resource.Relations, each => HistoryDetails.NameOfPairs(each.ToOwner) == pair.Of);
        if (relation is not { ToTarget: { } toTarget } || !RelatedList.IsVisible(relation, Access)) return [];
        if (!Access.SeesAll(relation.Dependent, relation.ToOwner, toTarget)) return [];

        var (label, title) = (Words.Label(relation.Label), TitleOf(toTarget, pair.Key));
        return [pair.Operation == AdminOperation.Create ? new(label, null, title) : new(label, title, null)];
    }

    private string? TextOf(InputField field, string? text) => (field, text) switch
    {
        (_, null or "") => null,
        (ReferenceField reference, _) => TitleOf(reference.Key, text),

        // The property may have had another type then.
        (ValueField value, _) => Graphemes.Shorten(
            value.Stored.Read(text) is { } stored ? _display.TextOf(value, value.ToShown(stored, request.Zone)) : text,
            MostLetters),
        _ => null,
    };

    /// <summary>Only a user who sees every record is told that the one referred to has gone.</summary>
    private string TitleOf(IForeignKey key, string? text)
    {
        var target = request.Catalog.Of(key.PrincipalEntityType);
        return Find(key.PrincipalKey, text)?.Title
            ?? (Access.SeesAll(target) ? $"{Words.Label(target.Singular)} {text}" : Words.Localize("Hidden"));
    }

    private Choice? Find(IKey key, string? text)
    {
        if (text is null) return null;
        _records.TryAdd(key, []);
        _records[key].TryAdd(text, null);
        return _records[key][text];
    }
}

/// <summary>An entry as a page shows it.</summary>
internal sealed record HistoryItem(
    AdminOperation Operation,
    DateTimeOffset Time,
    string? User,
    string? Source,
    Resource Resource,
    string Title,
    string? Url,
    List<HistoryLine> Lines);

/// <summary>A field's old and new value. Both are null if only the change itself is known.</summary>
internal sealed record HistoryLine(string Label, string? Old, string? New);
