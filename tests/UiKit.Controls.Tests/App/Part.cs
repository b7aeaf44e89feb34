using Microsoft.EntityFrameworkCore;

namespace UiKit.Controls.Tests.App;

/// <summary>A row to page through. Its bin is one of three, so sorting by that leaves many ties.</summary>
public sealed record Part(int Id, int Bin)
{
    public static readonly TableSource<Part> Source = TableSource.KeyedBy((Part part) => part.Id)
        .SortBy("id", part => part.Id)
        .SortBy("bin", part => part.Bin, descending: true)
        .WithPageSize(10, largest: 20);

    public static IQueryable<Part> All => Enumerable.Range(1, 95).Select(id => new Part(id, id % 3)).AsQueryable();
}

public sealed class PartsDb(DbContextOptions options) : DbContext(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Part>();
}
