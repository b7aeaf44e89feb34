using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;

namespace UiKit.Data;

/// <summary>CSV as a spreadsheet in the reader's culture opens it.</summary>
internal sealed partial class CsvExporter() : GridExporter("csv", "text/csv; charset=utf-8")
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\r\n");

    public override async Task WriteAsync(GridExport export)
    {
        var (culture, columns) = (export.Culture, export.Columns.ToArray());
        var hasComma = culture.NumberFormat.NumberDecimalSeparator == ",";
        var options = new CsvWriterOptions
        {
            Separator = hasComma || culture.TextInfo.ListSeparator == ";" ? ';' : ',',
            WriteByteOrderMark = true,
            Injection = CsvInjection.Escape,

            // Spreadsheets read neither a culture's own minus sign nor its marks of direction.
            FormatProvider = new NumberFormatInfo { NumberDecimalSeparator = hasComma ? "," : "." },
        };

        using var csv = CsvWriter.Create(export.Output, options, leaveOpen: true);
        foreach (var column in columns) WriteText(csv, column.Label, options.Separator);
        csv.EndRecord();
        while (await export.ReadRowAsync() is { } row)
        {
            for (var place = 0; place < row.Length; place++) Write(csv, row[place], columns[place], options.Separator);
            csv.EndRecord();
        }

        csv.Flush();
    }

    /// <summary>
    /// A spreadsheet that splits on another separator ignores quotation marks inside what it takes for one field.
    /// So what would start a formula there gets an apostrophe too.
    /// </summary>
    private static void WriteText(CsvWriter csv, string text, char separator)
    {
        if (!text.AsSpan().ContainsAny(Separators))
        {
            csv.WriteField(text);
            return;
        }

        var safe = FormulaStart().Replace(text, start => start.Value[0] == separator ? start.Value : start.Value + "'");
        csv.WriteField(safe, CsvQuoting.Always);
    }

    /// <summary>A sign and a space, as in a list of points, is a formula only with a function or a reference.</summary>
    [GeneratedRegex("""[,;\t\r\n]"*(?==|[-+@]([^\s,;]|[^,;\t\r\n]*[(|!]))""")]
    private static partial Regex FormulaStart();

    private static void Write(CsvWriter csv, object? plain, GridExportColumn column, char separator)
    {
        switch (plain)
        {
            case DateTime time:
                csv.WriteField(time, column.IsDate ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
                break;
            case DateOnly day:
                csv.WriteField(day, "O", CultureInfo.InvariantCulture);
                break;
            case TimeOnly time:
                csv.WriteField(time, "HH:mm:ss", CultureInfo.InvariantCulture);
                break;
            case decimal number:
                // Databases give a decimal back with different numbers of zeros.
                csv.WriteField(number, "0.############################");
                break;
            case not null when !column.IsNumber:
                WriteText(csv, column.TextOf(plain), separator);
                break;
            default:
                csv.WriteField(plain);
                break;
        }
    }
}
