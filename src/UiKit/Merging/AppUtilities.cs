namespace UiKit.Merging;

/// <summary>
/// Places an app's utilities among the table's groups by the CSS properties that each sets.
/// Those that set what no group does get groups of their own, numbered from <c>firstId</c>.
/// </summary>
internal sealed class AppUtilities
{
    /// <summary>Tailwind's own utilities set these through a variable, by which the table names them.</summary>
    private static readonly Dictionary<string, string> Variables = new()
    {
        ["font-weight"] = "--tw-font-weight",
        ["line-height"] = "--tw-leading",
        ["letter-spacing"] = "--tw-tracking",
    };

    private readonly Dictionary<string, int> _groupOfUtility = [];
    private readonly Dictionary<string, int> _groupOfProperties = [];
    private readonly List<string> _own = [];
    private readonly int _firstId;

    public AppUtilities(Dictionary<string, string> utilities, ConflictTable table, int firstId)
    {
        _firstId = firstId;
        for (var group = 0; utilities.Count > 0 && group < table.GroupCount; group++)
        {
            _groupOfProperties[table.PropertiesOf(group)] = group;
        }

        foreach (var (utility, given) in utilities)
        {
            // Unless all that it does is known, nothing but itself can make a utility pointless.
            var properties = Variables.GetValueOrDefault(given, given);
            if (properties.Length == 0 || properties.EndsWith('+')) properties += " " + utility;
            if (_groupOfProperties.TryAdd(properties, firstId + _own.Count)) _own.Add(properties);
            _groupOfUtility[utility] = _groupOfProperties[properties];
        }
    }

    public int OwnGroupCount => _own.Count;

    public int Find(string utility) => _groupOfUtility.GetValueOrDefault(utility, -1);

    /// <summary>Each new group, with every group whose properties it all sets.</summary>
    public IEnumerable<(int Group, int Covered)> Coverings() =>
        from own in _own.Index()
        let properties = own.Item.Split(' ')
        let sets = properties.Concat(properties.Select(name => Variables.GetValueOrDefault(name, name))).ToHashSet()
        from other in _groupOfProperties
        where other.Key.Split(' ').All(sets.Contains)
        select (_firstId + own.Index, other.Value);
}
