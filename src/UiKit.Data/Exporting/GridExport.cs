namespace UiKit.Data;

/// <summary>The columns and rows that a <see cref="GridExporter"/> writes, and the stream to write them to.</summary>
public sealed class GridExport : GridContext
{
    private readonly GridExportColumn[] _columns;
    private readonly IAsyncEnumerator<object?[]> _rows;
    private readonly Spool _output;

    internal GridExport(
        GridContext context,
        GridExportColumn[] columns,
        IAsyncEnumerator<object?[]> rows,
        Spool output,
        CancellationToken stopping)
        : base(context) => (_columns, _rows, _output, CancellationToken) = (columns, rows, output, stopping);

    /// <summary>The visible columns that can be exported.</summary>
    public IReadOnlyList<GridExportColumn> Columns => _columns;

    /// <summary>The file. It accepts synchronous writes, and cannot seek.</summary>
    /// <remarks>
    /// What you have written is sent as you read further rows, so flush a writer that buffers everything.
    /// </remarks>
    public Stream Output => _output;

    /// <summary>Signals that the client has gone, or that the export has taken too long.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>Reads the next row, which has a value for each column. Returns null after the last row.</summary>
    /// <remarks>Money is in whole units, and a time is in the user's time zone.</remarks>
    public async ValueTask<object?[]?> ReadRowAsync()
    {
        CancellationToken.ThrowIfCancellationRequested();
        if (_output.IsFull) await _output.SendAsync(CancellationToken);
        if (!await _rows.MoveNextAsync()) return null;

        var row = _rows.Current;
        for (var place = 0; place < row.Length; place++) row[place] = _columns[place].Plain(row[place]);
        return row;
    }
}
