using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Admin;

/// <summary>How an uploaded file is read: what could be told from the file, with the user's corrections.</summary>
internal sealed class ImportPlan
{
    private readonly AdminRequest _request;
    private readonly IFormCollection _form;
    private readonly HeaderFinder _headers;

    /// <summary>The number of cells that each row of a CSV file has, which a separator at its end adds to.</summary>
    private int _width = int.MaxValue;

    /// <exception cref="UnreadableFileException">The file is damaged, empty or past a limit.</exception>
    public ImportPlan(IFormFile file, Resource resource, AdminRequest request)
    {
        (_request, _form, Targets) = (request, request.Http.Request.Form, new(resource, request));
        if (file.Length > ImportLimits.MostBytes) throw new UnreadableFileException(ImportLimits.TooLarge(Words));

        using (var bytes = file.OpenReadStream()) Hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        (FileName, _headers) = (Graphemes.Shorten(Path.GetFileName(file.FileName), 100), new(Targets));
        Sheet = Open(file);

        var first = Sheet.ReadFirstRows();
        HeaderRow = Chosen(HeaderInput) is >= 0 and <= Sheet.MostLeadingRows and var number
            ? number
            : _headers.Find(first)?.Number ?? 0;
        Header = first.Find(row => row.Number == HeaderRow);
        Columns = ColumnsOf(Sheet.IsDelimited && Header is not null ? Header.Cells.Length : first.Max(row => row?.Cells.Length) ?? 0);
        Scan();
    }

    public ImportTargets Targets { get; }

    public string FileName { get; }

    public string Hash { get; }

    public Sheet Sheet { get; }

    /// <summary>Empty unless there are several to choose from.</summary>
    public List<SelectListItem> Sheets { get; } = [];

    /// <summary>Empty for a workbook, and for Unicode.</summary>
    public List<SelectListItem> Encodings { get; } = [];

    public bool NeedsEncoding => Encodings.Count > 0 && !Encodings.Exists(item => item.Selected);

    /// <summary>0 if the file has no header.</summary>
    public int HeaderRow { get; }

    public List<ImportColumn> Columns { get; }

    public int RowCount { get; private set; }

    /// <summary>Stands for the file and its sheet.</summary>
    public string Source => PlainText.DigestOf(Hash, (Sheet as XlsxSheet)?.Name);

    /// <summary>Stands for all that decides which values are imported.</summary>
    public string Digest => PlainText.DigestOf(
    [
        Source,
        Encodings.Find(item => item.Selected)?.Value,
        HeaderRow,
        .. Columns.Select(column => $"{column.Target?.Name} {column.Way}"),
    ]);

    /// <summary>Each input is named after the file, so that a choice for another file is not applied.</summary>
    public string SheetInput => "Sheet." + Hash;

    public string EncodingInput => "Encoding." + Hash;

    public string HeaderInput => "HeaderRow." + Source;

    private SheetRow? Header { get; }

    private AdminWords Words => _request.Words;

    public static string TargetInputOf(ImportColumn column) => "Column." + column.Id;

    /// <summary>A way holds only for the cells and the field that it was chosen for.</summary>
    public string WayInputOf(ImportColumn column) => "Format." + PlainText.DigestOf(Source, column.Id, column.Target?.Name);

    /// <summary>A long report may repeat its header.</summary>
    public IEnumerable<SheetRow> ReadRows() => Sheet.ReadRows()
        .Where(row => row.Number > HeaderRow && (Header is not { Filled: > 1 } || !row.Cells.SequenceEqual(Header.Cells)));

    /// <summary>Whether a stray separator may have shifted its cells, or it is a note below the table.</summary>
    public bool IsMisshapen(SheetRow row) => Sheet.IsDelimited
        && (row.Cells.Length > Math.Max(_width, Columns.Count)
            || (row.Cells.Length == 1 && Columns.Count > 2)
            || (row.Cells.Length > Columns.Count && !row.Cells.Skip(Columns.Count).All(CellText.IsBlank)));

    private int? Chosen(string input) =>
        int.TryParse(_form[input], CultureInfo.InvariantCulture, out var number) ? number : null;

