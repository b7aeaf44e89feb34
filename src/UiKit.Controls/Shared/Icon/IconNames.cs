namespace UiKit.Controls;

/// <summary>What to say of an unknown icon. The analyzer compiles this file too.</summary>
internal static class IconNames
{
    private const int LongestName = 80;

    /// <summary>
    /// Names are ranked by the pairs of letters that they share, which also finds "arrow-left" for "left-arrow".
    /// </summary>
    public static string Unknown(string owner, string name, IEnumerable<string> known)
    {
        name = name[..Math.Min(name.Length, LongestName)];
        var wanted = LetterPairs(name);
        var nearest =
            from candidate in known
            let pairs = LetterPairs(candidate)
            orderby (double)pairs.Count(wanted.Contains) / (pairs.Count + wanted.Count) descending
            select $"'{candidate}'";
        return $"{owner} has no icon '{name}'. The nearest are {string.Join(", ", nearest.Take(3))}. "
            + "Use a name from lucide.dev, or add your own with AddUiKitIcon.";
    }

    private static HashSet<(char, char)> LetterPairs(string name)
    {
        var letters = " " + string.Concat(name.ToLowerInvariant().Where(char.IsLetterOrDigit)) + " ";
        return [.. letters.Zip(letters.Skip(1), (first, second) => (first, second))];
    }
}
