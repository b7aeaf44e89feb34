using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests.App;

/// <summary>A model with a date and a number of each kind that a widget can meet.</summary>
public class SalesDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Sale> Sales => Set<Sale>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var sales = modelBuilder.Entity<Sale>();
        sales.Property(sale => sale.Total).HasPrecision(12, 2);
        sales.Property(sale => sale.Fee).HasConversion(fee => (long)(fee * 100), cents => cents / 100m);
        sales.Property(sale => sale.Channel).HasConversion<string>();
        sales.HasQueryFilter(sale => !sale.IsVoid);
        if (Database.IsNpgsql()) sales.Property(sale => sale.Plain).HasColumnType("timestamp without time zone");
    }
}

public enum SaleChannel
{
    Web,

    [Display(Name = "In the shop")]
    Shop,
}

public class Sale
{
    public int Id { get; set; }

    public DateTime At { get; set; }

    /// <summary>The same time, in a column without a time zone.</summary>
    public DateTime? Plain { get; set; }

    public DateTimeOffset Offset { get; set; }

    public DateOnly Day { get; set; }

    public decimal Total { get; set; }

    public decimal Fee { get; set; }

    public int? Units { get; set; }

    public double Weight { get; set; }

    public SaleChannel Channel { get; set; }

    public bool IsVoid { get; set; }

    public int? BuyerId { get; set; }

    public SaleBuyer? Buyer { get; set; }
}

public class SaleBuyer
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string? Country { get; set; }

    public List<Sale> Sales { get; } = [];
}
