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

    /// <summary>A validation rule has formulas too, at another depth.</summary>
    private const int CellContentDepth = 4;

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
        foreach (var sheet in zip.Entries.Where(IsWorksheet)) RequireReadable(sheet, isUncalculated, words);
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

    /// <summary>It stops at the first row too many, where the reader would first go through the whole sheet.</summary>
    private static void RequireReadable(ZipArchiveEntry sheet, bool isUncalculated, AdminWords words)
    {
        using var xml = Open(sheet);
        var (rows, isCounted, isText) = (0, false, false);
        while (xml.Read())
        {
            var name = xml.NodeType == XmlNodeType.Element ? xml.LocalName : null;
            if (name == "row") isCounted = false;
            if (name == "c") isText = xml["t"] is "str" or "inlineStr";
            if (name is "v" or "is" && !isCounted) (rows, isCounted) = (rows + 1, true);
            if (rows > ImportLimits.MostRows + Sheet.MostLeadingRows) throw ImportLimits.Exceeded(words);
            if (name == "f" && xml.Depth == CellContentDepth && LacksResult(xml, isText, isUncalculated))
            {
                throw new UnreadableFileException(words.Localize(
                    "The formulas in this file have no results. Open it in a spreadsheet program, and save it."));
            }
        }
    }

    /// <summary>A library that writes a formula stores no result, or 0 and a request to calculate it.</summary>
    private static bool LacksResult(XmlReader formula, bool isText, bool isUncalculated)
    {
        formula.Skip();
        var result = formula.LocalName is "v" or "is" ? formula.ReadInnerXml() : null;
        return result is null || (result == "" && !isText) || (result == "0" && isUncalculated);
    }
}
