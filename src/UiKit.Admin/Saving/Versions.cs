using System.Globalization;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;

namespace UiKit.Admin;

/// <summary>Reads and renews concurrency tokens.</summary>
internal static partial class Versions
{
    /// <summary>
    /// Whether it is a token and nothing else. A <c>[ConcurrencyCheck]</c> on a price is still a price.
    /// </summary>
    public static bool IsVersion(IProperty property) =>
        property.IsConcurrencyToken && !property.IsKey() && !property.IsForeignKey()
        && (property.ValueGenerated.HasFlag(ValueGenerated.OnUpdate)
            || !property.IsInClass()
            || property.ClrType.Underlying() == typeof(Guid)
            || property.ClrType == typeof(byte[])
            || VersionName().IsMatch(property.Name));

    /// <summary>Whether it is a version that says nothing to a user, as the time of the last change does.</summary>
    public static bool IsOpaque(IProperty property) =>
        IsVersion(property) && property.ClrType.Underlying() is var type && type != typeof(DateTime)
            && type != typeof(DateTimeOffset);

    /// <summary>Null if the record has no token.</summary>
    public static string? DigestOf(DbContext db, Resource resource, object record)
    {
        object?[] values =
        [
            .. from property in resource.Type.GetProperties()
               where property.IsConcurrencyToken
               select new StoredType(property).ToPlain(Members.Get(db, record, property)),
        ];
        return values.Length == 0 ? null : PlainText.DigestOf(values);
    }

    /// <summary>
    /// Gives a new value to each version that neither the database nor the app's own code has changed.
    /// </summary>
    public static void Renew(EntityEntry entry)
    {
        foreach (var property in entry.Metadata.GetProperties().Where(IsVersion))
        {
            var (value, stored) = (entry.Property(property), new StoredType(property));
            var isSet = entry.State == EntityState.Added
                ? !Equals(value.CurrentValue, property.Sentinel)
                    && value.CurrentValue is not ("" or byte[] { Length: 0 })
                : value.IsModified;
            if (isSet || property.ValueGenerated.HasFlag(ValueGenerated.OnUpdate)) continue;
            if (After(stored.ToPlain(value.CurrentValue), stored) is { } next)
            {
                value.CurrentValue = stored.FromPlain(next);
            }
        }
    }

    private static object? After(object? version, StoredType stored) => stored.Plain switch
    {
        var type when type == typeof(Guid) => Guid.NewGuid(),
        var type when type == typeof(byte[]) => RandomNumberGenerator.GetBytes(Math.Min(stored.MaxLength ?? 8, 16)),
        var type when type == typeof(string) => Guid.NewGuid().ToString()[..Math.Min(stored.MaxLength ?? 36, 36)],
        var type when type == typeof(DateTime) => Later(version as DateTime? ?? default),
        var type when type == typeof(DateTimeOffset) =>
            new DateTimeOffset(Later((version as DateTimeOffset?)?.UtcDateTime ?? default)),
        var type when stored.IsInteger =>
            PlainText.Read(type, PlainText.Of(Convert.ToDecimal(version, CultureInfo.InvariantCulture) + 1))
                ?? PlainText.Read(type, "0"),
        _ => null,
    };

    /// <summary>In whole seconds, which every column holds exactly.</summary>
    private static DateTime Later(DateTime than)
    {
        var seconds = Math.Max(DateTime.UtcNow.Ticks, than.Ticks + TimeSpan.TicksPerSecond) / TimeSpan.TicksPerSecond;
        return new(seconds * TimeSpan.TicksPerSecond, DateTimeKind.Utc);
    }

    [GeneratedRegex("version|stamp|token|etag|revision|concurrency|modified|updated|changed", RegexOptions.IgnoreCase)]
    private static partial Regex VersionName();
}
