namespace UiKit.Tailwind;

/// <summary>
/// A pattern for a relative path, as <c>@source</c> and .gitignore write it: <c>*</c>, <c>?</c>, <c>[a-z]</c> and
/// <c>**</c>. A regular expression for each line of a .gitignore would double the time of a build with nothing to do.
/// </summary>
internal sealed class Wildcards(string pattern)
{
    private readonly string[] _parts = pattern.Split('/');

    /// <summary>On a mismatch, the last <c>**</c> takes one more name. No earlier one ever needs to.</summary>
    public bool Matches(ReadOnlySpan<string> names)
    {
        var (part, name, retryPart, retryName) = (0, 0, -1, 0);
        while (name < names.Length)
        {
            var next = part < _parts.Length ? _parts[part] : null;
            if (next == "**") (retryPart, retryName) = (++part, name);
            else if (next is not null && NameMatches(next, names[name])) (part, name) = (part + 1, name + 1);
            else if (retryPart >= 0) (part, name) = (retryPart, ++retryName);
            else return false;
        }

        return part == _parts.Length;
    }

    private static bool NameMatches(string part, string name)
    {
        var (at, letter, retryAt, retryLetter) = (0, 0, -1, 0);
        while (letter < name.Length)
        {
            if (at < part.Length && part[at] == '*') (retryAt, retryLetter) = (++at, letter);
            else if (at < part.Length && Takes(part, ref at, name[letter])) letter++;
            else if (retryAt >= 0) (at, letter) = (retryAt, ++retryLetter);
            else return false;
        }

        return !part.AsSpan(at).ContainsAnyExcept('*');
    }

    /// <summary>Whether the pattern's next piece takes the letter. It steps past that piece.</summary>
    private static bool Takes(string part, ref int at, char letter)
    {
        var first = part[at++];
        if (first == '\\' && at < part.Length) return part[at++] == letter;
        if (first != '[' || at == part.Length) return first == '?' || first == letter;

        var isNegated = part[at] is '!' or '^';
        var start = isNegated ? at + 1 : at;
        var end = start < part.Length ? part.IndexOf(']', start + 1) : -1;
        if (end < 0) return letter == '[';
        at = end + 1;
        return IsInSet(part.AsSpan(start, end - start), letter) != isNegated;
    }

    private static bool IsInSet(ReadOnlySpan<char> set, char letter)
    {
        while (!set.IsEmpty)
        {
            var length = set is [_, '-', _, ..] ? 3 : 1;
            if (letter >= set[0] && letter <= set[length - 1]) return true;
            set = set[length..];
        }

        return false;
    }
}
