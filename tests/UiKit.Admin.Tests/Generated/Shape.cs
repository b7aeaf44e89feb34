using System.Globalization;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace UiKit.Admin.Tests.Generated;

public enum Link { Cascade, ClientCascade, Restrict, SetNull, ClientSetNull, OneToOne, ManyToMany }

public enum Rule { None, Unique, Check, Default }

[Flags]
public enum Sides { None = 0, Left = 1, Right = 2 }

public readonly record struct TypedId(int Value);

public class Owner<TKey>
{
    public TKey Id { get; set; } = default!;

    public string Zone { get; set; } = "";

    public string Name { get; set; } = "";
}

public class Item<TKey, TValue>
{
    public TKey Id { get; set; } = default!;

    public string Zone { get; set; } = "";

    public string Name { get; set; } = "";

    public TValue Value { get; set; } = default!;

    public Owner<TKey>? Owner { get; set; }

    public List<Owner<TKey>> Owners { get; } = [];
}

/// <summary>A value, and what a user types for it.</summary>
public sealed record Typed(object? Value, params string[] Texts)
{
    public static Typed Of(object value) => new(value, Convert.ToString(value, CultureInfo.InvariantCulture)!);
}

/// <summary>A kind of key.</summary>
/// <param name="Name">Its name in a failure.</param>
/// <param name="Make">The key with a number.</param>
/// <param name="IsGenerated">Whether the database makes it.</param>
/// <param name="IsComposite">Whether the zone is its first part.</param>
public sealed record KeyKind(string Name, Func<int, Typed> Make, bool IsGenerated = false, bool IsComposite = false)
{
    public static KeyKind[] All { get; } =
    [
        new("identity", number => Typed.Of(number), IsGenerated: true),
        new("long", number => Typed.Of(-5_000_000_000L * number)),
        new("string", number => Typed.Of($"k/{number},é ~")),
        new("Guid", number => Typed.Of(new Guid(number, 10, 11, new byte[8]))),
        new("typed id", number => new(new TypedId(number), $"{number}")),
        new("date", number => new(new DateOnly(2026, 1, number), $"2026-01-{number:00}")),
        new("composite", number => Typed.Of(number), IsComposite: true),
    ];
}

/// <summary>A type of property, with two values. Times are typed in Berlin.</summary>
public sealed record ValueKind(Type Type, Typed First, Typed Second)
{
    public static ValueKind[] All { get; } =
    [
        new(typeof(string), Typed.Of(" a'\"<b> "), Typed.Of("😀 100%")),
        new(typeof(int), Typed.Of(0), new(-1234, "-1,234")),
        new(typeof(long?), Typed.Of(long.MaxValue), new(null, "")),
        new(typeof(byte), Typed.Of((byte)255), Typed.Of((byte)0)),
        new(typeof(decimal), Typed.Of(0.25m), new(1234.5m, "1,234.5")),
        new(typeof(double), Typed.Of(0.1 + 0.2), Typed.Of(-1.5)),
        new(typeof(bool), new(true, "true"), new(false, "false")),
        new(typeof(bool?), new(false, "false"), new(null, "")),
        new(typeof(Kind), new(Kind.Outlet, "2"), new(Kind.Kiosk, "0")),
        new(typeof(Sides), new(Sides.Left | Sides.Right, "1", "2"), new(Sides.None)),
        new(typeof(char?), Typed.Of('é'), new(null, "")),
        new(typeof(Guid?), Typed.Of(new Guid(1, 2, 3, new byte[8])), new(null, "")),
        new(typeof(DateOnly), new(new DateOnly(2024, 2, 29), "2024-02-29"), new(new DateOnly(1900, 1, 1), "1900-01-01")),
        new(typeof(TimeOnly), new(new TimeOnly(23, 59, 58), "23:59:58"), new(new TimeOnly(0, 0), "00:00")),
        new(typeof(TimeSpan), new(new TimeSpan(1, 30, 0), "1:30:00"), new(TimeSpan.Zero, "0:00")),
        new(typeof(DateTime), new(new DateTime(2026, 1, 1, 0, 30, 0, DateTimeKind.Utc), "2026-01-01T01:30"), new(new DateTime(2026, 6, 30, 22, 0, 5, DateTimeKind.Utc), "2026-07-01T00:00:05")),
        new(typeof(DateTimeOffset?), new(new DateTimeOffset(2026, 1, 1, 0, 30, 0, default), "2026-01-01T01:30"), new(null, "")),
        new(typeof(Uri), new(new Uri("https://example.com/a?b"), "https://example.com/a?b"), new(new Uri("https://example.com/"), "https://example.com/")),
        new(typeof(Mail), new(new Mail("a@b"), "a@b"), new(new Mail("c@d"), "c@d")),
    ];
}

