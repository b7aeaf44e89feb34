using System.Globalization;

namespace UiKit.Text;

/// <summary>The parts of error messages that say what would have worked.</summary>
internal static class Hints
{
    private const int LongestQuote = 80;

    /// <summary>"Did you mean 'color'? Valid props: color, size."</summary>
    /// <param name="kind">What the names are, in the plural.</param>
    /// <param name="valid">The names to list.</param>
    /// <param name="given">The wrong one.</param>
    /// <param name="orElse">Further names to suggest, if none of those listed is near.</param>
    public static string Choices(
        string kind, IEnumerable<string> valid, string? given = null, IEnumerable<string>? orElse = null)
    {
        var names = valid.ToList();
        if (names.Count == 0) return $"It has no {kind}.";
        var nearest = Nearest(given, names) ?? Nearest(given, orElse ?? []);
        var suggestion = nearest is null ? "" : $"Did you mean '{nearest}'? ";
        return $"{suggestion}Valid {kind}: {string.Join(", ", names)}.";
    }

    /// <summary>A value as an error shows it: quoted, and cut short if long.</summary>
    public static string Quote(object? value)
    {
        if (value is null) return "null";
        var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
        return text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";
    }

    /// <summary>The name that a wrong one is probably a slip for, if any.</summary>
    public static string? Nearest(string? given, IEnumerable<string> names, int? mostEdits = null)
    {
        if (given is null or { Length: <= 2 or > LongestQuote }) return null;
        var best = names.MinBy(name => Distance(given, name));
        return best is not null && Distance(given, best) <= (mostEdits ?? Math.Max(2, given.Length / 3)) ? best : null;
    }

    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var change = diagonal + (char.ToLowerInvariant(letter) == char.ToLowerInvariant(b[j - 1]) ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(change, Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[^1];
    }
}
