using System.Globalization;
using Microsoft.Extensions.Primitives;

namespace UiKit.Controls;

/// <summary>
/// A form's or a query's values as its <see cref="Marker"/>s correct them: in no culture, with rows by position.
/// A name takes one marker of each job, so the work is in proportion to what was sent.
/// </summary>
internal sealed class CorrectedValues
{
    /// <summary>MVC's usual limit on the length of a name.</summary>
    private const int LongestName = 2048;

    private readonly int _limit;
    private readonly RowKeys _rowKeys = new();
    private readonly HashSet<string> _exact = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Marker> _lists = [];
    private int _room;

    /// <param name="sent">What the request holds.</param>
    /// <param name="limit">The app's limit on values. It holds for those that markers stand for, and for rows.</param>
    public CorrectedValues(IEnumerable<KeyValuePair<string, StringValues>> sent, int limit)
    {
        Values = new(sent, StringComparer.OrdinalIgnoreCase);
        (_limit, _room) = (limit, limit - Values.Sum(value => value.Value.Count));

        var markers = Marker.Parse(Values[Marker.FieldName])
            .Where(marker => marker.Name.Length <= LongestName)
            .ToList();
        foreach (var marker in markers.Where(marker => marker.IsFormat)) FormatMarkers.Add(marker);
        foreach (var marker in OneForEachName(markers.Where(marker => marker.StandsIn))) StandIn(marker);

        var restoring = OneForEachName(markers.Where(marker => marker.Restores))
            .ToDictionary(marker => marker.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var name in Values.Keys.ToList()) Correct(name, restoring.GetValueOrDefault(name));
        NumberRows();
    }

    public Dictionary<string, StringValues> Values { get; private set; }

    public FormatMarkers FormatMarkers { get; } = new();

