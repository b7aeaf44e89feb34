namespace UiKit.Admin;

/// <summary>Works out which record each row is, and notices two rows that are the same one.</summary>
internal sealed class RowKeys(Resource resource, ImportColumn[] columns, ImportReferences references, AdminRequest request)
{
    /// <summary>A text key is tried as it is, then without an export's apostrophe, and then without spaces too.</summary>
    private static readonly Func<object?, string>[] Spellings =
        [CellText.Raw, cell => CellText.Unescaped(CellText.Raw(cell)), CellText.Clean];

    private readonly RecordKey _key = resource.Key!;

    /// <summary>For each part of the key, the columns that can supply it.</summary>
    private readonly ImportColumn[][] _sources =
    [
        .. resource.Key!.Properties.Select(property =>
            Array.FindAll(columns, column => column.Target!.Field.Properties.Contains(property))),
    ];

    private readonly Dictionary<string, int> _rowOfKey = [];

    /// <summary>The field that errors about the key are shown at.</summary>
    public string? ErrorName => _sources.LastOrDefault(each => each.Length > 0)?[0].Target!.Field.Name;

    private bool IsInFile => Array.TrueForAll(_sources, each => each.Length > 0);

    /// <summary>Sets the row's keys. Null if all is well.</summary>
    public RowError? Identify(ImportRow row)
    {
        foreach (var column in columns.Where(column => column.Target!.IsOwnKey))
        {
            var (cell, property) = (row.Cells[column.Place], column.Target!.Field.Properties[0]);
            if (CellText.IsBlank(cell) || row.ExactKey?.ContainsKey(property) == true) continue;

            var (value, error) = Read(column, cell, CellText.Clean);
            if (error is not null) return new(column.Label, error);
            if (column.Target.Kind == TargetKind.ExactKey) (row.ExactKey ??= [])[property] = value!;
        }

        if (!IsInFile) return null;
        row.Keys =
        [
            .. Spellings.Select(spelling => _key.TextOf(_key.Properties.Select((_, place) => PartOf(row, place, spelling))))
                .OfType<string>()
                .Distinct(),
        ];
        return null;
    }

    /// <summary>Sets each row's record, with one query for the batch.</summary>
    public async Task LoadAsync(List<ImportRow> rows)
    {
        Dictionary<string, object> records = [];
        var wanted = rows.SelectMany(row => row.Keys).Distinct().Select(_key.Read).OfType<object?[]>();
        foreach (var keys in wanted.Chunk(Queries.MostKeysAtOnce))
        {
            var found = request.Access.Rows(resource).WithoutAutoIncludes().Where(row => _key.IsAmong(row, keys));
            foreach (var record in await found.RecordsAsync(request.Aborted))
            {
                records[_key.TextOf(request.Db, record)] = record;
            }
        }

        foreach (var row in rows) row.Record = row.Keys.Find(records.ContainsKey) is { } key ? records[key] : null;
    }

    /// <summary>False if an earlier row has had this key, or has been given it for its new record.</summary>
    public bool Claim(ImportRow row, object? record)
    {
        if (!IsInFile) return true;
        var key = record is null ? row.Keys.LastOrDefault() : _key.TextOf(request.Db, record);
        return key is null || _rowOfKey.TryAdd(key, row.Cells.Number) || _rowOfKey[key] == row.Cells.Number;
    }

    private object? PartOf(ImportRow row, int place, Func<object?, string> spelling)
    {
        var column = Array.Find(_sources[place], each => !CellText.IsBlank(row.Cells[each.Place]));
        if (column is null) return null;

        var cell = row.Cells[column.Place];
        if (column.Target!.Field is not ReferenceField reference) return Read(column, cell, spelling).Value;

        var record = references[reference].Resolve(CellText.Clean(cell), column.Target.Kind).Record;
        return reference.TargetKey.Read(record?.Value)?[reference.Properties.ToList().IndexOf(_key.Properties[place])];
    }

    /// <summary>The property's own value.</summary>
    private (object? Value, string? Error) Read(ImportColumn column, object? cell, Func<object?, string> spelling)
    {
        var field = (ValueField)column.Target!.Field;
        if (column.Target.Kind == TargetKind.Value)
        {
            var (shown, error) = column.Read(cell);
            return error is null ? field.FromShown(shown is string ? spelling(cell) : shown, null, request) : (null, error);
        }

        // Only the very text that an export writes, since the parser would also take 03/04/2026.
        var text = field.Stored.Plain == typeof(string) ? spelling(cell) : CellText.Clean(cell);
        return field.Stored.Read(text) is { } value && cell is not (ErrorCell or double and >= CellText.LeastInexact)
            && PlainText.Of(field.Stored.ToPlain(value)).Equals(text, StringComparison.OrdinalIgnoreCase)
            ? (value, null)
            : (null, request.Words.Localize("“{0}” cannot be read.", CellText.Short(cell)));
    }
}
