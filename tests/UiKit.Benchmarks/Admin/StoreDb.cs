using System.ComponentModel.DataAnnotations;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Benchmarks.Admin;

/// <summary>Sales that each refer to a buyer and to an article.</summary>
public class StoreDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Buyer> Buyers => Set<Buyer>();

    public DbSet<Article> Articles => Set<Article>();

    public DbSet<Sale> Sales => Set<Sale>();

    /// <summary>In memory, for as long as the connection is open. Article 1 has a tenth of the sales.</summary>
    public static SqliteConnection Fill(int rows)
    {
        var connection = new SqliteConnection($"Data Source={Guid.NewGuid():N};Mode=Memory;Cache=Shared");
        connection.Open();
        using var db = new DurableDb(new DbContextOptionsBuilder().UseSqlite(connection).Options);
        db.Database.EnsureCreated();
        db.Database.ExecuteSql($"""
            WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < {rows})
            INSERT INTO Buyers (Id, Name) SELECT n, 'Buyer ' || n FROM numbers;
            INSERT INTO Articles (Id, Name) SELECT Id, 'Article ' || Id FROM Buyers WHERE Id <= 10;
            INSERT INTO Sales (Name, BuyerId, ArticleId, Date, Quantity) SELECT 'Sale ' || Id, Id, Id % 10 + 1, '2026-12-01', Id % 7 FROM Buyers;
            """);
        return connection;
    }
}

/// <summary>The same with the admin's own tables.</summary>
public class DurableDb(DbContextOptions options) : StoreDb(options)
{
    protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.AddUiKitAdminTables();
}

/// <summary>The same with 200 more entity types, each of which refers to a buyer.</summary>
public class LargeDb(DbContextOptions options) : StoreDb(options)
{
    private static readonly Type[] Markers =
    [
        typeof(int), typeof(long), typeof(short), typeof(byte), typeof(bool), typeof(char), typeof(string), typeof(float),
        typeof(double), typeof(decimal), typeof(Guid), typeof(Uri), typeof(DateOnly), typeof(TimeOnly), typeof(DateTime),
    ];

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var types = Markers.SelectMany(_ => Markers, (first, second) =>
            typeof(Thing<,>).MakeGenericType(first, second));
        foreach (var type in types.Take(200)) modelBuilder.Entity(type);
    }

    public class Thing<TFirst, TSecond>
    {
        public int Id { get; set; }

        public string Name { get; set; } = "";

        public DateOnly Date { get; set; }

        public Buyer? Buyer { get; set; }
    }
}

public class Buyer
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

public class Article
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

public class SaleForm
{
    [MaxLength(40)]
    public string Name { get; set; } = "";

    public int BuyerId { get; set; }

    public int ArticleId { get; set; }

    public DateOnly Date { get; set; }

    public int Quantity { get; set; }
}

public class Sale : SaleForm
{
    public int Id { get; set; }

    public Buyer Buyer { get; set; } = null!;

    public Article Article { get; set; } = null!;
}
