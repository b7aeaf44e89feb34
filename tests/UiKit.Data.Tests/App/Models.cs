using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace UiKit.Data.Tests.App;

public enum State { Draft, [Display(Name = "On sale")] Listed, Sold }

[Flags]
public enum Traits { None = 0, Fragile = 1, [Display(Name = "Very heavy")] Heavy = 2, Cold = 4 }

public class Item
{
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public long Id { get; set; }

    public string? Name { get; set; }

    public string Code { get; set; } = "";

    public int? MakerId { get; set; }

    public Maker Maker { get; set; } = null!;

    public State State { get; set; }

    public Traits Traits { get; set; }

    [DataType(DataType.Currency)]
    public decimal? Price { get; set; }

    public long Cents { get; set; }

    public double Weight { get; set; }

    public byte Shelf { get; set; }

    public bool? Active { get; set; }

    [Display(Name = "Made")]
    public DateTime MadeAt { get; set; } = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public DateOnly? Due { get; set; }

    public string? Secret { get; set; }

    public string Shouted => Code.ToUpperInvariant();
}

public class Maker
{
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public int Rating { get; set; }
}

[PrimaryKey(nameof(Tenant), nameof(Number))]
public class Line
{
    public string Tenant { get; set; } = "";

    public int Number { get; set; }
}

public class ShopDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Item> Items => Set<Item>();

    public DbSet<Line> Lines => Set<Line>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // Apps keep enums both ways.
        modelBuilder.Entity<Item>().Property(item => item.State).HasConversion<string>();

        if (Database.IsMySql()) MatchOtherDatabases(modelBuilder.Entity<Item>());

        Album.Map(modelBuilder);
        Product.Map(modelBuilder);
        var bookings = modelBuilder.Entity<Booking>();
        bookings.Property(booking => booking.Room).HasConversion(room => room.Value, value => new(value));
        if (Database.IsNpgsql()) bookings.Property(booking => booking.Arrives).HasColumnType("timestamp without time zone");
    }

    /// <summary>By default MariaDB ignores case and accents, and refuses a negative score because a byte is unsigned.</summary>
    private static void MatchOtherDatabases(EntityTypeBuilder<Item> items)
    {
        items.Property(item => item.Name).UseCollation("utf8mb4_bin");
        items.Property(item => item.Code).UseCollation("utf8mb4_bin");
        items.Property(item => item.Shelf).HasColumnType("smallint");
    }
}
