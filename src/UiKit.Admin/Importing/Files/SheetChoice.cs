using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace UiKit.Admin;

/// <summary>Opens an upload by its content, with the worksheet or the encoding that the user has chosen.</summary>
internal sealed class SheetChoice
{
    private const int MostSheetsCompared = 20;

    /// <summary>How a PDF, an XML file and a web page start. Some programs name the last two ".xls".</summary>
    private static readonly string[] OtherFormats = ["%PDF", "<?xml", "<!doctype", "<html"];

    private readonly HeaderFinder _headers;

    /// <param name="file">The upload.</param>
    /// <param name="chosen">The place of a worksheet, or a code page; null if the user has chosen none.</param>
    /// <param name="headers">Tells which sheet or separator fits best.</param>
    /// <param name="words">The messages.</param>
    /// <exception cref="UnreadableFileException">It is neither text nor a workbook, or is past a limit.</exception>
    public SheetChoice(IFormFile file, int? chosen, HeaderFinder headers, AdminWords words)
    {
        _headers = headers;
        var start = StartOf(file);
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            Sheet = ChooseSheet(XlsxSheet.AllIn(file, words), chosen) ?? throw UnreadableFileException.Damaged(words);
            return;
        }

        var (encoding, isUnicode, isDoubtful) = TextEncodings.Of(file, start);
        if (!IsText(encoding.GetString(start))) throw UnreadableFileException.Damaged(words);
        Sheet = CsvSheet.Open(file, isUnicode ? encoding : ChooseEncoding(encoding, isDoubtful, chosen), headers, words);
    }

    public Sheet Sheet { get; }

    /// <summary>The worksheets, or the encodings. It is empty if there is nothing to choose.</summary>
    public List<SelectListItem> Options { get; } = [];

    public string? Selected => Options.Find(option => option.Selected)?.Value;

    public bool NeedsAnswer => Options.Count > 0 && Selected is null;

    private static byte[] StartOf(IFormFile file)
    {
        using var bytes = file.OpenReadStream();
        var start = new byte[512];
        return start[..bytes.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    /// <summary>An old XLS file, and a workbook with a password, have NULs.</summary>
    private static bool IsText(string start) => !start.Contains('\0', StringComparison.Ordinal)
        && !Array.Exists(OtherFormats, mark => start.TrimStart('\uFEFF').StartsWith(mark, StringComparison.OrdinalIgnoreCase));

    private Encoding ChooseEncoding(Encoding likeliest, bool isDoubtful, int? codePage)
    {
        var chosen = TextEncodings.Choices.FirstOrDefault(each => each.CodePage == codePage)
            ?? (isDoubtful ? null : likeliest);
        Options.AddRange(TextEncodings.Choices.Select(each => new SelectListItem(
            $"{each.EncodingName}, {each.WebName}", PlainText.Of(each.CodePage), each.CodePage == chosen?.CodePage)));
        return chosen ?? likeliest;
    }

    private XlsxSheet? ChooseSheet(List<XlsxSheet> sheets, int? place)
    {
        if (sheets.Count < 2) return sheets.FirstOrDefault();

        var chosen = sheets.ElementAtOrDefault(place ?? -1) ?? sheets.Take(MostSheetsCompared).MaxBy(MatchesIn);
        Options.AddRange(sheets.Select((sheet, at) => new SelectListItem(sheet.Name, PlainText.Of(at), sheet == chosen)));
        return chosen;
    }

    /// <summary>Less than 0 for a sheet that is empty or cannot be read.</summary>
    private int MatchesIn(XlsxSheet sheet)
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
}
