using System.Collections.Concurrent;

namespace Company.NewApp.Models;

/// <summary>Sample data, in memory until the app stops. A DbSet can take the place of <see cref="All"/>.</summary>
public class ProductStore
{
    private readonly ConcurrentDictionary<int, Product> _products = new();
    private int _lastId;

    public ProductStore()
    {
        Add(new() { Name = "Standing desk", Category = Category.Furniture, Price = 549, InStock = true });
        Add(new() { Name = "Desk lamp", Category = Category.Lighting, Price = 49.5m, InStock = true });
        Add(new() { Name = "Filing cabinet", Category = Category.Storage, Price = 175 });
    }

    public IQueryable<Product> All => _products.Values.AsQueryable();

    public Product? Find(int id) => _products.GetValueOrDefault(id);

    public void Add(Product product)
    {
        product.Id = Interlocked.Increment(ref _lastId);
        Save(product);
    }

    public void Save(Product product) => _products[product.Id] = product;

    public void Remove(int id) => _products.TryRemove(id, out _);
}
