using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;
using UiKit.RichText;

namespace UiKit.Demo.Shop;

/// <summary>The model behind /admin. Of UiKit, it has only the admin's optional tables and one attribute.</summary>
public class ShopDb(DbContextOptions<ShopDb> options) : DbContext(options)
{
    public DbSet<Category> Categories => Set<Category>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Tag> Tags => Set<Tag>();

    public DbSet<Supplier> Suppliers => Set<Supplier>();

    public DbSet<Client> Customers => Set<Client>();

    public DbSet<Invoice> Invoices => Set<Invoice>();

    public DbSet<InvoiceLine> InvoiceLines => Set<InvoiceLine>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.AddUiKitAdminTables();
        modelBuilder.Entity<Client>().ComplexProperty(customer => customer.Address);
        modelBuilder.Entity<Invoice>().HasOne(invoice => invoice.Customer).WithMany(customer => customer.Invoices)
            .OnDelete(DeleteBehavior.Restrict);
        modelBuilder.Entity<InvoiceLine>().HasOne(line => line.Product).WithMany().OnDelete(DeleteBehavior.Restrict);

        var products = modelBuilder.Entity<Product>();
        products.HasOne(product => product.Category)
            .WithMany(category => category.Products)
            .OnDelete(DeleteBehavior.Restrict);
        products.HasOne(product => product.Supplier)
            .WithMany(supplier => supplier.Products)
            .OnDelete(DeleteBehavior.SetNull);
        products.ToTable(table => table.HasCheckConstraint("CK_Products_Stock", "Stock >= 0"));
    }
}

public enum InvoiceStatus { Draft, Sent, Paid }

public class Category
{
    public int Id { get; set; }

    [MaxLength(40)]
    public string Name { get; set; } = "";

    public Category? Parent { get; set; }

    public List<Category> Subcategories { get; } = [];

    public List<Product> Products { get; } = [];
}

[Index(nameof(Sku), IsUnique = true)]
public class Product
{
    public int Id { get; set; }

    [MaxLength(80)]
    public string Name { get; set; } = "";

    [MaxLength(12)]
    [Display(Name = "SKU")]
    public string Sku { get; set; } = "";

    public Category Category { get; set; } = null!;

    public Supplier? Supplier { get; set; }

    [Precision(10, 2)]
    [Range(0, 100_000)]
    [DataType(DataType.Currency)]
    public decimal Price { get; set; }

    public int Stock { get; set; }

    public bool OnSale { get; set; } = true;

    public byte[]? Picture { get; set; }

    [UiRichText]
    public string? Description { get; set; }

    public List<Tag> Tags { get; } = [];
}

[Index(nameof(Name), IsUnique = true)]
public class Tag
{
    public int Id { get; set; }

    [MaxLength(30)]
    public string Name { get; set; } = "";

    public List<Product> Products { get; } = [];
}

public class Supplier
{
    public int Id { get; set; }

    [MaxLength(80)]
    public string Name { get; set; } = "";

    [Url]
    public string? Website { get; set; }

    public List<Product> Products { get; } = [];
}

[Index(nameof(Email), IsUnique = true)]
public class Client
{
    public int Id { get; set; }

    [MaxLength(80)]
    public string Name { get; set; } = "";

    [EmailAddress]
    public string Email { get; set; } = "";

    public Address Address { get; set; } = new();

    public List<Invoice> Invoices { get; } = [];
}

public class Address
{
    public string? Street { get; set; }

    public string City { get; set; } = "";
}

public class Invoice
{
    public int Id { get; set; }

    public int CustomerId { get; set; }

    public Client Customer { get; set; } = null!;

    public DateOnly Date { get; set; } = DateOnly.FromDateTime(DateTime.UtcNow);

    public InvoiceStatus Status { get; set; }

    [Precision(12, 2)]
    [DataType(DataType.Currency)]
    public decimal Total { get; set; }

    public List<InvoiceLine> Lines { get; } = [];
}

public class InvoiceLine
{
    public int Id { get; set; }

    public Invoice Invoice { get; set; } = null!;

    public Product Product { get; set; } = null!;

    [Range(1, 1000)]
    public int Quantity { get; set; } = 1;

    [Precision(10, 2)]
    [DataType(DataType.Currency)]
    public decimal UnitPrice { get; set; }
}
