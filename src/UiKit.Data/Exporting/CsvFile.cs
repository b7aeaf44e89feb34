using System.Globalization;
using CsvHelper;

namespace UiKit.Data;

/// <summary>CSV as a spreadsheet in the reader's culture opens it.</summary>
internal static class CsvFile
{
    public static readonly ExportFormat Format = new("csv", "text/csv; charset=utf-8", null, WriteAsync);

    private static async Task WriteAsync(ExportJob job)
    {
        var (culture, columns) = (job.Locale.Culture, job.Columns);
        var hasComma = culture.NumberFormat.NumberDecimalSeparator == ",";
        var options = new CsvWriterOptions
        {
            Separator = hasComma || culture.TextInfo.ListSeparator == ";" ? ';' : ',',
            WriteByteOrderMark = true,
            Injection = CsvInjection.Escape,

            // Spreadsheets read neither a culture's own minus sign nor its marks of direction.
            FormatProvider = new NumberFormatInfo { NumberDecimalSeparator = hasComma ? "," : "." },
        };

        using var csv = CsvWriter.Create(job.Output, options, leaveOpen: true);
        csv.WriteRecord([.. columns.Select(column => column.Label)]);
        await foreach (var row in job.Rows.WithCancellation(job.Aborted))
        {
            for (var place = 0; place < row.Length; place++) Write(csv, row[place], columns[place].Format);
            csv.EndRecord();
            if (job.Output.IsFull) await job.Output.SendAsync(job.Aborted);
        }

        csv.Flush();
        await job.Output.SendAsync(job.Aborted);
    }

    private static void Write(CsvWriter csv, object? value, ValueFormat format)
    {
        var plain = value is null ? null : format.Plain(value);
        switch (plain)
        {
            case DateTime time:
                csv.WriteField(time, format.IsDay ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);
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
            default:
                csv.WriteField(plain is null or string || format.Kind.IsNumber() ? plain : format.TextOfPlain(plain));
                break;
        }
    }
}
