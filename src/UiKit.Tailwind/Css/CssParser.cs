using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// Reads the CSS that Tailwind writes, which is always well formed, dropping spare space and all but licence comments.
/// </summary>
internal sealed class CssParser(string css)
{
    private int _at;

    public static List<CssNode> Parse(string css) => new CssParser(css).ReadBlock();

    private static CssNode Statement(string text)
    {
        // A custom property may be empty, and then needs its space.
        var colon = text.IndexOf(':', StringComparison.Ordinal);
        if (text[0] == '@' || colon < 0) return new(text);
        return new(text[..(colon + 1)] + (text.Length == colon + 1 ? " " : text[(colon + 1)..].TrimStart()));
    }

    /// <summary>
    /// An empty fallback, as in <c>var(--a, )</c>, keeps its space; so does whatever follows an escape.
    /// </summary>
    private bool NeedsSpace(StringBuilder text) =>
        text is [.., not (' ' or ',' or '(')] or [.., '\\', _]
        || (text is [.., ','] && _at + 1 < css.Length && css[_at + 1] == ')');

    private List<CssNode> ReadBlock()
    {
        var nodes = new List<CssNode>();
        while (_at < css.Length)
        {
            var text = ReadText(nodes);
            var end = _at < css.Length ? css[_at++] : '}';
            if (end == '{') nodes.Add(new(text, ReadBlock()));
            else if (text.Length > 0) nodes.Add(Statement(text));
            if (end == '}') break;
        }

        return nodes;
    }

    /// <summary>Up to the next <c>{</c>, <c>}</c> or <c>;</c> that is outside brackets and strings.</summary>
    private string ReadText(List<CssNode> comments)
    {
        var text = new StringBuilder();
        for (var depth = 0; _at < css.Length; _at++)
        {
            var c = css[_at];
            var opensValue = c == '{' && text is ['-', '-', ..];
            if (depth == 0 && c is '{' or '}' or ';' && !opensValue) break;
            if (CopyWhole(text, depth, comments)) continue;
            if (c is '(' or '[' or '{') depth++;
            else if (c is ')' or ']' or '}') depth--;

            if (c == '\\' && _at + 1 < css.Length) text.Append(c).Append(css[++_at]);
            else if (!char.IsWhiteSpace(c) || c > 127) text.Append(c);
            else if (NeedsSpace(text)) text.Append(' ');
        }

        return text.ToString().TrimEnd(' ');
    }

    /// <summary>Steps over a string, a comment or a bare URL, and says whether there was one.</summary>
    private bool CopyWhole(StringBuilder text, int depth, List<CssNode> comments)
    {
        if (css[_at] is not ('"' or '\'' or '/' or '(')) return false;
        var (token, next) = CssTokens.Read(css, Math.Max(0, _at - "url".Length), _at);
        if (token is null or { Kind: CssTokens.Kind.Open }) return false;

        // In brackets, a comment may be all that a fallback has.
        var whole = css[_at..Math.Min(next, css.Length)];
        if (token.Kind != CssTokens.Kind.Comment || depth > 0) text.Append(whole);
        else if (whole.StartsWith("/*!", StringComparison.Ordinal)) comments.Add(new(whole));
        _at = next - 1;
        return true;
    }
}
