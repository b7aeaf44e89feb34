using System.Globalization;
using System.Text;

namespace UiKit.Merging;

/// <summary>
/// The table that build/merge-table derives from Tailwind. A group is the utilities that set the same CSS properties.
/// Its lines: <c>G</c> the groups that the next group overrides; <c>V</c> variants whose order matters;
/// <c>T</c> a theme namespace and its keys; <c>C</c> a group and its classes; <c>R</c> a root, then pairs of value kind and group.
/// </summary>
/// <remarks>Loading is on the path of a process's first merge, so it sticks to precompiled parts of the framework.</remarks>
internal sealed class ConflictTable
{
    public static readonly ConflictTable Stock = new();

    public readonly List<int[]> Overrides = [];
    public readonly HashSet<string> OrderedVariants = [];

    /// <summary>Theme variables, such as <c>--text-lg</c>.</summary>
    public readonly HashSet<string> Tokens = [];

    public readonly Dictionary<string, int> Classes = [];
    public readonly Dictionary<string, UtilityRoot> Roots = [];
    public readonly int LongestRoot;

    private ConflictTable()
    {
        using var stream = typeof(ConflictTable).Assembly.GetManifestResourceStream("UiKit.ConflictTable.txt")!;
        using var reader = new StreamReader(stream, Encoding.UTF8);
        while (reader.ReadLine() is { } line)
        {
            var words = line.Split(' ');
            switch (line[0])
            {
                case 'G':
                    var overrides = new int[Array.IndexOf(words, "#") - 1];
                    for (var i = 0; i < overrides.Length; i++) overrides[i] = Number(words[i + 1]);
                    Overrides.Add(overrides);
                    break;
                case 'V':
                    for (var i = 1; i < words.Length; i++) OrderedVariants.Add(words[i]);
                    break;
                case 'T':
                    for (var i = 2; i < words.Length; i++) Tokens.Add(words[1] + "-" + words[i]);
                    break;
                case 'C':
                    for (int i = 2, group = Number(words[1]); i < words.Length; i++) Classes[words[i]] = group;
                    break;
                case 'R':
                    var root = Roots[words[1]] = new UtilityRoot();
                    for (var i = 2; i < words.Length; i += 2) root.Add(words[i], Number(words[i + 1]));
                    LongestRoot = Math.Max(LongestRoot, words[1].Length);
                    break;
            }
        }
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
