using System.Text;

namespace UiKit.Tailwind;

/// <summary>
/// Lists by name, kept as lines of <c>name value</c>. JSON would double the time of a build that has nothing to do.
/// </summary>
internal sealed class Record
{
    private readonly Dictionary<string, List<string>> _lists = [];

    public Record(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            if (line.IndexOf(' ', StringComparison.Ordinal) is > 0 and var split)
            {
                this[line[..split]].Add(line[(split + 1)..]);
            }
        }
    }

    public List<string> this[string name] => _lists.TryGetValue(name, out var list) ? list : _lists[name] = [];

    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var (name, values) in _lists)
        {
            foreach (var value in values) text.Append(name).Append(' ').Append(value).Append('\n');
        }

        return text.ToString();
    }
}
