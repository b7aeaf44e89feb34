using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>
/// Text does not come back from a browser as it went: every line break is CR LF, and control characters change.
/// </summary>
internal static partial class PageText
{
    private const string EscapedStart = "%!";

    /// <summary>An option's value in a form that comes back as it went. Most need no change.</summary>
    public static string Escape(string text) =>
        Changed().IsMatch(text) || IsEscaped(text) ? EscapedStart + Uri.EscapeDataString(text) : text;

    public static string? Unescape(string? posted) =>
        posted is not null && IsEscaped(posted) ? Uri.UnescapeDataString(posted[EscapedStart.Length..]) : posted;

    /// <summary>What the post needs, to give this text back. Null if it needs nothing.</summary>
    /// <param name="text">The model's text.</param>
    /// <param name="name">The field's name.</param>
    /// <param name="hasLengthLimit">
    /// A browser counts a line break as one character, so new ones must then be line feeds.
    /// </param>
    public static Marker? MarkerFor(string text, string name, bool hasLengthLimit = false)
    {
        var takesLineFeeds = hasLengthLimit && !text.Contains('\r', StringComparison.Ordinal);
        if (!takesLineFeeds && !Changed().IsMatch(text)) return null;
        var hasOnlyLineFeeds = !text.Contains('\r', StringComparison.Ordinal) && !Unwritable().IsMatch(text);
        return hasOnlyLineFeeds ? new(Marker.LineFeeds, "", name) : new(Marker.Text, Uri.EscapeDataString(text), name);
    }

    public static string WithLineFeeds(string posted) => posted.Replace("\r\n", "\n", StringComparison.Ordinal);

    /// <summary>The original, if what was posted is only a browser's version of it.</summary>
    public static string Restore(string posted, string original)
    {
        var (sent, old) = (Breaks().Replace(posted, "\n"), Breaks().Replace(original, "\n"));
        var isSame = sent.Length == old.Length
            && sent.Zip(old).All(pair => pair.First == pair.Second || pair.Second is '\0' or (>= '\x80' and <= '\x9F'));
        return isSame ? original : posted;
    }

    public static bool IsEscaped(string text) => text.StartsWith(EscapedStart, StringComparison.Ordinal);

    [GeneratedRegex(@"(?<!\r)\n|\r(?!\n)|[\0\x80-\x9F]")]
    private static partial Regex Changed();

    [GeneratedRegex(@"[\0\x80-\x9F]")]
    private static partial Regex Unwritable();

    [GeneratedRegex(@"\r\n?")]
    private static partial Regex Breaks();
}
