using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>Finds tracked records by any of their keys, in constant time.</summary>
internal sealed class TrackedRecords(DbContext db)
{
    private readonly Dictionary<IKey, Dictionary<string, EntityEntry>> _byKey = [];

    public List<EntityEntry> All { get; } =
    [
        .. db.ChangeTracker.Entries().Where(entry => entry.Entity is not (AdminSubmission or AdminHistoryEntry)),
    ];

    /// <summary>Converts the parts of a key, each by its place.</summary>
    public static Func<object?, int, object?> PlainOf(IKey key) =>
        (value, place) => key.Properties[place].GetTypeMapping().Converter?.ConvertToProvider(value) ?? value;

    public EntityEntry? Find(IKey key, IEnumerable<object?> values)
    {
        string TextOf(IEnumerable<object?> parts) => string.Join('\0', parts.Select(PlainOf(key)).Select(PlainText.Of));
        if (!_byKey.TryGetValue(key, out var entries))
        {
            _byKey[key] = entries = [];
            foreach (var entry in All.Where(entry => key.DeclaringEntityType.IsAssignableFrom(entry.Metadata)))
            {
                entries[TextOf(key.Properties.Select(property => entry.Property(property).CurrentValue))] = entry;
            }
        }

        return entries.GetValueOrDefault(TextOf(values));
    }

    /// <summary>The record that an owned object is part of, or else the entry itself.</summary>
    /// <param name="entry">The object.</param>
    /// <param name="stopsAtRows">True if a row of an owned collection counts as a record.</param>
    public EntityEntry? OwnerOf(EntityEntry? entry, bool stopsAtRows = false)
    {
        if (entry?.Metadata.FindOwnership() is not { } ownership || (stopsAtRows && !ownership.IsUnique)) return entry;

        var key = ownership.Properties.Select(property => entry.Property(property).CurrentValue);
        return OwnerOf(Find(ownership.PrincipalKey, key), stopsAtRows);
    }
}
