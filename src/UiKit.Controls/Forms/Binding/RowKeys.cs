using System.Globalization;
using System.Text;

namespace UiKit.Controls;

/// <summary>
/// A page names rows by keys, so that removing one renames no other. Validators count by position.
/// This turns the one into the other, before anything is bound.
/// </summary>
internal sealed class RowKeys
{
    /// <summary>MVC binds no deeper.</summary>
    private const int DeepestNesting = 32;

    private readonly Dictionary<string, Dictionary<string, int>> _lists = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each list as the page names it, with how many rows it has.</summary>
    public IEnumerable<(string Name, int Count)> Lists => _lists.Select(list => (list.Key, list.Value.Count));

    public static string IndexNameOf(string list) => list.Length == 0 ? "Index" : list + ".Index";

    public void Add(string list, IEnumerable<string> keys)
    {
        var positions = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        if (!_lists.TryAdd(list, positions)) return;
        foreach (var key in keys) positions.TryAdd(key, positions.Count);
    }

    /// <summary>A row that its list did not name, such as one that an app's script added, goes to the end.</summary>
    public string Rename(string name)
    {
        if (_lists.Count == 0 || !name.Contains('[', StringComparison.Ordinal)) return name;

        var lists = _lists.GetAlternateLookup<ReadOnlySpan<char>>();
        var renamed = new StringBuilder();
        var done = 0;
        for (var depth = 0; depth < DeepestNesting; depth++)
        {
            var open = name.IndexOf('[', done);
            var close = open < 0 ? -1 : name.IndexOf(']', open);
            if (close < 0) break;

            var key = name[(open + 1)..close];
            if (lists.TryGetValue(name.AsSpan(0, open), out var positions))
            {
                positions.TryAdd(key, positions.Count);
                key = positions[key].ToString(CultureInfo.InvariantCulture);
            }

            renamed.Append(name, done, open + 1 - done).Append(key);
            done = close;
        }

        return renamed.Append(name, done, name.Length - done).ToString();
    }
}
