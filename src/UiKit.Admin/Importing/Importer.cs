namespace UiKit.Admin;

/// <summary>Saves a file's rows in batches, inside the transaction of one save. Only one batch is in memory.</summary>
internal sealed class Importer
{
    private const int BatchSize = 500;

    private readonly Change _whole;
    private readonly Resource _resource;
    private readonly ImportPlan _plan;
    private readonly ImportColumn[] _columns;
    private readonly ImportReferences _references;
    private readonly RowKeys _keys;
    private readonly RowWriter _writer;
    private readonly ImportResult _result = new();

    public Importer(Change whole, Resource resource, ImportPlan plan)
    {
        (_whole, _resource, _plan, whole.FileName) = (whole, resource, plan, plan.FileName);
        _columns = [.. plan.Columns.Where(column => column.Target is not null).OrderBy(column => column.Target!.Kind)];
        _references = new(resource, _columns, plan.RowCount, whole.Request);
        _keys = new(resource, _columns, _references, whole.Request);
        _writer = new(resource, _columns, _keys, _references, plan.Targets.Export, whole.Request);
    }

    private AdminWords Words => _whole.Request.Words;

    private bool MustStop => _result.HasTooManyFailures || Array.Exists(_columns, column => column.NeedsAnswer);

    public async Task<ImportResult> RunAsync(RunningImport progress)
    {
        foreach (var batch in _plan.ReadRows().Chunk(BatchSize))
        {
            _whole.Request.Aborted.ThrowIfCancellationRequested();
            await ImportAsync([.. batch.Select(cells => new ImportRow(cells))]);
            progress.Share = (double)_result.Done / _plan.RowCount;
            if (MustStop) break;
        }

        _result.Failed.Sort((left, right) => left.Row.Number - right.Row.Number);
        return _result;
    }

    private async Task ImportAsync(List<ImportRow> rows)
    {
        while (rows.Count > 0)
        {
            await _references.LoadAsync(rows);
            var ready = rows.TakeWhile((row, place) => place == 0 || !_references.MustWait(row)).ToList();
            rows = rows[ready.Count..];
            await SaveAsync(ready.FindAll(IsIdentified));
        }
    }

    private bool IsIdentified(ImportRow row)
    {
        const string Misshapen = "This row has other columns than the header. Check its separators and quotation marks.";
        var error = _plan.IsMisshapen(row.Cells) ? new("", Words.Localize(Misshapen)) : _keys.Identify(row);
        if (error is not null) _result.Failed.Add(new(row.Cells, [error]));
        return error is null;
    }

    /// <summary>Where a refusal does not say which rows it is about, each half is tried by itself.</summary>
    private async Task SaveAsync(List<ImportRow> rows, bool hasFailedBefore = false)
    {
        if (rows.Count == 0 || MustStop) return;

        var part = await SavePart.TryAsync(_whole, change => _writer.ApplyAsync(change, rows), () => rows.ForEach(Count));
        if (part.IsSaved) return;

        // A database may blame a whole batch, or the first of two rows that have the same value.
        var byPrefix = part.Errors.ToLookup(error => ImportRow.Split(error.Name).Prefix);
        var failed = rows.FindAll(row => rows.Count == 1 || (!part.IsRefusedByDatabase && byPrefix.Contains(row.Prefix)));
        foreach (var row in failed) Fail(row, rows.Count == 1 ? part.Errors : byPrefix[row.Prefix]);

        List<ImportRow> rest = [.. rows.Except(failed)];
        var half = failed.Count > 0 && !hasFailedBefore ? 0 : rest.Count / 2;
        await SaveAsync(rest[..half], hasFailedBefore: true);
        await SaveAsync(rest[half..], hasFailedBefore: true);
    }

    private void Count(ImportRow row)
    {
        if (row.Form is null) _result.Unchanged++;
        else if (!row.Form.IsNew) _result.Updated++;
        else _result.Created++;

        if (row.Form is { IsNew: false }) _result.AddChanges(row.Changes);
        if (row.Form is { IsNew: true }) _keys.Claim(row, row.Form.Record);
    }

    private void Fail(ImportRow row, IEnumerable<(string Name, string Message)> errors)
    {
        var found =
            from error in errors.Distinct()
            let column = ColumnOf(ImportRow.Split(error.Name).Field)
            orderby column.Place
            select new RowError(column.Label, error.Message);
        _result.Failed.Add(new(row.Cells, [.. found]));
    }

    /// <summary>A field that the file lacks comes last, under its own label.</summary>
    private (int Place, string Label) ColumnOf(string name)
    {
        if (Array.FindLast(_columns, each => each.Target!.Field.Name == name) is { } column)
        {
            return (column.Place, column.Label);
        }

        var field = Array.Find(_resource.Fields, each => each.Name == name);
        return (int.MaxValue, field?.LabelFor(Words, isAlone: true) ?? "");
    }
}
