using System.Runtime.InteropServices;

namespace UiKit.Rendering;

/// <summary>
/// Hands out the ids inside one <see cref="Nesting"/>. An id says where its component is, not when it finished:
/// the id around it, its kind, and its place among that kind. So a new Alert above a Modal leaves the Modal's id alone.
/// </summary>
/// <param name="findPrefix">Called at most once, and only if an id is wanted.</param>
internal sealed class IdSequence(Func<string> findPrefix)
{
    /// <summary>The kind of every id that is not a component's.</summary>
    private const int OtherKind = 0;

    // Most components hold few kinds, or none.
    private readonly List<(int Kind, int Count)> _counts = [];
    private string? _prefix;

    public IdSequence(string prefix)
        : this(() => prefix)
    {
    }

    /// <summary>
    /// A number from 1 to 999, the same in every process. Two tags that share one merely share a count.
    /// </summary>
    public static int KindOf(string tag) => 1 + tag.Aggregate(0, (hash, letter) => ((hash * 31) + letter) % 999);

    public int TakePlace(int kind)
    {
        lock (_counts)
        {
            foreach (ref var entry in CollectionsMarshal.AsSpan(_counts))
            {
                if (entry.Kind == kind) return ++entry.Count;
            }

            _counts.Add((kind, 1));
            return 1;
        }
    }

    public string IdAt(int kind, int place)
    {
        lock (_counts) return $"{_prefix ??= findPrefix()}-{kind}-{place}";
    }

    public string Next() => IdAt(OtherKind, TakePlace(OtherKind));

    /// <summary>Gives cached HTML ids of this sequence, each time it is shown.</summary>
    public string Place(string cached, string placeholder) => cached.Contains(placeholder, StringComparison.Ordinal)
        ? cached.Replace(placeholder, Next(), StringComparison.Ordinal)
        : cached;
}
