namespace UiKit.Admin;

/// <summary>The <see cref="ReferenceIndex"/> of each reference that a file sets.</summary>
internal sealed class ImportReferences(Resource resource, ImportColumn[] columns, int rowCount, AdminRequest request)
{
    private readonly Dictionary<ReferenceField, ReferenceIndex> _indexes = [];

    private readonly ILookup<ReferenceField, ImportColumn> _columns = columns
        .Where(column => column.Target!.Field is ReferenceField)
        .ToLookup(column => (ReferenceField)column.Target!.Field);

    /// <summary>The references that are made of parts of the record's own key, which the file has in columns.</summary>
    public ReferenceField[] InKey { get; } =
    [
        .. resource.Fields.OfType<ReferenceField>().Where(reference => !reference.Properties
            .Except(columns.Where(IsKeyPart).Select(column => column.Target!.Field.Properties[0]))
            .Any()),
    ];

    public ReferenceIndex this[ReferenceField reference] =>
        _indexes.TryGetValue(reference, out var index) ? index : _indexes[reference] = new(reference, rowCount, request);

    /// <summary>The text of the key that one of <see cref="InKey"/> has in a row; null if a part is empty.</summary>
    public static string? KeyIn(ImportRow row, ReferenceField reference) =>
        reference.TargetKey.TextOf(reference.Properties.Select(property => row.ExactKey?.GetValueOrDefault(property)));

    public async Task LoadAsync(List<ImportRow> rows)
    {
        foreach (var reference in _columns.Select(same => same.Key).Union(InKey))
        {
            await this[reference].LoadAsync(
                _columns[reference].SelectMany(column => rows.Select(row => CellText.Clean(row.Cells[column.Place]))));
        }
    }

    /// <summary>Adds the records that the rows' keys, and their stored records, refer to.</summary>
    public async Task LoadKeysAsync(List<ImportRow> rows)
    {
        foreach (var (reference, index) in _indexes)
        {
            await index.LoadKeysAsync(rows.Select(row =>
                row.Record is null ? KeyIn(row, reference) : (string?)reference.ShownIn(request, row.Record)));
        }
    }

    /// <summary>Whether it may refer to a record that an earlier row has yet to create.</summary>
    public bool MustWait(ImportRow row) => _indexes.Any(each => each.Value.IsSelfReference
        && _columns[each.Key].Any(column => CellText.Clean(row.Cells[column.Place]) is not "" and var text
            && each.Value.Find(text, column.Target!.Kind).Count == 0));

    private static bool IsKeyPart(ImportColumn column) => column.Target!.Kind == TargetKind.ExactKey;
}
