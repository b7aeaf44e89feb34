namespace UiKit.Admin;

/// <summary>Applies some rows to their records, as forms that have only the changed cells.</summary>
internal sealed class RowWriter(
    Resource resource, ImportColumn[] columns, RowKeys keys, ImportReferences references, ListExport export, AdminRequest request)
{
    /// <summary>The form's fields for a new record, without those that the class's own initializer fills.</summary>
    private readonly InputField[] _uninitialized = resource.Type.ClrType.IsAbstract
        ? []
        : [.. new FormOpener(request).OpenNew(resource).Values.Where(value => value.Shown is null or "").Select(value => (InputField)value.Field)];

    /// <summary>Those that a new record can be given.</summary>
    private readonly ImportColumn[] _settable = Array.FindAll(
        columns, column => resource.Form.Has(column.Target!.Field) && request.Access.MaySet(column.Target.Field, isNew: true));

    private readonly bool _mayCreate = request.Access.Allows(resource, AdminOperation.Create);

    private readonly bool _maySetKey = resource.Key!.Properties.All(property => resource.Fields.OfType<InputField>().Any(
        field => field.Properties.Contains(property) && resource.Form.Has(field) && request.Access.MaySet(field, isNew: true)));

    private AdminWords Words => request.Words;

    public async Task ApplyAsync(Change change, List<ImportRow> rows)
    {
        change.HasVisibleTargets = true;
        await keys.LoadAsync(rows);
        await references.LoadKeysAsync(rows);
        var changed = rows.Where(row => row.Record is not null).ToDictionary(row => row, ChangedColumnsOf);
        await DropExportedAsync(changed);

        var (writer, keyName) = (new FormWriter(change), keys.Column?.Target!.Field.Name);
        foreach (var row in rows)
        {
            row.Form = null;
            if (!keys.Claim(row, row.Record))
            {
                change.Reject(row.Prefix + keyName, Words.Localize("Another row has this key. Change one of them."));
            }
            else if (row.Record is null && row.Keys.Count > 0 && !_maySetKey)
            {
                // The same for a record outside the scope.
                change.Reject(row.Prefix + keyName, Words.Localize("No record has this key. To create one, leave the key empty."));
            }
            else
            {
                row.Form = row.Record is null ? Create(change, row) : Update(change, row, changed[row]);
                if (row.Form is not null) writer.Apply(row.Form);
            }
        }
    }

    /// <summary>A row that is shorter than the header lacks its last columns.</summary>
    private List<ImportColumn> ChangedColumnsOf(ImportRow row) =>
    [
        .. columns.Where(column => column.Place < row.Cells.Cells.Length && !column.Target!.IsOwnKey
            && !IsUnchanged(column, row.Cells[column.Place], row.Record!)),
    ];

    private bool IsUnchanged(ImportColumn column, object? cell, object record)
    {
        // A derived type may hide the field, and a row must not be able to guess at its value.
        var field = (InputField)column.Target!.Field.In(resource.Descendants.Length == 0 ? resource : request.ResourceOf(record));
        if (!request.Access.Sees(field)) return CellText.IsBlank(cell);

        var stored = field.ShownIn(request, record);
        if (column.Target.Field is not ReferenceField reference) return column.Has(cell, stored);

        // A reference to a record outside the scope is exported as an empty cell.
        var (index, text) = (references[reference], CellText.Clean(cell));
        if (index.WithKey((string?)stored) is not { } current) return text == "";
        return index.Find(text, column.Target.Kind).Contains(current)
            && (index.Find(text, column.Target.Kind).Count == 1 || ReferenceIndex.IsTitleOf(current, text));
    }

    /// <summary>A list's column may export another text than its field has, or nothing in some rows.</summary>
    private async Task DropExportedAsync(Dictionary<ImportRow, List<ImportColumn>> changed)
    {
        var key = resource.Key!;
        var doubtful = changed.Where(each => each.Value.Exists(column => column.Exported is not null))
            .Select(each => (Row: each.Key, Columns: each.Value, Key: key.TextOf(request.Db, each.Key.Record!)))
            .ToList();
        if (doubtful.Count == 0) return;

        var exported = await export.ReadAsync(
            request.Access.Rows(resource).Where(row => key.IsAmong(row, doubtful.Select(each => key.Read(each.Key)!))));
        foreach (var (row, differing, text) in doubtful.Where(each => exported.ContainsKey(each.Key)))
        {
            differing.RemoveAll(column => column.Exported is not null && column.IsExportOf(row.Cells[column.Place], exported[text]));
        }
    }

    private RecordForm? Create(Change change, ImportRow row)
    {
        if (!_mayCreate) return Forbid(change, row);

        var form = new RecordForm { Resource = resource, IsNew = true, Prefix = row.Prefix };
        if (row.ExactKey is not null) SetKey(change, row, form);
        foreach (var column in _settable) Set(change, row, form, column, column.Target!.Field);
        foreach (var field in _uninitialized)
        {
            if (ValueOf(form, field) is null) form.Values.Add(new(field, null) { IsEditable = true });
        }

        return form;
    }

    private RecordForm? Update(Change change, ImportRow row, List<ImportColumn> changed)
    {
        if (changed.Count == 0) return null;

        var own = request.ResourceOf(row.Record!);
        if (!request.Access.Allows(own, AdminOperation.Edit | AdminOperation.Import)) return Forbid(change, row);

        var form = new RecordForm { Resource = own, Record = row.Record, IsNew = false, Prefix = row.Prefix };
        bool MaySet(Field field) => own.Form.Has(field) && request.Access.MaySet(field, isNew: false);
        foreach (var column in changed)
        {
            var field = (InputField)column.Target!.Field.In(own);
            if (MaySet(field)) Set(change, row, form, column, field);
            else Forbid(change, row, field.Name);
        }

        row.Changes.Clear();
        foreach (var column in changed)
        {
            var field = column.Target!.Field;
            var (old, now) = (field.ShownIn(request, row.Record!), ValueOf(form, field.In(own))?.Typed);
            row.Changes.Add(new(row.Cells.Number, column, Readable(field, old), Readable(field, now)));
        }

        // An optional owned type is null once all its fields are empty, so the form needs the others too.
        var owners = form.Values.SelectMany(value => value.Field.Owners.Take(1)).ToHashSet();
        foreach (var field in own.Fields.OfType<InputField>().Where(field => field.Owners is [var first, ..] && owners.Contains(first)))
        {
            if (MaySet(field) && ValueOf(form, field) is null)
            {
                form.Values.Add(new(field, field.ShownIn(request, row.Record!)) { IsEditable = true });
            }
        }

        return form;
    }

    private object? Readable(InputField field, object? shown) => (field, shown) is (ReferenceField reference, string key)
        ? references[reference].WithKey(key)?.Title ?? Words.Localize("Hidden")
        : shown;

    private RecordForm? Forbid(Change change, ImportRow row, string field = "")
    {
        change.Reject(row.Prefix + field, Words.Localize("You may not do this."));
        return null;
    }

    private static FormValue? ValueOf(RecordForm form, Field field)
    {
        foreach (var value in form.Values)
        {
            if (value.Field == field) return value;
        }

        return null;
    }

    private static void Post(RecordForm form, Field field, object? typed)
    {
        if (ValueOf(form, field) is { } earlier) earlier.Typed = typed ?? earlier.Typed;
        else form.Values.Add(new(field, null) { IsEditable = true, IsPosted = true, Typed = typed, Seen = "" });
    }

    private void SetKey(Change change, ImportRow row, RecordForm form)
    {
        bool MaySet(Field field) => resource.Form.Has(field) && request.Access.MaySet(field, isNew: true);
        foreach (var field in resource.Fields.OfType<ValueField>().Where(MaySet))
        {
            if (row.ExactKey!.TryGetValue(field.Property, out var part)) Post(form, field, field.ToShown(part, request.Zone));
        }

        foreach (var reference in references.InKey.Where(MaySet))
        {
            if (ImportReferences.KeyIn(row, reference) is not { } key) continue;
            if (references[reference].WithKey(key) is not null) Post(form, reference, key);
            else change.Reject(row.Prefix + reference.Name, Words.Localize("No record matches “{0}”.", CellText.Short(key)));
        }
    }

    private void Set(Change change, ImportRow row, RecordForm form, ImportColumn column, InputField field)
    {
        var cell = row.Cells[column.Place];
        var (value, error) = column.Target!.Kind switch
        {
            TargetKind.ExactKey => default,
            TargetKind.Value => column.Read(cell),
            _ => Resolve(column.Target, CellText.Clean(cell), (string?)ValueOf(form, field)?.Typed),
        };

        // An empty cell of a flags enum is how an export writes none of them.
        if (value is null && field is ValueField { Metadata.Display.IsFlagsEnum: true, Property.IsNullable: false } flags)
        {
            value = Enum.ToObject(flags.ShownType, 0);
        }

        if (error is null) Post(form, field, value);
        else change.Reject(row.Prefix + field.Name, error);
    }

    /// <param name="target">A reference.</param>
    /// <param name="text">Its cell.</param>
    /// <param name="known">The key that another column has given it, which this one must agree with.</param>
    private (object? Key, string? Error) Resolve(ImportTarget target, string text, string? known)
    {
        var index = references[(ReferenceField)target.Field];
        if (text == "" || ReferenceIndex.IsTitleOf(index.WithKey(known), text)) return (known, null);

        var (record, error) = index.Resolve(text, target.Kind);
        return known is null || record is null || record.Value == known
            ? (record?.Value, error)
            : (null, Words.Localize("The value '{0}' is not valid for {1}.", CellText.Short(text), target.Label));
    }
}
