using System.Text.RegularExpressions;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Demo.Shop;

/// <summary>
/// The file shop.db, beside the orders. It is made up whenever it is missing, so deleting it resets /admin.
/// </summary>
public sealed class SampleShop(IConfiguration settings, IHostEnvironment environment)
{
    private static readonly string[] Places =
    [
        "Alder",
        "Birch",
        "Cedar",
        "Dune",
        "Fern",
        "Granite",
        "Juniper",
        "Kestrel",
    ];
    private static readonly string[] Trades = ["Architects", "Bakery", "Clinic", "Cycles", "Studio"];
    private static readonly string[] Cities =
    [
        "Austin",
        "Boston",
        "Chicago",
        "Denver",
        "Portland",
        "Raleigh",
        "Seattle",
    ];
    private static readonly string[] Finishes = ["oak", "walnut", "white", "black"];

    private static readonly (string Name, string Category, decimal Price)[] Goods =
    [
        ("Standing desk", "Desks", 549), ("Corner desk", "Desks", 429), ("Task chair", "Chairs", 289),
        ("Stool", "Chairs", 79.9m), ("Bookshelf", "Storage", 210), ("Filing cabinet", "Storage", 175),
        ("Desk lamp", "Lighting", 49.5m), ("Floor lamp", "Lighting", 119),
    ];

    private readonly string _file =
        Path.Combine(
            Path.GetDirectoryName(Path.GetFullPath(settings["Orders:File"]!, environment.ContentRootPath))!, "shop.db");

    private readonly Lock _creating = new();
    private bool _hasAllTables;

    /// <summary>A connection string, once the file is there.</summary>
    public string Open()
    {
        lock (_creating)
        {
            if (!File.Exists(_file)) Create();
            else if (!_hasAllTables) AddMissingTables();
            _hasAllTables = true;
        }

        return ConnectionTo(_file);
    }

    private static string ConnectionTo(string file) =>
        new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }.ToString();

    private static List<Product> MakeProducts(Random dice)
    {
        var furniture = new Category { Name = "Furniture" };
        var categories = Goods.Select(good => good.Category).Distinct()
            .ToDictionary(name => name, name =>
                new Category { Name = name, Parent = name == "Lighting" ? null : furniture });
        Supplier[] suppliers = [.. Places[..3].Select(place => new Supplier { Name = place + " Works" })];
        Tag[] tags = [new() { Name = "Bestseller" }, new() { Name = "Flat pack" }, new() { Name = "Recycled" }];

        List<Product> products = [];
        foreach (var ((name, category, price), finish) in Goods.SelectMany(_ => Finishes, (good, finish) =>
            (good, finish)))
        {
            products.Add(new()
            {
                Name = $"{name}, {finish}",
                Sku = $"SH-{1001 + products.Count}",
                Category = categories[category],
                Supplier = suppliers.ElementAtOrDefault(dice.Next(4)),
                Price = price,
                Stock = dice.Next(60),
                Picture = SamplePictures.Of(name, finish),
                Description = $"<p>A <strong>{name.ToLowerInvariant()}</strong> in {finish}, made for daily use.</p>"
                    + "<h2>In the box</h2><ul><li><p>All parts and tools</p></li><li><p>A five-year warranty</p></li></ul>",
            });
            products[^1].Tags.AddRange(tags.Where(_ => dice.Next(3) == 0));
        }

        return products;
    }

    private static Invoice MakeInvoice(int daysAgo, Client customer, List<Product> products, Random dice)
    {
        var status = daysAgo < 3
            ? InvoiceStatus.Draft
            : dice.Next(daysAgo) < 12 ? InvoiceStatus.Sent : InvoiceStatus.Paid;
        var invoice = new Invoice { Customer = customer, Status = status };
        invoice.Date = invoice.Date.AddDays(-daysAgo);
        foreach (var product in dice.GetItems([.. products], dice.Next(1, 4)).Distinct())
        {
            invoice.Lines.Add(new() { Product = product, Quantity = dice.Next(1, 7), UnitPrice = product.Price });
        }

        invoice.Total = invoice.Lines.Sum(line => line.Quantity * line.UnitPrice);
        return invoice;
    }

    private static ShopDb ContextFor(string file) =>
        new(new DbContextOptionsBuilder<ShopDb>().UseSqlite(ConnectionTo(file)).Options);

    /// <summary>The file may be from before the model had one of its tables, or its pictures.</summary>
    private void AddMissingTables()
    {
        using var db = ContextFor(_file);
        var script = Regex.Replace(db.Database.GenerateCreateScript(), "CREATE (TABLE|(UNIQUE )?INDEX)", "$0 IF NOT EXISTS");
        db.Database.ExecuteSqlRaw(script);
        var columns = db.Database.SqlQuery<string>($"SELECT name AS Value FROM pragma_table_info('Products')");
        if (!columns.Contains("Picture")) db.Database.ExecuteSql($"ALTER TABLE Products ADD Picture BLOB");
    }

    /// <summary>
    /// It is filled under another name, so that a start which is cut short leaves no half of a database.
    /// </summary>
    private void Create()
    {
        var (draft, dice) = (_file + ".new", new Random(1));
        foreach (var leftover in new[] { draft, draft + "-wal", _file + "-wal", _file + "-shm" }) File.Delete(leftover);

        using (var db = ContextFor(draft))
        {
            db.Database.EnsureCreated();
            var products = MakeProducts(dice);
            Client[] customers =
            [
                .. from place in Places
                   from trade in Trades
                   select new Client
                   {
                       Name = $"{place} {trade}",
                       Email = $"accounts@{place}-{trade}.example".ToLowerInvariant(),
                       Address = new()
                       {
                           Street = $"{dice.Next(1, 200)} Main Street",
                           City = Cities[dice.Next(Cities.Length)],
                       },
                   },
            ];
            db.AddRange([.. products, .. customers]);
            for (var daysAgo = 199; daysAgo >= 0; daysAgo--)
            {
                db.Add(MakeInvoice(daysAgo, customers[dice.Next(customers.Length)], products, dice));
            }

            db.SaveChanges();
        }

        File.Move(draft, _file, overwrite: true);
    }
}
