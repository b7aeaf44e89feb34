using System.Globalization;
using System.Security.Cryptography;

namespace UiKit.Admin;

/// <summary>How an uploaded file is read: what could be told from the file, with the user's corrections.</summary>
internal sealed class ImportPlan
{
    private const string TargetInput = "Column.";

    private readonly AdminRequest _request;
    private readonly string _hash;
    private readonly SheetRow? _header;

    /// <summary>The number of cells that each row of a CSV file has, which a separator at its end adds to.</summary>
    private int _width = int.MaxValue;

    /// <exception cref="UnreadableFileException">The file is damaged, or past a limit.</exception>
    public ImportPlan(IFormFile file, Resource resource, AdminRequest request)
    {
        (_request, Targets) = (request, new(resource, request));
        if (file.Length > ImportLimits.MostBytes) throw ImportLimits.Exceeded(Words);

        using (var bytes = file.OpenReadStream()) _hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        FileName = Graphemes.Shorten(Path.GetFileName(file.FileName), 100);
        var headers = new HeaderFinder(Targets);
        Choice = new(file, Chosen(ChoiceInput), headers, Words);

        var first = Sheet.ReadFirstRows();
        HeaderRow = Chosen(HeaderInput) is >= 0 and <= Sheet.MostLeadingRows and var number
            ? number
            : headers.Find(first)?.Number ?? 0;
        _header = first.Find(row => row.Number == HeaderRow);
        Columns = ColumnsOf(_header?.Cells.Length ?? first.Select(row => row.Cells.Length).DefaultIfEmpty().Max());
        Scan();
    }

    public ImportTargets Targets { get; }

    public string FileName { get; }

    public SheetChoice Choice { get; }

    public Sheet Sheet => Choice.Sheet;

    /// <summary>0 if the file has no header.</summary>
    public int HeaderRow { get; }

    public List<ImportColumn> Columns { get; }

    public int RowCount { get; private set; }

    /// <summary>Stands for the file, and for all that decides which values are imported from it.</summary>
    public string Digest => PlainText.DigestOf(
        [_hash, Choice.Selected, HeaderRow, .. Columns.Select(column => $"{column.Target?.Name} {column.Way}")]);

    /// <summary>The inputs are named after the file, so that a choice for another file is not applied.</summary>
    public string ChoiceInput => "Source." + _hash;

    public string HeaderInput => "HeaderRow." + SheetId;

    private string SheetId => PlainText.DigestOf(_hash, (Sheet as XlsxSheet)?.Name);

    private IFormCollection Form => _request.Http.Request.Form;

    private AdminWords Words => _request.Words;

    public static string TargetInputOf(ImportColumn column) => TargetInput + column.Id;

    /// <summary>A way holds only for the cells and the field that it was chosen for.</summary>
    public string WayInputOf(ImportColumn column) =>
        "Format." + PlainText.DigestOf(SheetId, column.Id, column.Target?.Name);

    public IEnumerable<SheetRow> ReadRows() => Sheet.ReadRows().Where(row => row.Number > HeaderRow && !IsHeader(row));

    /// <summary>Whether a stray separator may have shifted its cells, or it is a note below the table.</summary>
    public bool IsMisshapen(SheetRow row) => Sheet.IsDelimited
        && (row.Cells.Length > Math.Max(_width, Columns.Count)
            || (row.Cells.Length == 1 && Columns.Count > 2)
            || (row.Cells.Length > Columns.Count && !row.Cells.Skip(Columns.Count).All(CellText.IsBlank)));

    /// <summary>A long report may repeat its header.</summary>
    private bool IsHeader(SheetRow row) => _header is not null && row.Cells.SequenceEqual(_header.Cells) && row.Filled > 1;

    private int? Chosen(string input) =>
        int.TryParse(Form[input], CultureInfo.InvariantCulture, out var number) ? number : null;

    private List<ImportColumn> ColumnsOf(int count)
    {
        if (count > ImportLimits.MostColumns) throw ImportLimits.Exceeded(Words);

        string[] headers = [.. Enumerable.Range(0, count).Select(place => CellText.Clean(_header?[place]))];
        return [.. Targets.Match(headers).Select((match, place) => ColumnAt(place, headers, match.Target, match.Exported))];
    }

    private ImportColumn ColumnAt(int place, string[] headers, ImportTarget? matched, ExportedColumn? exported)
    {
        var header = headers[place];
        var id = PlainText.DigestOf(header, header == "" ? place : headers.Take(place).Count(header.Equals));
        var target = Form.TryGetValue(TargetInput + id, out var name)
            ? Targets.All.Find(each => each.Name == name)
            : matched;
        return new()
        {
            Place = place,
            Header = header,
            Label = header == "" ? Words.Localize("Column {0}", place + 1) : CellText.Short(header),
            Id = id,
            Target = target,
            Exported = exported,
            Reader = target is { Kind: TargetKind.Value } ? CellReader.For((ValueField)target.Field, _request) : null,
        };
    }

    /// <summary>Reads the whole file first, since a column's last cell may settle its format.</summary>
    private void Scan()
    {
        foreach (var row in ReadRows())
        {
            _request.Aborted.ThrowIfCancellationRequested();
            if (++RowCount > ImportLimits.MostRows) throw ImportLimits.Exceeded(Words);

            _width = Math.Min(_width, row.Cells.Length);
            if (!IsMisshapen(row)) Columns.ForEach(column => column.Note(row[column.Place]));
        }

        foreach (var column in Columns.Where(column => column.Readings is not null))
        {
            var chosen = Chosen(WayInputOf(column));
            var isOffered = column.Readings!.Choices(chosen).Exists(item => item.Selected);
            column.Way = isOffered ? chosen : column.Readings.Evident;
        }
    }
}
