using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>What a form's HTML holds, whether a component wrote it or the view did.</summary>
/// <param name="HasFileInput">Whether it has a file input.</param>
/// <param name="HasOtherAction">Whether a button sends it to another URL.</param>
internal readonly partial record struct FormContent(bool HasFileInput, bool HasOtherAction)
{
    public static FormContent Of(Slot? content)
    {
        if (content is null) return default;

        // Most forms say neither word, and their HTML need not be joined.
        using var search = new WordSearch();
        content.WriteTo(search, HtmlEncoder.Default);
        if (!search.MayBeThere) return default;

        var html = content.Finished().Value!;
        return new(FileInput().IsMatch(html), OtherAction().IsMatch(html));
    }

    [GeneratedRegex("""<input\s[^>]*\btype=["']?file\b""", RegexOptions.IgnoreCase)]
    private static partial Regex FileInput();

    [GeneratedRegex("""<(button|input)\s[^>]*\bformaction=""", RegexOptions.IgnoreCase)]
    private static partial Regex OtherAction();

    private sealed class WordSearch() : TextWriter(CultureInfo.InvariantCulture)
    {
        public bool MayBeThere { get; private set; }

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(string? value) =>
            MayBeThere = MayBeThere || Holds(value, "file") || Holds(value, "formaction");

        // Content that is written letter by letter cannot be searched by the piece.
        public override void Write(char value) => MayBeThere = true;

        private static bool Holds(ReadOnlySpan<char> text, string word) =>
            text.Contains(word, StringComparison.OrdinalIgnoreCase);
    }
}
