namespace UiKit.Merging;

/// <summary>
/// The start of a family of utilities, such as <c>text</c>, whose group depends on the kind of value that follows.
/// </summary>
internal sealed class UtilityRoot
{
    private readonly Dictionary<string, int> _kinds = [];

    /// <param name="line">Its line of the conflict table.</param>
    public UtilityRoot(string line)
    {
        var words = line.Split(' ');
        for (var i = 2; i < words.Length; i += 2)
        {
            _kinds[words[i]] = ConflictTable.Number(words[i + 1]);
            if (words[i][0] == '-') Namespaces.Add(words[i]);
        }
    }

    /// <summary>The theme namespaces it takes values from, in Tailwind's order of preference.</summary>
    public List<string> Namespaces { get; } = [];

    /// <summary>The group for a kind of value, or else for the fallback kind, or else -1.</summary>
    public int GroupOf(string kind, string? fallback = null) =>
        _kinds.TryGetValue(kind, out var group) || (fallback is not null && _kinds.TryGetValue(fallback, out group))
            ? group
            : -1;
}
