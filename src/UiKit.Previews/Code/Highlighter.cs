using System.Text.RegularExpressions;

namespace UiKit.Previews;

/// <summary>Splits Razor, HTML, C# or CSS into pieces to color. Joined again, they are the code.</summary>
internal static partial class Highlighter
{
    private static readonly string[] Kinds = ["tag", "name", "text", "code"];

    /// <summary>A piece's kind is "tag", "name", "text", "code", or null for plain.</summary>
    public static IEnumerable<(string Text, string? Kind)> Split(string code)
    {
        var done = 0;
        foreach (Match piece in Piece().Matches(code))
        {
            if (piece.Index > done) yield return (code[done..piece.Index], null);
            yield return (piece.Value, Array.Find(Kinds, kind => piece.Groups[kind].Success));
            done = piece.Index + piece.Length;
        }

        if (done < code.Length) yield return (code[done..], null);
    }

    [GeneratedRegex("""
        (?<tag> </?[a-z][\w-]* )
        | (?<name> (?<=\s) [a-z][\w-]* (?==") )
        | (?<=[=(\[] | [=,][ ]) (?<text> "[^"@\n]*" )
        | (?<code> (?<!\w) @\w* | (?<=[=,(\[{][ ]? | \n[ ]*) (new|true|false) \b )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Piece();
}
