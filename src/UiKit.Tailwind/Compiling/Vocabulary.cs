namespace UiKit.Tailwind;

/// <summary>What Tailwind learnt from a stylesheet: where to look for classes, and how they can start.</summary>
internal sealed class Vocabulary(Record record)
{
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _whole = SetOf(record["static"]);
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _roots = SetOf(record["functional"]);
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _variables = SetOf(record["variable"]);

    public Record Record => record;

    public bool ScansProject => record["root"].Count == 0;

    public List<string> Sources => record["source"];

    public List<string> ExcludedSources => record["not-source"];

    public bool HasPrefix => record["prefix"].Count > 0;

    /// <summary>
    /// Whether a word is worth asking Tailwind about. This is what spares an ordinary edit from starting it.
    /// </summary>
    public bool MayBeClass(string word)
    {
        if (word.StartsWith("--", StringComparison.Ordinal)) return _variables.Contains(word);
        var utility = word.AsSpan(UtilityStart(word)).Trim('!');
        if (utility is ['[', ..]) return utility.Contains(':');
        if (_whole.Contains(utility) || _roots.Contains(utility)) return true;
        for (var end = 1; end < utility.Length && utility[end] is not ('[' or '('); end++)
        {
            if (utility[end] is '-' or '/' && _roots.Contains(utility[..end])) return true;
        }

        return false;
    }

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SetOf(List<string> names) =>
        new HashSet<string>(names, StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>What follows the last colon that is outside brackets.</summary>
    private static int UtilityStart(string word)
    {
        var (start, depth) = (0, 0);
        for (var i = 0; i < word.Length; i++)
        {
            if (word[i] is '[' or '(') depth++;
            else if (word[i] is ']' or ')') depth--;
            else if (word[i] == ':' && depth == 0) start = i + 1;
        }

        return start;
    }
}
