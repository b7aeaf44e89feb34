using System.Net;

namespace UiKit.Tailwind;

/// <summary>
/// Finds the words in any text that could be Tailwind classes.
/// It keeps the boundaries that Tailwind's own scanner keeps, which is native code and so cannot be shipped.
/// Offering too many words costs only time.
/// </summary>
internal sealed class Scanner
{
    private const int LongestClass = 1024;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _words;

    public Scanner() => _words = Words.GetAlternateLookup<ReadOnlySpan<char>>();

    public HashSet<string> Words { get; } = new(StringComparer.Ordinal);

    public void Scan(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var first = text[start];
            if (first == '-' && IsVariableAt(text, start)) AddVariable(text, start);
            if (!CanStart(first) || (start > 0 && !CanPrecede(text[start - 1]))) continue;

            // Razor writes a literal @ twice.
            var from = first == '@' && start + 1 < text.Length && text[start + 1] == '@' ? start + 1 : start;
            var end = EndOfWord(text, from);
            if (end == from || (end < text.Length && !CanFollow(text[end]))) continue;
            Add(text.AsSpan(from, end - from));

            // An arbitrary value holds no classes, but it may name a variable.
            for (; start < end - 1; start++)
            {
                if (IsVariableAt(text, start + 1)) AddVariable(text, start + 1);
            }
        }
    }

    /// <summary>A stylesheet has no classes to find, but the theme variables that it reads must be kept.</summary>
    public void ScanStylesheet(string css)
    {
        const string Use = "var(";
        for (var at = 0; (at = css.IndexOf(Use, at, StringComparison.Ordinal)) >= 0;)
        {
            at = css.Length - css.AsSpan(at + Use.Length).TrimStart().Length;
            if (IsVariableAt(css, at)) AddVariable(css, at);
        }
    }

    private static bool CanStart(char c) =>
        char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c is '-' or '[' or '!' or '@' or '*';

    private static bool CanPrecede(char c) => c <= ' ' || c is '"' or '\'' or '`' or '.' or '}' or '>';

    private static bool CanFollow(char c) => c <= ' ' || c is '"' or '\'' or '`' or ']' or '{' or '=' or '\\' or '<';

    private static bool IsInName(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_';

    private static bool IsVariableAt(string text, int start) =>
        start + 2 < text.Length && text[start] == '-' && text[start + 1] == '-' && char.IsAsciiLetter(text[start + 2])
        && (start == 0 || !IsInName(text[start - 1]));

    private static int EndOfWord(string text, int start)
    {
        var limit = Math.Min(text.Length, start + LongestClass);
        var end = start;
        for (; end < limit; end++)
        {
            var c = text[end];
            var before = end == start ? ':' : text[end - 1];
            if (c is '[' or '(' && before is '-' or ':' or '/' or '!' or '@')
            {
                var close = CloseOf(text, end, limit);
                if (close < 0 || (c == '(' && before == '@')) return end;
                end = close;
            }
            else if (!IsInName(c) && !IsJoiner(text, end, before))
            {
                break;
            }
        }

        return end;
    }

    private static bool IsJoiner(string text, int index, char before) => text[index] switch
    {
        ':' or '/' or '!' or '%' or '*' => true,
        '@' => before is ':' or '-',
        '.' => char.IsAsciiDigit(before) && index + 1 < text.Length && char.IsAsciiDigit(text[index + 1]),
        _ => false,
    };

    /// <summary>The bracket that closes the one at <paramref name="open"/>, or -1 if a space comes first.</summary>
    private static int CloseOf(string text, int open, int limit)
    {
        var (depth, quote) = (0, '\0');
        for (var i = open; i < limit && text[i] > ' '; i++)
        {
            var c = text[i];
            if (c == '\\') i++;
            else if (quote != '\0') quote = c == quote ? '\0' : quote;
            else if (c is '"' or '\'') quote = c;
            else if (c is '[' or '(') depth++;
            else if (c is ']' or ')' && --depth == 0) return i;
        }

        return -1;
    }

    private void Add(ReadOnlySpan<char> word)
    {
        // A key in an object, as in { hidden: closed }.
        if (word[^1] == ':') word = word[..^1];
        if (word.IsEmpty || !_words.Add(word) || !word.Contains('[')) return;

        // What the browser gets may differ from the source by HTML's or C#'s escapes.
        var escaped = word.ToString();
        if (escaped.Contains(';', StringComparison.Ordinal)) Words.Add(WebUtility.HtmlDecode(escaped));
        if (escaped.Contains("@@", StringComparison.Ordinal))
        {
            Words.Add(escaped.Replace("@@", "@", StringComparison.Ordinal));
        }

        if (escaped.Contains('\\', StringComparison.Ordinal))
        {
            var withQuotes = escaped.Replace("\\\"", "\"", StringComparison.Ordinal);
            Words.Add(withQuotes.Replace(@"\\", @"\", StringComparison.Ordinal));
        }
    }

    private void AddVariable(string text, int start)
    {
        var end = start + 2;
        while (end < text.Length && IsInName(text[end])) end++;
        _words.Add(text.AsSpan(start, end - start));
    }
}
