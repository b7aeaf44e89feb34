using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http;

namespace UiKit.Admin.Tests.App;

/// <summary>An everyday model, with a relationship of each delete behavior.</summary>
public class OfficeDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Customer> Customers => Set<Customer>();

    public DbSet<Invoice> Invoices => Set<Invoice>();

    public DbSet<InvoiceLine> InvoiceLines => Set<InvoiceLine>();

    public DbSet<Product> Products => Set<Product>();

    public DbSet<Club> Clubs => Set<Club>();

    public DbSet<Ticket> Tickets => Set<Ticket>();

    /// <summary>Each rep has their own customers. Only managers delete invoices or see a margin.</summary>
    public static void Scoped(AdminBuilder admin) => Totalled(admin)
        .Resource<Customer>(customers => customers.Scope(http => customer => customer.Rep == RepOf(http)))
        .Resource<Invoice>(invoices => invoices
            .Require(AdminOperation.Delete, "Managers")
            .Action<MoveForm>("Change the city", async (selected, form, _) =>
            {
                foreach (var invoice in await selected.ToListAsync()) invoice.City = form.City;
            }))
        .Resource<Product>(products => products.Field(product => product.Margin, field => field.VisibleTo("Managers")));

    /// <summary>An invoice is edited with its lines, and adds them up.</summary>
    public static AdminBuilder Totalled(AdminBuilder admin) => admin.AllResources().Resource<Invoice>(invoices => invoices
        .Form(form => form.Field(invoice => invoice.Customer).Field(invoice => invoice.City).Table(invoice => invoice.Lines))
        .BeforeSave((invoice, _) => invoice.Total = invoice.Lines.Sum(line => line.Quantity * line.Price)));

    public static string RepOf(HttpContext http) => http.User.Identity?.Name ?? "";

    /// <summary>Customer 1 is Ann's and customer 2 is Bob's. Each has the invoice and the ticket with that number.</summary>
    public void Fill()
    {
        Product[] products = [new() { Name = "Desk", Margin = 4242 }, new() { Name = "Lamp" }, new() { Name = "Stool" }];
        Products.AddRange(products);
        SaveChanges();
        foreach (var (name, rep) in new[] { ("Alder", "ann"), ("Birch", "bob") })
        {
            var customer = new Customer { Name = name, Rep = rep };
            Add(new Invoice
            {
                Customer = customer,
                City = name + "ton",
                Total = 25,
                Lines = [new() { Product = products[0], Price = 25 }],
            });
            Add(new Ticket { Subject = "Call " + rep, Customer = customer });
            SaveChanges();
        }

        Add(new Club { Name = "Gold", Members = [.. Customers.AsTracking()] });
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Customer>().HasIndex(customer => customer.Email).IsUnique();
        modelBuilder.Entity<Customer>().Property(customer => customer.Name).HasMaxLength(20);
        modelBuilder.Entity<Ticket>()
            .HasOne(ticket => ticket.Customer)
            .WithMany(customer => customer.Tickets)
            .OnDelete(DeleteBehavior.SetNull);
        modelBuilder.Entity<Ticket>().HasQueryFilter(ticket => !ticket.IsArchived);
        modelBuilder.Entity<Invoice>().Property(invoice => invoice.Total).HasPrecision(10, 2);

        var lines = modelBuilder.Entity<InvoiceLine>();
        lines.HasOne(line => line.Product).WithMany().OnDelete(DeleteBehavior.ClientSetNull);
        lines.Property(line => line.Price).HasPrecision(6, 2);
        lines.ToTable(table => table.HasCheckConstraint("CK_Few", Database.IsNpgsql() ? "\"Quantity\" < 100" : "Quantity < 100"));
    }
}

/// <summary>The same, with the admin's own tables.</summary>
public class DurableDb(DbContextOptions options) : OfficeDb(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) => base.OnModelCreating(modelBuilder.AddUiKitAdminTables());
}

public class Customer
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    [EmailAddress]
    [MaxLength(60)]
    public string? Email { get; set; }

    public string? Rep { get; set; }

    public string? Notes { get; set; }

    public List<Invoice> Invoices { get; set; } = [];

    public List<Ticket> Tickets { get; set; } = [];

    public List<Club> Clubs { get; set; } = [];
}

public class Invoice
{
    public int Id { get; set; }

    public int CustomerId { get; set; }

    public Customer Customer { get; set; } = null!;

    public string? City { get; set; }

    public decimal Total { get; set; }

    public List<InvoiceLine> Lines { get; set; } = [];
}

public class InvoiceLine
{
    public int Id { get; set; }

    public int InvoiceId { get; set; }

    public Invoice Invoice { get; set; } = null!;

    public int ProductId { get; set; }

    public Product Product { get; set; } = null!;

    [Range(1, 1000)]
    public int Quantity { get; set; } = 1;

    public decimal Price { get; set; }
}

public class Product
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public int? Margin { get; set; }
}

public class Club
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public List<Customer> Members { get; set; } = [];
}

public class Ticket
{
    public int Id { get; set; }

    public string Subject { get; set; } = "";

    public int? CustomerId { get; set; }

    public Customer? Customer { get; set; }

    public bool IsArchived { get; set; }
}

public class MoveForm
{
    [Required]
    public string City { get; set; } = "";
}

public static class Office
{
    public static Site<OfficeDb> Start(
        string engine = Database.Sqlite, Action<AdminBuilder>? configure = null, SiteSettings? settings = null) =>
        new Site<OfficeDb>(engine, configure ?? (admin => OfficeDb.Totalled(admin)), settings).Change(db => db.Fill());

    /// <summary>With scopes, imports and a history.</summary>
    public static Site<DurableDb> StartFull(
        string engine = Database.Sqlite, Action<AdminBuilder>? configure = null, SiteSettings? settings = null)
    {
        void Configure(AdminBuilder admin)
        {
            OfficeDb.Totalled(admin).Importable().WithHistory()
                .Resource<Customer>(customers => customers
                    .Scope(http => customer => http.User.IsInRole("Managers") || customer.Rep == OfficeDb.RepOf(http)))
                .Resource<Product>(products => products.Field(product => product.Margin, field => field.VisibleTo("Managers")));
            configure?.Invoke(admin);
        }

        var site = new Site<DurableDb>(engine, Configure, settings);
        return settings?.Database is null ? site.Change(db => db.Fill()) : site;
    }
}
