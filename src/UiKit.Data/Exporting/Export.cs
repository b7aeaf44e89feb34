namespace UiKit.Data;

/// <summary>Writes every matching row as it is read.</summary>
internal sealed class Export<T>(RowQuery<T> query, GridExporter exporter)
{
    public const string Forbidden = "You may not export this list.";

    private readonly GridExportColumn[] _columns = GridExportColumn.In(query.State, query.Storage);

    /// <summary>Why the file cannot be written; null if it can.</summary>
    public async Task<string?> FindRefusalAsync()
    {
        var (state, locale) = (query.State, query.State.Locale);
        if (!state.MayExport) return locale.Localize(Forbidden);
        if (state.Errors.Length > 0) return string.Join('\n', state.Errors);
        if (_columns.Length == 0) return locale.Localize("None of these columns can be exported.");
        if (exporter.MaxRows is not { } most || await query.CountAsync() is var count && count <= most) return null;
        return exporter == GridExporter.Xlsx
            ? locale.Localize("A sheet holds {0:N0} rows, and {1:N0} match. Filter them, or export CSV.", most, count)
            : locale.Localize("This format holds {0:N0} rows, and {1:N0} match. Filter them.", most, count);
    }

    public async Task WriteAsync(Spool output, CancellationToken stopping)
    {
        await using var rows = query.All(_columns.Select(column => column.Value), stopping);
        await exporter.WriteAsync(new(query.State.Context, _columns, rows, output, stopping));
        await output.SendAsync(stopping);
    }
}
