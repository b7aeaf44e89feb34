using System.Net;
using System.Text.RegularExpressions;

namespace UiKit.RichText;

/// <summary>Cleans rich text, or takes its plain text, for uses such as an email or a search index.</summary>
public static partial class RichTextHtml
{
    /// <summary>Returns the HTML without any markup that the editor does not allow. It is safe in a page.</summary>
    /// <remarks>HTML that is nested more than 64 elements deep loses all of its markup.</remarks>
    public static string Clean(string? html) => CleanAny(html).Html;

    /// <summary>Returns the text without markup, with a line for each paragraph. It is not HTML-encoded.</summary>
    public static string ToPlainText(string? html)
    {
        // Clean HTML has no < or > but those of its tags, apart from a link's URL.
        var spaced = Spaces().Replace(Clean(html), " ");
        var text = Tag().Replace(spaced, tag => tag.Groups["line"].Success ? "\n" : tag.Groups["cell"].Success ? " " : "");
        var lines = text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return WebUtility.HtmlDecode(string.Join('\n', lines));
    }

    internal static CleanHtml CleanAny(string? html) => string.IsNullOrEmpty(html)
        ? new("", HasLoss: false)
        : HtmlCleaner.Clean(html)
            ?? new(WebUtility.HtmlEncode(WebUtility.HtmlDecode(AnyTag().Replace(html, " "))), HasLoss: true);

    [GeneratedRegex(
        """</?(?:(?<line>p|br|h\d|li|ul|ol|pre|blockquote|hr|tr)|(?<=/)(?<cell>t[dh])|\w+)\b(?>"[^"]*"|[^>"])*>""")]
    private static partial Regex Tag();

    [GeneratedRegex("<[^<>]*>")]
    private static partial Regex AnyTag();

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Spaces();
}
