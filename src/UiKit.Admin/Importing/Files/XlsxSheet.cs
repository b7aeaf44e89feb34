using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace UiKit.Admin;

/// <summary>One worksheet of an XLSX file.</summary>
internal sealed class XlsxSheet(IFormFile file, int place, string name, AdminWords words) : Sheet
{
    public override bool IsDelimited => false;

    public string Name => name;

    /// <summary>The worksheets that are not hidden.</summary>
    public static List<XlsxSheet> AllIn(IFormFile file, AdminWords words) => Guarded(words, () =>
    {
        WorkbookCheck.Require(file, words);
        using var reader = Open(file);
        List<XlsxSheet> sheets = [];
        for (var place = 0; place < reader.ResultsCount && (place == 0 || reader.NextResult()); place++)
        {
            if (reader.VisibleState == "visible") sheets.Add(new(file, place, reader.Name, words));
        }

        return sheets;
    });

    public override IEnumerable<SheetRow> ReadRows()
    {
        using var reader = Guarded(words, () => Open(file));
        for (var passed = 0; passed < place; passed++) Guarded(words, reader.NextResult);
        if (reader is { FieldCount: > ImportLimits.MostColumns } or { RowCount: > ImportLimits.LastRowNumber })
        {
            throw ImportLimits.Exceeded(words);
        }

        // Cells that are merged downwards show one value for all their rows, and hold it only in the first.
        var merged = (reader.MergeCells ?? [])
            .Where(range => range.FromColumn < reader.FieldCount)
            .ToLookup(range => range.FromRow);
        var carried = new (object? Value, int UntilRow)[reader.FieldCount];
        for (var index = 0; Guarded(words, reader.Read); index++)
        {
            var row = new SheetRow(index + 1, new object?[reader.FieldCount]);
            for (var column = 0; column < row.Cells.Length; column++) row.Cells[column] = CellAt(reader, column);
            foreach (var range in merged[index]) carried[range.FromColumn] = (row[range.FromColumn], range.ToRow);
            if (row.IsBlank) continue;

            foreach (var (column, (value, untilRow)) in carried.Index())
            {
                if (index <= untilRow) row.Cells[column] ??= value;
            }

            yield return row;
        }
    }

    private static IExcelDataReader Open(IFormFile file)
    {
        // The library asks for Windows-1252 as it starts, though XLSX never uses it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(file.OpenReadStream());
    }

    private static object? CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        _ when reader.GetCellError(column) is { } error => new ErrorCell($"#{error}"),
        double number when double.IsInteger(number) && PaddingAt(reader, column) is { } format =>
            new PaddedNumber(number, number.ToString(format, CultureInfo.InvariantCulture)),

        // A sheet stores a fraction of a day, whose last digits are noise.
        TimeSpan time => TimeSpan.FromMilliseconds((long)Math.Round(time.TotalMilliseconds)),
        "" => null,
        var value => value,
    };

    /// <summary>The cell's format, if it is one such as 00000 or 000-0000.</summary>
    private static string? PaddingAt(IExcelDataReader reader, int column) =>
        reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) is ['0', '0', ..] format
        && !format.AsSpan().ContainsAnyExcept(@"0-\ ")
            ? format
            : null;

    /// <summary>The libraries for ZIP, XML and XLSX each throw several kinds of exception for a damaged file.</summary>
    private static TResult Guarded<TResult>(AdminWords words, Func<TResult> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not UnreadableFileException && StoredType.IsRefusal(error))
        {
            throw UnreadableFileException.Damaged(words, error);
        }
    }
}
