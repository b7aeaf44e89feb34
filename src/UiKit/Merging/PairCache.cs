using System.Runtime.CompilerServices;

namespace UiKit.Merging;

/// <summary>
/// Recent results of laying one class string over another.
/// Fixed in size: a new entry replaces whatever shares its place.
/// </summary>
internal sealed class PairCache
{
    private const int Size = 2048;
    private const int LongestUsual = 2048;

    /// <summary>Longer pairs, such as those of a grid's table, have this many places of their own.</summary>
    private const int LongPlaces = 128;
    private const int Longest = 12_000;

    private Entry?[]? _entries;

    public string? Find(string resolved, string extra)
    {
        if (_entries?[PlaceOf(resolved, extra)] is not { } entry) return null;
        return ReferenceEquals(entry.Resolved, resolved) && entry.Extra == extra ? entry.Result : null;
    }

    public string Add(string resolved, string extra, string result)
    {
        if (resolved.Length + extra.Length <= Longest)
        {
            (_entries ??= new Entry?[Size + LongPlaces])[PlaceOf(resolved, extra)] = new(resolved, extra, result);
        }

        return result;
    }

    // Resolved strings come out of caches themselves, so their identity stands for their text.
    private static int PlaceOf(string resolved, string extra) => resolved.Length + extra.Length <= LongestUsual
        ? (RuntimeHelpers.GetHashCode(resolved) ^ (int)Tokens.Hash(extra)) & (Size - 1)
        : Size + ((RuntimeHelpers.GetHashCode(resolved) ^ extra.Length) & (LongPlaces - 1));

    private sealed record Entry(string Resolved, string Extra, string Result);
}
