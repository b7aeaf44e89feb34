using System.Text.RegularExpressions;

namespace UiKit.Data;

/// <summary>
/// Writes a key as the value of a checkbox or a button. A browser would change its line breaks and control characters,
/// and so select another row. Few keys need this, and it is the escape that a field's options have.
/// </summary>
internal static partial class PostedKeys
{
    private const string Start = "%!";

    public static string Escape(string key) => Changed().IsMatch(key) ? Start + Uri.EscapeDataString(key) : key;

    public static string Unescape(string posted) =>
        posted.StartsWith(Start, StringComparison.Ordinal) ? Uri.UnescapeDataString(posted[Start.Length..]) : posted;

    [GeneratedRegex(@"^%!|[\r\n\0\x80-\x9F]")]
    private static partial Regex Changed();
}
