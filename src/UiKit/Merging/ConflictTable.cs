namespace UiKit.Merging;

/// <summary>
/// The table that build/merge-table derives from Tailwind. A group is the utilities that set the same CSS properties.
/// Its lines: <c>G</c> the groups that the next group overrides; <c>V</c> variants whose order matters; <c>T</c> a
/// theme namespace and its keys; <c>C</c> a group and its classes; <c>R</c> a root, then pairs of value kind and group.
/// </summary>
/// <remarks>
/// Loading is on the path of a process's first merge.
/// So the table is a literal, most lines are parsed only when needed, and long ones without string.Split or int.Parse:
/// the first use of a decoder, the shared array pool or a culture costs milliseconds.
/// </remarks>
internal sealed partial class ConflictTable
{
    public static readonly ConflictTable Stock = new();

    private readonly List<string> _groupLines = [];
    private readonly Dictionary<string, int> _rootIndexes = [];
    private readonly List<string> _rootLines = [];
    private readonly UtilityRoot?[] _roots;

    private ConflictTable()
    {
        foreach (var line in Split(Text, '\n')) Add(line.TrimEnd());
        _roots = new UtilityRoot?[_rootLines.Count];
    }

    public HashSet<string> OrderedVariants { get; } = [];

    /// <summary>Theme variables, such as <c>--text-lg</c>.</summary>
    public HashSet<string> Tokens { get; } = [];

    public Dictionary<string, int> Classes { get; } = new(2048);

    public int LongestRoot { get; private set; }

    public int GroupCount => _groupLines.Count;

    public UtilityRoot? FindRoot(string name) =>
        _rootIndexes.TryGetValue(name, out var index) ? _roots[index] ??= new(_rootLines[index]) : null;

    /// <summary>Sets a bit for each group that the given one overrides.</summary>
    public void MarkOverrides(int group, ulong[] bits)
    {
        var words = _groupLines[group].Split(' ');
        for (var i = 1; words[i] != "#"; i++) bits[Number(words[i]) >> 6] |= 1UL << Number(words[i]);
    }

    /// <summary>The CSS properties that a group's utilities set.</summary>
    public string PropertiesOf(int group) => _groupLines[group][(_groupLines[group].IndexOf('#') + 2)..];

    public static int Number(string digits)
    {
        var number = 0;
        foreach (var digit in digits) number = (number * 10) + digit - '0';
        return number;
    }

    private static string[] Split(string text, char separator)
    {
        var parts = new List<string>();
        var start = 0;
        for (int end; (end = text.IndexOf(separator, start)) >= 0; start = end + 1) parts.Add(text[start..end]);
        parts.Add(text[start..]);
        return [.. parts];
    }

    private void Add(string line)
    {
        if (line[0] == 'G')
        {
            _groupLines.Add(line);
        }
        else if (line[0] == 'R')
        {
            var root = line[2..line.IndexOf(' ', 2)];
            _rootIndexes[root] = _rootLines.Count;
            _rootLines.Add(line);
            LongestRoot = Math.Max(LongestRoot, root.Length);
        }
        else
        {
            AddNames(Split(line, ' '));
        }
    }

    private void AddNames(string[] words)
    {
        for (var i = 1; i < words.Length; i++)
        {
            if (words[0] == "V") OrderedVariants.Add(words[i]);
            else if (words[0] == "T" && i > 1) Tokens.Add(words[1] + "-" + words[i]);
            else if (words[0] == "C" && i > 1) Classes[words[i]] = Number(words[1]);
        }
    }
}
