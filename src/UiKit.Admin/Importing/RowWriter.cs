namespace UiKit.Admin;

/// <summary>Applies some rows to their records, as forms that have only the changed cells.</summary>
internal sealed class RowWriter(
    Resource resource,
    ImportColumn[] columns,
    RowKeys keys,
    ImportReferences references,
    ListExport export,
    AdminRequest request)
{
    /// <summary>The fields of a new record's form, each with its initial value.</summary>
    private readonly List<FormValue> _blank = request.Access.Allows(resource, AdminOperation.Create)
        ? new FormOpener(request).OpenNew(resource).Values
        : [];

    /// <summary>The columns that a new record takes.</summary>
    private ImportColumn[] Settable => field ??= Array.FindAll(columns, column => MaySetOnNew(column.Target!.Field));

    /// <summary>The fields that the class's own initializer leaves empty.</summary>
    private Field[] Uninitialized =>
        field ??= [.. _blank.Where(value => value.Shown is null or "").Select(value => value.Field)];

    private bool MaySetKey =>
        !resource.Key!.Properties.Except(_blank.SelectMany(value => ((InputField)value.Field).Properties)).Any();

    private AdminWords Words => request.Words;

    public async Task ApplyAsync(Change change, List<ImportRow> rows)
    {
        change.HasVisibleTargets = true;
        await keys.LoadAsync(rows);
        await references.LoadKeysAsync(rows);
        var changed = rows.Where(row => row.Record is not null).ToDictionary(row => row, ChangedColumnsOf);
        await DropExportedAsync(changed);

        var (writer, keyName) = (new FormWriter(change), keys.ErrorName);
        var maySetKey = MaySetKey;
        foreach (var row in rows)
        {
            row.Form = null;
            if (!keys.Claim(row, row.Record))
            {
                change.Reject(row.Prefix + keyName, Words.Localize("Another row has this key. Change one of them."));
            }
            else if (row.Record is null && !maySetKey && (row.Keys.Count > 0 || HasPartOfKey(row)))
            {
                // The same for a record outside the scope.
                const string Unknown = "No record has this key. To create one, leave the key empty.";
                change.Reject(row.Prefix + keyName, Words.Localize(Unknown));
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
        var own = resource.Descendants.Length == 0 ? resource : request.ResourceOf(record);
        var field = (InputField)column.Target!.Field.In(own);
        if (!request.Access.Sees(field)) return CellText.IsBlank(cell);

        var stored = field.ShownIn(request, record);
        if (column.Target.Field is not ReferenceField reference) return column.Has(cell, stored);

        // A reference to a record outside the scope is exported as an empty cell.
        var (index, text) = (references[reference], CellText.Clean(cell));
        if (index.WithKey((string?)stored) is not { } current) return text == "";
        var meant = index.Find(text, column.Target.Kind);
        return meant.Contains(current) && (meant.Count == 1 || ReferenceIndex.IsTitleOf(current, text));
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
            differing.RemoveAll(column => column.IsExportOf(row.Cells[column.Place], exported[text]));
        }
    }

    private RecordForm? Create(Change change, ImportRow row)
    {
        if (_blank.Count == 0) return Forbid(change, row);

        var form = new RecordForm { Resource = resource, IsNew = true, Prefix = row.Prefix };
        if (row.ExactKey is not null) SetKey(change, row, form);
        foreach (var column in Settable) Set(change, row, form, column, column.Target!.Field);
        foreach (var field in Uninitialized)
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
        foreach (var field in own.Fields.OfType<InputField>().Where(field => owners.Overlaps(field.Owners)))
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

    /// <summary>Whether it names a record by a generated part of a composite key, and lacks the rest.</summary>
    private bool HasPartOfKey(ImportRow row) => Array.Exists(columns, column =>
        column.Target is { IsOwnKey: true, Kind: TargetKind.Value } part && !MaySetOnNew(part.Field)
        && !CellText.IsBlank(row.Cells[column.Place]));

    private bool MaySetOnNew(Field field) => _blank.Exists(value => value.Field == field);

    private void SetKey(Change change, ImportRow row, RecordForm form)
    {
        foreach (var field in _blank.Select(value => value.Field).OfType<ValueField>())
        {
            if (!row.ExactKey!.TryGetValue(field.Property, out var part)) continue;
            Post(form, field, field.ToShown(part, request.Zone));
        }

        foreach (var reference in references.InKey.Where(MaySetOnNew))
        {
            if (ImportReferences.KeyIn(row, reference) is not { } key) continue;

            var unknown = Words.Localize("No record matches “{0}”.", CellText.Short(key));
            if (references[reference].WithKey(key) is not null) Post(form, reference, key);
            else change.Reject(row.Prefix + reference.Name, unknown);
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
