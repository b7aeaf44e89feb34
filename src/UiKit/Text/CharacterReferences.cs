using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace UiKit.Text;

/// <summary>
/// Reads <c>&amp;amp;</c>, <c>&amp;check;</c> and the like as a browser does in an attribute's value.
/// </summary>
internal static partial class CharacterReferences
{
    private static readonly Lazy<Dictionary<string, string>> Named = new(Load);

    public static string Decode(string html) =>
        html.Contains('&', StringComparison.Ordinal) ? Reference().Replace(html, TextOf) : html;

    private static string TextOf(Match reference)
    {
        if (reference.Groups["hex"] is { Success: true } hex)
        {
            return Character(hex.ValueSpan, NumberStyles.AllowHexSpecifier);
        }

        if (reference.Groups["decimal"] is { Success: true } digits)
        {
            return Character(digits.ValueSpan, NumberStyles.None);
        }

        // These four are all that an encoder writes, so most apps never load the table.
        return reference.Value switch
        {
            "&amp;" => "&",
            "&lt;" => "<",
            "&gt;" => ">",
            "&quot;" => "\"",
            var other => Named.Value.GetValueOrDefault(other[1..], other),
        };
    }

    private static string Character(ReadOnlySpan<char> digits, NumberStyles style) =>
        uint.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) && Rune.TryCreate(code, out var rune)
            ? rune.ToString()
            : Rune.ReplacementChar.ToString();

    private static Dictionary<string, string> Load()
    {
        using var json = typeof(CharacterReferences)
            .Assembly.GetManifestResourceStream("UiKit.Assets/references.json")!;
        return JsonSerializer.Deserialize<Dictionary<string, string>>(json)!;
    }

    // A name followed by "=" is a query string's, as in "?a=1&copy=2".
    [GeneratedRegex(
        "&(#[xX](?<hex>[0-9a-fA-F]+);?|#(?<decimal>[0-9]+);?|(?>[a-zA-Z0-9]+)(;|(?!=)))",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();
}
