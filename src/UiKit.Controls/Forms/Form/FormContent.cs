using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>Finds a file input in a form's HTML, whether a field wrote it or the view did.</summary>
internal static partial class FileInputs
{
    public static bool AreIn(Slot? content)
    {
        if (content is null) return false;

        // Most forms never say "file", and their HTML need not be joined.
        using var search = new WordSearch();
        content.WriteTo(search, HtmlEncoder.Default);
        return search.MayBeThere && FileInput().IsMatch(content.Finished().Value!);
    }

    [GeneratedRegex("""<input\s[^>]*\btype=["']?file\b""", RegexOptions.IgnoreCase)]
    private static partial Regex FileInput();

    private sealed class WordSearch() : TextWriter(CultureInfo.InvariantCulture)
    {
        public bool MayBeThere { get; private set; }

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(string? value) =>
            MayBeThere = MayBeThere || value?.Contains("file", StringComparison.OrdinalIgnoreCase) == true;

        // Content that is written letter by letter cannot be searched by the piece.
        public override void Write(char value) => MayBeThere = true;
    }
}
