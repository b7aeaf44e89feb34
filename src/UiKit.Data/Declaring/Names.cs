using System.Text.Json;
using System.Text.RegularExpressions;

namespace UiKit.Data;

/// <summary>What URLs and headers call things.</summary>
internal static partial class Names
{
    /// <summary>"placed-at" for PlacedAt or "Placed at".</summary>
    public static string Of(string words)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(words);
        return Checked(Gap().Replace(JsonNamingPolicy.KebabCaseLower.ConvertName(words), "-").Trim('-'));
    }

    public static string Checked(string name) => Name().IsMatch(name) ? name : throw new ArgumentException(
        $"'{name}' cannot be a query string parameter. "
        + "Use lowercase letters, digits and hyphens, as in \"placed-at\".");

    /// <summary>"Placed at" for "placed-at".</summary>
    public static string LabelOf(string name) => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ');

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex Gap();

    [GeneratedRegex(@"^(?!-)[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{Nd}-]+\z")]
    private static partial Regex Name();
}
