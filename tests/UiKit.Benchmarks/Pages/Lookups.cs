using BenchmarkDotNet.Attributes;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UiKit.Data;
using UiKit.Demo.Orders;

namespace UiKit.Benchmarks;

/// <summary>Each operation reads and renders a page of 100,000 orders of as many customers, in SQLite.</summary>
public class Lookups
{
    private const int Chosen = 54_321;

    private static readonly OrdersDb Db = Fill();
    private static readonly Grid<Order> Plain = GridWith(_ => { });
    private static readonly Grid<Order> Searched = GridWith(column =>
        column.FilterableByLookup(order => order.CustomerId, _ => Db.Customers, customer => customer.Id, customer => customer.Name));

    private readonly OrdersDb _db = Db;

    [Benchmark]
    public Task WithoutLookup() => ShowAsync(Plain, _db.Orders, "");

    [Benchmark]
    public Task WithLookup() => ShowAsync(Searched, _db.Orders, "");

    [Benchmark]
    public Task OneCustomer() => ShowAsync(Plain, _db.Orders.Where(order => order.CustomerId == Chosen), "");

    [Benchmark]
    public Task OneChosen() => ShowAsync(Searched, _db.Orders, $"?customer={Chosen}");

    [Benchmark]
    public Task SearchCustomers() => ShowAsync(Searched, _db.Orders, "?ui-lookup=customer&q=5432");

    private static Grid<Order> GridWith(Action<GridColumn<Order, string>> filter) => Grid.KeyedBy((Order order) => order.Id)
        .Column(order => order.Id)
        .Column(order => order.Customer.Name, column => filter(column.Named("customer")))
        .Column(order => order.Status, column => column.Filterable())
        .Column(order => order.PlacedAt, column => column.Filterable())
        .Column(order => order.TotalCents, column => column.InCents());

    private static async Task ShowAsync(Grid<Order> grid, IQueryable<Order> orders, string query)
    {
        var http = new DefaultHttpContext { RequestServices = Pages.Hosts.Kit.App.Services, Request = { Method = "GET", QueryString = new(query) } };
        await Pages.Hosts.Kit.RenderAsync("FilteredGrid", await grid.ReadAsync(orders, http.Request));
    }

    private static OrdersDb Fill()
    {
        var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        var db = new OrdersDb(new DbContextOptionsBuilder<OrdersDb>().UseSqlite(connection).Options);
        db.Database.EnsureCreated();
        db.Database.ExecuteSqlRaw("""
            WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 100000)
            INSERT INTO Customers (Id, Name, Email, City) SELECT n, 'Customer ' || n, '', '' FROM numbers;
            INSERT INTO Orders (CustomerId, Status, PlacedAt, TotalCents, Version) SELECT Id, Id % 4, '2026-12-01 10:00:00', Id, 0 FROM Customers;
            """);
        return db;
    }
}
