using System.Text;
using System.Text.RegularExpressions;

namespace UiKit.Previews;

/// <summary>Puts each tag on a line of its own, for reading.</summary>
internal static partial class HtmlIndenter
{
    public static string Indent(string html)
    {
        var output = new StringBuilder();
        var depth = 0;
        foreach (var piece in Piece().Matches(html).Where(piece => !string.IsNullOrWhiteSpace(piece.Value)))
        {
            if (piece.Groups["close"].Success) depth = Math.Max(0, depth - 1);
            output.Append(' ', depth * 2).Append(piece.Value.Trim()).Append('\n');
            if (piece.Groups["open"].Success) depth++;
        }

        return output.ToString().TrimEnd();
    }

    // In order: an icon, an element that holds only text, an element that holds nothing, an end tag,
    // a start tag, and text.
    [GeneratedRegex("""
        <svg\b[\s\S]*?</svg>
        | <(?<name>[\w-]+)\b[^<>]*>[^<]*</\k<name>>
        | <(area|br|col|hr|img|input|link|meta|source|track|wbr|!--)\b[^<>]*>
        | (?<close></[^<>]*>) | (?<open><[^<>]*>) | <?[^<]*
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();
}
