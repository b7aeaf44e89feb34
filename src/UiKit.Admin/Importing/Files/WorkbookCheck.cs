using System.IO.Compression;
using System.Xml;

namespace UiKit.Admin;

/// <summary>Refuses a workbook that would take too long to read, or that the reader would misread in silence.</summary>
internal static class WorkbookCheck
{
    private const long MostUnzipped = 600L * 1024 * 1024;

    /// <summary>The shared strings and the styles are held in memory.</summary>
    private const long MostInOtherPart = 100L * 1024 * 1024;

    /// <summary>A real workbook unzips to about ten times its size.</summary>
    private const int MostTimesLarger = 200;

    private const int MostParts = 5_000;

    public static void Require(IFormFile file, AdminWords words)
    {
        // .NET unzips no more of a part than its declared length.
        using var zip = new ZipArchive(file.OpenReadStream());
        var room = Math.Clamp(file.Length * MostTimesLarger, 10L * 1024 * 1024, MostUnzipped);
        var isTooLarge = zip.Entries.Count > MostParts || zip.Entries.Sum(part => (double)part.Length) > room
            || zip.Entries.Any(part => !IsWorksheet(part) && part.Length > MostInOtherPart);
        if (isTooLarge) throw ImportLimits.Exceeded(words);

        var book = zip.Entries.FirstOrDefault(part => part.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase));
        var isUncalculated = IsUncalculated(book ?? throw UnreadableFileException.Damaged(words));
        if (zip.Entries.Where(IsWorksheet).Any(part => HasFormulaWithoutResult(part, isUncalculated)))
        {
            throw new UnreadableFileException(words.Localize(
                "The formulas in this file have no results. Open it in a spreadsheet program, and save it."));
        }
    }

    private static bool IsWorksheet(ZipArchiveEntry part) =>
        part.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)
        && part.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    private static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new() { CloseInput = true, IgnoreWhitespace = true, CheckCharacters = false });

    private static bool IsUncalculated(ZipArchiveEntry book)
    {
        using var xml = Open(book);
        while (xml.Read())
        {
            if (xml.LocalName == "calcPr") return xml["fullCalcOnLoad"] is "1" or "true";
        }

        return false;
    }

    /// <summary>A library that writes a formula stores no result, or 0 and a request to calculate it.</summary>
    private static bool HasFormulaWithoutResult(ZipArchiveEntry sheet, bool isUncalculated)
    {
        using var xml = Open(sheet);
        var isText = false;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" }) isText = xml["t"] is "str" or "inlineStr";
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "f", Depth: 4 }) continue;

            xml.Skip();
            var result = xml.LocalName is "v" or "is" ? xml.ReadInnerXml() : null;
            if (result is null || (result == "" && !isText) || (result == "0" && isUncalculated)) return true;
        }

        return false;
    }
}
