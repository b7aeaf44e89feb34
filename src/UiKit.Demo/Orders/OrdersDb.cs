using Microsoft.EntityFrameworkCore;

namespace UiKit.Demo.Orders;

public sealed class OrdersDb(DbContextOptions<OrdersDb> options) : DbContext(options)
{
    public DbSet<Order> Orders => Set<Order>();

    public DbSet<Customer> Customers => Set<Customer>();

    /// <summary>The customers whose names hold some text, in which % and _ are only themselves.</summary>
    public IQueryable<Customer> CustomersNamed(string? text)
    {
        static string Escape(char letter) => letter is '%' or '_' or '\\' ? $"\\{letter}" : $"{letter}";
        var escaped = string.Concat((text ?? "").Trim().Take(100).Select(Escape));
        var pattern = $"%{escaped}%";
        return Customers.Where(customer => EF.Functions.Like(customer.Name, pattern, "\\"));
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Customer>().HasIndex(customer => customer.Name).IsUnique();
        var orders = modelBuilder.Entity<Order>();
        orders.HasOne(order => order.Attachment).WithOne().HasForeignKey<Attachment>(file => file.OrderId);
        orders.HasIndex(order => order.SubmissionId).IsUnique().HasFilter("SubmissionId IS NOT NULL");

        // SQLite ends each index with the key, so these serve the list's sorts whole,
        // with and without its status filter.
        orders.HasIndex(order => order.PlacedAt);
        orders.HasIndex(order => order.TotalCents);
        orders.HasIndex(order => order.Status);
        orders.HasIndex(order => new { order.Status, order.PlacedAt });
        orders.HasIndex(order => new { order.Status, order.TotalCents });
        orders.HasIndex(order => new { order.Status, order.CustomerId });
    }
}
