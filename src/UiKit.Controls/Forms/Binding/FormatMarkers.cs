using System.Text.RegularExpressions;

namespace UiKit.Controls;

/// <summary>
/// The markers that say which culture each value is in.
/// A field's first marker speaks for it in every row, so that only a row that differs needs its own.
/// </summary>
internal sealed partial class FormatMarkers
{
    private readonly Dictionary<string, Marker> _inAnyRow = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Marker> _own = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False if it says nothing new.</summary>
    public bool Add(Marker marker)
    {
        var pattern = PatternOf(marker.Name);
        if (_inAnyRow.TryAdd(pattern, marker)) return true;

        var first = _inAnyRow[pattern];
        var differs = (first.Kind, first.Detail) != (marker.Kind, marker.Detail);
        return differs && first.Name != marker.Name && _own.TryAdd(marker.Name, marker);
    }

    public Marker? For(string name) => _own.GetValueOrDefault(name) ?? _inAnyRow.GetValueOrDefault(PatternOf(name));

    private static string PatternOf(string name) => RowKey().Replace(name, "[]");

    [GeneratedRegex(@"\[[^\[\]]*\]")]
    private static partial Regex RowKey();
}
