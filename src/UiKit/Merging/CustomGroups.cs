namespace UiKit.Merging;

/// <summary>Looks a class up in an app's own <see cref="ClassGroup"/>s.</summary>
internal sealed class CustomGroups
{
    private readonly Dictionary<string, int> _exact = [];
    private readonly List<(string Start, int Group)> _starts = [];

    public CustomGroups(IEnumerable<ClassGroup> groups, int firstId)
    {
        foreach (var (index, group) in groups.Index())
        {
            foreach (var name in group.Classes)
            {
                if (name.EndsWith('*')) _starts.Add((name[..^1], firstId + index));
                else _exact[name] = firstId + index;
            }
        }

        _starts.Sort((a, b) => b.Start.Length.CompareTo(a.Start.Length));
    }

    public int Find(string utility)
    {
        if (_exact.TryGetValue(utility, out var found)) return found;
        foreach (var (start, group) in _starts)
        {
            if (utility.StartsWith(start, StringComparison.Ordinal)) return group;
        }

        return -1;
    }
}
