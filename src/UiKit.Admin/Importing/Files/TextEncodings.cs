using System.Globalization;
using System.Text;

namespace UiKit.Admin;

/// <summary>Finds a text file's encoding, or finds that only the user can tell.</summary>
internal static class TextEncodings
{
    private const int Western = 1252;

    /// <summary>Unicode reserves it for a program's own use, so no text has it.</summary>
    private const char NoCharacter = '\uFDD0';

    /// <summary>Windows-1252 text has single accented letters, where other alphabets have whole words of them.</summary>
    private const int LongestWesternRun = 3;

    /// <summary>What the user can choose from, for a file that is not Unicode.</summary>
    public static IEnumerable<Encoding> Choices =>
        ((int[])[Western, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258, 874, 932, 936, 949, 950, 10000, 850])
        .Select(CodePagesEncodingProvider.Instance.GetEncoding)
        .OfType<Encoding>()
        .Append(Encoding.UTF8);

    /// <returns>The likeliest encoding, whether it is Unicode, and whether another is as likely.</returns>
    public static (Encoding Encoding, bool IsUnicode, bool IsDoubtful) Of(IFormFile file, ReadOnlySpan<byte> start)
    {
        var marked = start switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => null,
        };
        if (marked is not null) return (marked, true, false);

        var (valid, invalid, longestRun) = CountAsUtf8(file);
        if (invalid == 0) return (Encoding.UTF8, true, false);

        var users = CultureInfo.CurrentCulture.TextInfo.ANSICodePage;
        var isDoubtful = users is not (0 or Western) || longestRun > LongestWesternRun || valid * 20 > invalid;
        return (Choices.First(), false, isDoubtful);
    }

    /// <summary>Counts the characters beyond ASCII, and the bytes that are none.</summary>
    private static (int Valid, int Invalid, int LongestRun) CountAsUtf8(IFormFile file)
    {
        var (valid, invalid, run, longestRun) = (0, 0, 0, 0);
        var marking = new DecoderReplacementFallback($"{NoCharacter}");
        var counting = Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, marking);
        using var text = new StreamReader(file.OpenReadStream(), counting, detectEncodingFromByteOrderMarks: false);
        var buffer = new char[16 * 1024];
        for (int length; (length = text.Read(buffer)) > 0;)
        {
            foreach (var letter in buffer.AsSpan(0, length))
            {
                run = letter == NoCharacter ? run + 1 : 0;
                longestRun = Math.Max(longestRun, run);
                if (run > 0) invalid++;
                else if (!char.IsAscii(letter)) valid++;
            }
        }

        return (valid, invalid, longestRun);
    }
}
