namespace UiKit.Tailwind;

/// <summary>The pieces of CSS inside which its other characters mean nothing, and its brackets.</summary>
internal static class CssTokens
{
    public enum Kind
    {
        Comment,

        /// <summary>What is between the quotes.</summary>
        String,

        /// <summary>What is inside a <c>url()</c> that has no quotes.</summary>
        Url,

        /// <summary>A bracket, with the name of its function if it has one.</summary>
        Open,
        Close,
    }

    public static IEnumerable<Token> In(string css)
    {
        for (var (at, name) = (0, 0); at < css.Length;)
        {
            var c = css[at];
            if (c is '\\' or '-' or '_' or > '\x7f' || char.IsAsciiLetterOrDigit(c))
            {
                at += c == '\\' ? 2 : 1;
                continue;
            }

            var (token, next) = Read(css, name, at);
            if (token is not null) yield return token;
            name = at = next;
        }
    }

    /// <summary>The token at a character that is in no name, if there is one, and where to go on.</summary>
    public static (Token? Token, int Next) Read(string css, int name, int at)
    {
        switch (css[at])
        {
            case '/' when css.AsSpan(at).StartsWith("/*", StringComparison.Ordinal):
                var close = css.IndexOf("*/", at + 2, StringComparison.Ordinal);
                var after = close < 0 ? css.Length : close + 2;
                return (new(Kind.Comment, at, after), after);
            case '"' or '\'':
                var quote = Find(css, at + 1, css[at], '\n');
                return (new(Kind.String, at + 1, quote), quote + 1);
            case '(' when css.AsSpan(name..at).Equals("url", StringComparison.OrdinalIgnoreCase)
                && css.AsSpan(at + 1).TrimStart() is not ['"' or '\'', ..]
                && Find(css, at + 1, ')', '(') is var end && css.AsSpan(end) is [')', ..]:
                return (new(Kind.Url, at + 1, end), end + 1);
            case '(' or '[' or '{':
                return (new(Kind.Open, name, at + 1), at + 1);
            case ')' or ']' or '}':
                return (new(Kind.Close, at, at + 1), at + 1);
            default:
                return (null, at + 1);
        }
    }

    private static int Find(string css, int at, char end, char otherEnd)
    {
        while (at < css.Length && css[at] != end && css[at] != otherEnd) at += css[at] == '\\' ? 2 : 1;
        return Math.Min(at, css.Length);
    }

    public sealed record Token(Kind Kind, int Start, int End);
}
