using System.Text;
using CsvHelper;

namespace UiKit.Admin;

/// <summary>A text file with separators.</summary>
/// <param name="file">The upload.</param>
/// <param name="encoding">Its encoding.</param>
/// <param name="separator">Null if its first line names it.</param>
/// <param name="words">The messages.</param>
internal sealed class CsvSheet(IFormFile file, Encoding encoding, char? separator, AdminWords words) : Sheet
{
    /// <summary>Without a limit, a quotation mark that is never closed would make the whole file one row.</summary>
    private const int MostBytesInRow = 4 * 1024 * 1024;

    private const string Separators = ",;\t|";

    /// <summary>Set once a space has been met before an opening quotation mark, as people type a CSV file.</summary>
    private bool _isPadded;

    public override bool IsDelimited => true;

    /// <summary>A title above the header misleads the library's own detection, so each separator is tried.</summary>
    public static CsvSheet Open(IFormFile file, Encoding encoding, HeaderFinder headers, AdminWords words)
    {
        using var text = new StreamReader(file.OpenReadStream(), encoding);
        var start = new char[4];
        text.ReadBlock(start);
        char?[] separators = start.AsSpan().Equals("sep=", StringComparison.OrdinalIgnoreCase) ? [null] : [.. Separators];
        return separators.Select(each => new CsvSheet(file, encoding, each, words)).ToList()
            .Select(sheet => (Sheet: sheet, Fit: sheet.FitOf(headers)))
            .MaxBy(each => each.Fit).Sheet;
    }

    public override IEnumerable<SheetRow> ReadRows() => Read(isTrial: false);

    private static bool IsPaddedQuote(string cell) => cell is [' ', ..] && cell.TrimStart() is ['"', ..];

    private (int Matches, int RowsAlike, int Width) FitOf(HeaderFinder headers)
    {
        List<SheetRow> rows = [.. Read(isTrial: true).Take(MostLeadingRows)];
        var header = headers.Find(rows);
        var alike = rows.Count(row => row.Cells.Length > 1 && row.Cells.Length == header?.Cells.Length);
        return (headers.CountMatches(header), alike, header?.Filled ?? 0);
    }

    private IEnumerable<SheetRow> Read(bool isTrial)
    {
        CsvMalformedReason? fault = null;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = _isPadded,
            MaxRecordSize = MostBytesInRow,
            OnMalformedRecord = record => fault = record.Reason,
        };
        using var csv = CsvReader.Create(new StreamReader(file.OpenReadStream(), encoding), options);
        for (var number = 1; TryRead(csv, number, isTrial); (number, fault) = (number + 1, null))
        {
            if (number > ImportLimits.LastRowNumber) throw ImportLimits.Exceeded(words);

            var cells = new object?[Math.Min(csv.FieldCount, ImportLimits.MostColumns + 1)];
            for (var place = 0; place < cells.Length; place++)
            {
                cells[place] = csv.IsEmpty(place) ? null : csv.GetString(place);
            }

            // A mark inside a cell, as in 5" disk, can only be text.
            var isPadded = fault is not null && cells.OfType<string>().Any(IsPaddedQuote);
            _isPadded |= isTrial && isPadded;
            if (!isTrial && (isPadded || fault is not (null or CsvMalformedReason.StrayQuote))) throw BadQuotes(number);
            if (new SheetRow(number, cells) is { IsBlank: false } row) yield return row;
        }
    }

    private bool TryRead(CsvReader csv, int number, bool isTrial)
    {
        try
        {
            return csv.Read();
        }
        catch (CsvFormatException)
        {
            return isTrial ? false : throw BadQuotes(number);
        }
    }

    private UnreadableFileException BadQuotes(int row) =>
        new(words.Localize("Row {0} has a misplaced quotation mark. Correct it, or save the file again as XLSX.", row));
}