    private Sheet Open(IFormFile file)
    {
        var start = new byte[512];
        using (var bytes = file.OpenReadStream()) start = start[..bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        if (start is [0x50, 0x4B, 3, 4, ..]) return ChooseSheet(XlsxSheet.AllIn(file, Words));

        // Such as an old XLS file, a workbook with a password, or a PDF.
        var (encoding, isUnicode, isDoubtful) = TextEncodings.Of(file, start);
        var isBinary = encoding.GetString(start) is var text && (text.Contains('\0', StringComparison.Ordinal) || text.TrimStart('\uFEFF') is ['%', 'P', 'D', 'F', ..] or ['<', '?' or '!' or 'h', ..]);
        if (isBinary) throw UnreadableFileException.Damaged(Words);
        return CsvSheet.Open(file, isUnicode ? encoding : ChooseEncoding(encoding, isDoubtful), _headers, Words);
    }

    private Encoding ChooseEncoding(Encoding likeliest, bool isDoubtful)
    {
        var chosen = TextEncodings.Choices.FirstOrDefault(each => each.CodePage == Chosen(EncodingInput))
            ?? (isDoubtful ? null : likeliest);
        Encodings.AddRange(TextEncodings.Choices.Select(each => new SelectListItem(
            $"{each.EncodingName}, {each.WebName}", PlainText.Of(each.CodePage), each.CodePage == chosen?.CodePage)));
        return chosen ?? likeliest;
    }

    private XlsxSheet ChooseSheet(List<XlsxSheet> sheets)
    {
        const int MostCompared = 20;
        int MatchesIn(XlsxSheet sheet)
        {
            try
            {
                return _headers.Find(sheet.ReadFirstRows()) is { } header ? _headers.CountMatches(header) : -1;
            }
            catch (UnreadableFileException)
            {
                return -2;
            }
        }

        var chosen = sheets.Count == 1 ? sheets[0]
            : sheets.ElementAtOrDefault(Chosen(SheetInput) ?? -1) ?? sheets.Take(MostCompared).MaxBy(MatchesIn);
        if (sheets.Count > 1)
        {
            Sheets.AddRange(sheets.Select((sheet, place) => new SelectListItem(sheet.Name, PlainText.Of(place), sheet == chosen)));
        }

        return chosen ?? throw UnreadableFileException.Damaged(Words);
    }

    private List<ImportColumn> ColumnsOf(int count)
    {
        if (count > ImportLimits.MostColumns) throw new UnreadableFileException(ImportLimits.TooLarge(Words));

        string[] headers = [.. Enumerable.Range(0, count).Select(place => CellText.Clean(Header?[place]))];
        return [.. Targets.Match(headers).Select((match, place) =>
        {
            var header = headers[place];
            var id = PlainText.DigestOf(header, header == "" ? place : headers.Take(place).Count(header.Equals));
            var target = _form.TryGetValue("Column." + id, out var name)
                ? Targets.All.Find(each => each.Name == name)
                : match.Target;
            return new ImportColumn
            {
                Place = place,
                Header = header,
                Label = header == "" ? Words.Localize("Column {0}", place + 1) : CellText.Short(header),
                Id = id,
                Target = target,
                Exported = match.Exported,
                Reader = target is { Kind: TargetKind.Value } ? CellReader.For((ValueField)target.Field, _request) : null,
            };
        })];
    }

    /// <summary>Reads the whole file once before anything is imported, since a column's last cell may settle its format.</summary>
    private void Scan()
    {
        foreach (var row in ReadRows())
        {
            _request.Aborted.ThrowIfCancellationRequested();
            if (++RowCount > ImportLimits.MostRows) throw new UnreadableFileException(ImportLimits.TooLarge(Words));

            _width = Math.Min(_width, row.Cells.Length);
            if (!IsMisshapen(row)) Columns.ForEach(column => column.Note(row[column.Place]));
        }

        foreach (var column in Columns.Where(column => column.Readings is not null))
        {
            var offered = column.Readings!.Choices(null).Find(item => item.Value == _form[WayInputOf(column)]);
            column.Way = offered is null ? column.Readings.Evident : int.Parse(offered.Value, CultureInfo.InvariantCulture);
        }
    }
}
