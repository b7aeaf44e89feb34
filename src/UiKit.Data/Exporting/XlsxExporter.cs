using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using UiKit.Text;

namespace UiKit.Data;

/// <summary>A workbook whose numbers and dates have their types. What a type would not hold exactly is text.</summary>
internal sealed partial class XlsxExporter()
    : GridExporter("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
{
    private const int MostRows = 1_048_575;
    private const int MostLetters = 32_767;
    private const string Forbidden = @"\x00-\x08\x0B-\x1F\uFFFE\uFFFF";

    /// <summary>Excel counts a 29th of February 1900, so it shows earlier days wrongly.</summary>
    private static readonly DateTime FirstDay = new(1900, 3, 1);

    public override int? MaxRows => MostRows;

    public override async Task WriteAsync(GridExport export)
    {
        var (columns, aborted) = (export.Columns.ToArray(), export.CancellationToken);
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(export.Output, options, aborted);
        var sheet = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (place, column) in columns.Index()) sheet.Column(place + 1).Width = WidthOf(column);
        await book.StartWorksheetAsync("Export", sheet, aborted);

        var bold = book.AddStyle(new() { Font = { Bold = true } });
        var styles = Array.ConvertAll(columns, column =>
            CodeOf(column) is { } code ? book.AddStyle(new() { Format = NumberFormat.Custom(code) }) : null);
        var cells = Array.ConvertAll(columns, column => new Cell(Text(column.Label, export), bold));
        await book.AddRowAsync(cells, aborted);
        while (await export.ReadRowAsync() is { } row)
        {
            if (book.NextRowNumber > MostRows + 1) throw new InvalidOperationException("The XLSX worksheet is full.");
            for (var place = 0; place < row.Length; place++)
            {
                var (column, plain) = (columns[place], row[place]);
                if (plain is decimal number && IsQuotient(number, column)) plain = (double)number;
                cells[place] = Typed(plain, column) is { } typed
                    ? new(typed, styles[place])
                    : new Cell(Text(TextOf(plain!, column), export), null);
            }

            await book.AddRowAsync(cells, aborted);
        }

        await book.FinishAsync(aborted);
    }

    /// <summary>Digits past a sheet's 15 only say where a division stopped, so the number does without them.</summary>
    private static bool IsQuotient(decimal number, GridExportColumn column) =>
        (column.IsComputed || number.Scale >= 26) && number.Scale > 4 && Math.Abs(number) < 1e11m;

    private static double WidthOf(GridExportColumn column)
    {
        var isWide = column.ValueType == typeof(string) || column.ValueType == typeof(DateTime);
        return Math.Clamp(column.Label.Length + 4, isWide ? 24 : 14, 60);
    }

    private static string? CodeOf(GridExportColumn column) => (column, ValueKinds.Of(column.ValueType)) switch
    {
        ({ IsDate: true }, _) => "yyyy-mm-dd",
        (_, ValueKind.Moment) => "yyyy-mm-dd hh:mm:ss",
        (_, ValueKind.Time) => "[h]:mm:ss",
        ({ IsNumber: false }, _) => null,
        ({ Format: ['C' or 'c', ..] }, _) => "#,##0.00",
        ({ Format: ['P' or 'p', ..] }, _) => "0.00%",
        (_, ValueKind.Integer) => "0",
        _ => null,
    };

    /// <summary>Null for what must be text.</summary>
    private static DataCell? Typed(object? plain, GridExportColumn column) => plain switch
    {
        null => default(DataCell),
        bool isTrue => new(isTrue),
        DateTime time => time >= FirstDay && time.Year < 9999 ? new(time) : null,
        DateOnly day => Typed(day.ToDateTime(TimeOnly.MinValue), column),
        TimeOnly time => new(time.ToTimeSpan().TotalDays),
        TimeSpan span when span >= TimeSpan.Zero => new(span.TotalDays),
        double number => double.IsFinite(number) ? new(number) : null,
        _ => column.IsNumber ? NumberOf(Scalars.TextOf(plain)) : null,
    };

    /// <summary>A sheet keeps 15 digits.</summary>
    private static DataCell? NumberOf(string text)
    {
        var digits = (text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0') : text).TrimStart('-', '0', '.');
        var isExact = digits.Count(char.IsAsciiDigit) <= 15;
        return isExact && double.TryParse(text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? new(number)
            : null;
    }

    private static string TextOf(object plain, GridExportColumn column) => plain switch
    {
        string text => text,
        DateTime time => time.ToString(column.IsDate ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        _ => column.IsNumber || column.IsDate ? Scalars.TextOf(plain) : column.TextOf(plain),
    };

    private static DataCell Text(string text, GridContext context)
    {
        if (text.Length > MostLetters) text = Graphemes.Shorten(text, MostLetters, context.Localize("… (cut short)"));
        return new(Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_"));
    }

    /// <summary>What XML cannot hold, and the start of what would be read as the format's escape for it.</summary>
    /// <remarks>Some libraries decode no escape, so nothing else gets one.</remarks>
    [GeneratedRegex($"[{Forbidden}]|_(?=x[0-9A-Fa-f]{{4}}[_{Forbidden}])")]
    private static partial Regex Unwritable();
}