/// <summary>One generated model of owners and items. Its tables' names start with its prefix.</summary>
public sealed record Shape(string Prefix, KeyKind Key, Link Link, ValueKind Value, Rule Rule)
{
    public Type OwnerType => typeof(Owner<>).MakeGenericType(Key.Make(1).Value!.GetType());

    public Type ItemType => typeof(Item<,>).MakeGenericType(Key.Make(1).Value!.GetType(), Value.Type);

    public string[] Tables => [Prefix + "owners", Prefix + "items", .. Link == Link.ManyToMany ? [Prefix + "pairs"] : Array.Empty<string>()];

    /// <summary>The first 49 pair each key with each relationship, and the first 76 each type with each constraint.</summary>
    public static Shape Of(int seed) => new(
        $"s{seed}",
        KeyKind.All[seed % KeyKind.All.Length],
        (Link)((seed + (seed / 7)) % 7),
        ValueKind.All[seed % ValueKind.All.Length],
        (Rule)(seed % 4));

    public override string ToString() => $"{Prefix}: {Key.Name} key, {Link}, {Value.Type}, {Rule}";

    public void Map(ModelBuilder model, bool isPostgres)
    {
        var (owners, items) = (Keyed(model.Entity(OwnerType), Tables[0]), Keyed(model.Entity(ItemType), Tables[1]));
        var value = items.Property(nameof(Item<,>.Value));
        if (Value.Type == typeof(Mail)) value.HasConversion(new Microsoft.EntityFrameworkCore.Storage.ValueConversion.ValueConverter<Mail, string>(mail => mail.Value, text => new(text)));
        if (Value.Type == typeof(decimal)) value.HasPrecision(9, 2);
        if (Value.Type == typeof(Kind) && Rule == Rule.Unique) value.HasConversion<string>();

        if (Rule == Rule.Unique) items.HasIndex("Name").IsUnique();
        if (Rule == Rule.Check) items.ToTable(table => table.HasCheckConstraint(Prefix + "named", isPostgres ? "\"Name\" <> 'First'" : "Name <> 'First'"));
        if (Rule == Rule.Default) items.Property("Name").HasDefaultValue("Unnamed").HasSentinel("");

        items.Ignore(Link == Link.ManyToMany ? "Owner" : "Owners");
        string[] foreignKey = Key.IsComposite ? ["OwnerZone", "OwnerId"] : ["OwnerId"];
        var isRequired = Link is Link.Cascade or Link.ClientCascade or Link.Restrict;
        if (Link == Link.ManyToMany) items.HasMany("Owners").WithMany().UsingEntity(pairs => pairs.ToTable(Tables[2]));
        else if (Link == Link.OneToOne) items.HasOne("Owner").WithOne().HasForeignKey(ItemType, foreignKey).IsRequired();
        else items.HasOne("Owner").WithMany().HasForeignKey(foreignKey).IsRequired(isRequired).OnDelete(Enum.Parse<DeleteBehavior>($"{Link}"));
        owners.Property("Name").HasMaxLength(20);
    }

    private EntityTypeBuilder Keyed(EntityTypeBuilder type, string table)
    {
        type.ToTable(table).HasKey(Key.IsComposite ? ["Zone", "Id"] : ["Id"]);
        var id = type.Property("Id");
        if (!Key.IsGenerated) id.ValueGeneratedNever();
        if (id.Metadata.ClrType == typeof(string)) id.HasMaxLength(20);
        if (id.Metadata.ClrType == typeof(TypedId)) id.HasConversion(new Microsoft.EntityFrameworkCore.Storage.ValueConversion.ValueConverter<TypedId, int>(key => key.Value, value => new(value)));
        type.Property("Zone").HasMaxLength(20);
        type.Property("Name").HasMaxLength(20);
        return type;
    }
}
