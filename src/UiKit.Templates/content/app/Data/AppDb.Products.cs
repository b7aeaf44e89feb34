using Company.NewApp.Models;
using Microsoft.EntityFrameworkCore;

namespace Company.NewApp.Data;

public partial class AppDb
{
    public DbSet<Product> Products => Set<Product>();

    partial void AddSampleProducts() => Products.AddRange(
        new() { Name = "Standing desk", Category = ProductKind.Furniture, Price = 549, InStock = true },
        new() { Name = "Desk lamp", Category = ProductKind.Lighting, Price = 49.5m, InStock = true },
        new() { Name = "Filing cabinet", Category = ProductKind.Storage, Price = 175 });
}
