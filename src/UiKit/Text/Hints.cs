using System.Globalization;

namespace UiKit.Text;

/// <summary>The parts of error messages that say what would have worked. The analyzer compiles this file too.</summary>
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
        var best = names.OrderBy(name => Distance(given, name)).FirstOrDefault();
        return best is not null && Distance(given, best) <= (mostEdits ?? Math.Max(2, given.Length / 3)) ? best : null;
    }

    /// <summary>The letters to add, drop, change or swap, whatever their case.</summary>
    private static int Distance(string a, string b)
    {
        (a, b) = (a.ToLowerInvariant(), b.ToLowerInvariant());
        var (older, above, row) = (new int[b.Length + 1], new int[b.Length + 1], new int[b.Length + 1]);
        for (var j = 0; j <= b.Length; j++) row[j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            (older, above, row) = (above, row, older);
            row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                var change = above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                row[j] = Math.Min(change, Math.Min(above[j], row[j - 1]) + 1);
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap) row[j] = Math.Min(row[j], older[j - 2] + 1);
            }
        }

        return row[b.Length];
    }
}