    /// <summary>What a person typed, where a number in <see cref="Values"/> is written otherwise.</summary>
    public Dictionary<string, StringValues> Typed { get; private set; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The text that could not be read exactly, and so must not be bound.</summary>
    public Dictionary<string, string> Refused { get; private set; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The sealed values of each row.</summary>
    public Dictionary<string, string> Seals { get; private set; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The lists that the page has, each with its count of rows. A list of choices has none.</summary>
    public Dictionary<string, int> Lists { get; } = new(StringComparer.OrdinalIgnoreCase);

    public bool HasPairs => _lists.Exists(list => list.Kind == Marker.Pairs);

    /// <summary>Whether some markers were left out to keep the limit, so that the post must be refused.</summary>
    public bool IsTooLarge { get; private set; }

    public string Rename(string name) => _rowKeys.Rename(name);

    private static IEnumerable<Marker> OneForEachName(IEnumerable<Marker> markers) =>
        markers.DistinctBy(marker => marker.Name, StringComparer.OrdinalIgnoreCase);

    private static string? CombineFlags(StringValues sent, string others)
    {
        if (sent.Count == 0) return others;

        Int128 all = 0;
        foreach (var text in sent.Append(others.Length == 0 ? "0" : others))
        {
            if (!Int128.TryParse(text, CultureInfo.InvariantCulture, out var bits)) return null;
            all |= bits;
        }

        return all.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Null if the text is refused.</summary>
    private static string? Read(Marker format, string text, string? original) => format.Kind switch
    {
        Marker.Number => NumberFormat.Parse(format.Detail)?.Read(text),
        Marker.Exact when format.Detail.Length > 0 => NumberFormat.Parse(format.Detail)?.ReadValue(text),
        Marker.Duration => TimeText.IsPlainDuration(text) ? text : null,
        Marker.Date when format.Detail.Length == 0 && TimeText.HasShortYear(text) =>
            original?.StartsWith(text[..4], StringComparison.Ordinal) == true ? text : null,
        _ => text,
    };

    private bool HasRoomFor(int count)
    {
        IsTooLarge |= count > 0 && count > _room;
        if (!IsTooLarge) _room -= count;
        return !IsTooLarge;
    }

    private void StandIn(Marker marker)
    {
        var sent = Values.GetValueOrDefault(marker.Name);
        if (marker.Kind == Marker.Sealed)
        {
            Seals[marker.Name] = marker.Detail;
        }
        else if (marker.Kind is Marker.List or Marker.Rows or Marker.Pairs)
        {
            AddList(marker, sent);
        }
        else if (HasRoomFor(sent.Count == 0 ? 1 : 0))
        {
            var value = marker.Kind == Marker.Flags ? CombineFlags(sent, marker.Detail) : null;
            if (value is not null || sent.Count == 0) Values[marker.Name] = value ?? marker.Detail;
        }
    }

    private void AddList(Marker marker, StringValues sent)
    {
        var isWithinLimit = marker.Detail.AsSpan().Count(',') < _limit;
        var items = isWithinLimit ? marker.Items() : [];
        if (marker.Kind == Marker.List && sent.Count > 0)
        {
            if (items.Length > 0) Reorder(marker.Name, sent, items);
            return;
        }

        // A page of 0.2 names its rows as MVC does, with a value for each.
        Values.Remove(RowKeys.IndexNameOf(marker.Name), out var indexes);
        string[] keys = [.. marker.Kind == Marker.List ? [] : items, .. indexes.OfType<string>()];
        IsTooLarge |= !isWithinLimit && marker.Kind != Marker.List;
        if (!HasRoomFor(keys.Length == 0 ? 1 : 0)) return;
        _lists.Add(marker);
        _rowKeys.Add(marker.Name, keys);
    }

    /// <summary>What is still chosen keeps the model's order and repeats, and what is new follows.</summary>
    private void Reorder(string name, StringValues sent, string[] inModel)
    {
        var chosen = sent.ToHashSet();
        string?[] items = [.. inModel.Where(chosen.Contains), .. sent.Except(inModel)];
        if (HasRoomFor(items.Length - sent.Count)) Values[name] = items;
    }

    private void Correct(string name, Marker? restoring)
    {
        var sent = Values[name];
        if (sent.Count == 0) return;
        if (FormatMarkers.For(name) is { } format) Respell(name, format, restoring?.Detail);
        if (restoring is null) return;

        var first = Values[name][0] ?? "";
        Values[name] = restoring.Kind switch
        {
            Marker.Escaped => new StringValues([.. Values[name].Select(PageText.Unescape)]),
            Marker.Time => TimeText.Restore(first, restoring.Detail) ?? first,
            Marker.Text => PageText.Restore(first, Uri.UnescapeDataString(restoring.Detail)),
            _ => PageText.WithLineFeeds(first),
        };
    }

    private void Respell(string name, Marker format, string? original)
    {
        var sent = Values[name];
        var read = sent.Select(text => Read(format, text ?? "", original)).ToArray();
        if (Array.IndexOf(read, null) is >= 0 and var place)
        {
            Refused[name] = sent[place] ?? "";
            return;
        }

        Values[name] = read;
        if (format.Kind == Marker.Number) Typed[name] = sent;

        // A date that is not written as a control writes it was typed, in the request's culture.
        var isExact = format.Kind != Marker.Date || Array.TrueForAll(read, text => TimeText.IsExact(text!));
        if (isExact) _exact.Add(name);
    }

    private void NumberRows()
    {
        _exact.UnionWith(Values.GetValueOrDefault(Marker.Invariant).OfType<string>().Where(Values.ContainsKey));
        Values[Marker.Invariant] = _exact.Select(Rename).ToArray();
        (Values, Typed, Refused, Seals) = (Renamed(Values), Renamed(Typed), Renamed(Refused), Renamed(Seals));
        if (_exact.Count == 0) Values.Remove(Marker.Invariant);

        // Naming a list inside a row can add that row, so all are named before any is counted.
        var names = _lists.ConvertAll(list => Rename(list.Name));
        IsTooLarge |= _rowKeys.Lists.Sum(list => list.Count) > _limit;
        foreach (var (name, list) in names.Zip(_rowKeys.Lists).Where(_ => !IsTooLarge)) Lists[name] = list.Count;
    }

    private Dictionary<string, T> Renamed<T>(Dictionary<string, T> byName)
    {
        var renamed = new Dictionary<string, T>(byName.Count, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in byName) renamed[Rename(name)] = value;
        return renamed;
    }
}
