using System.Globalization;
using Microsoft.EntityFrameworkCore;
using UiKit.Controls;

namespace UiKit.Demo.Orders;

/// <summary>All that the list page shows.</summary>
public sealed record OrderList(OrderFilter Filter, TablePage<OrderRow> Page, OrderFigures Figures)
{
    private static readonly TableSource<Order> Source = TableSource.KeyedBy((Order order) => order.Id)
        .SortBy("placed", order => order.PlacedAt, descending: true)
        .SortBy("number", order => order.Id, descending: true)
        .SortBy("customer", order => order.Customer.Name)
        .SortBy("status", order => order.Status)
        .SortBy("total", order => order.TotalCents, descending: true)
        .WithPageSize(10);

    public static async Task<OrderList> ReadAsync(OrdersDb db, OrderFilter filter, HttpRequest request)
    {
        var page = await Source.ReadAsync(
            await filter.ApplyAsync(db),
            request,
            order => new OrderRow(
                order.Id, order.Customer.Name, order.Status, order.PlacedAt, order.TotalCents, order.Version));
        return new(filter, page, await OrderFigures.ReadAsync(db));
    }
}

public sealed record OrderRow(
    int Id, string Customer, OrderStatus Status, DateTime PlacedAt, long TotalCents, int Version);

public sealed record OrderFilter(string? Q, OrderStatus? Status, DateOnly? From, DateOnly? To)
{
    private const int FewCustomers = 10;

    public bool HasDates => From is not null || To is not null;

    public bool IsOn => !string.IsNullOrWhiteSpace(Q) || Status is not null || HasDates;

    public async Task<IQueryable<Order>> ApplyAsync(OrdersDb db)
    {
        IQueryable<Order> orders = db.Orders;
        if (Status is { } status) orders = orders.Where(order => order.Status == status);
        if (From?.ToDateTime(TimeOnly.MinValue) is { } start) orders = orders.Where(order => order.PlacedAt >= start);
        if (To?.ToDateTime(TimeOnly.MaxValue) is { } end) orders = orders.Where(order => order.PlacedAt <= end);
        if (string.IsNullOrWhiteSpace(Q)) return orders;
        if (int.TryParse(Q.Trim().TrimStart('#'), CultureInfo.InvariantCulture, out var id))
        {
            return orders.Where(order => order.Id == id);
        }

        var customers = db.CustomersNamed(Q).Select(customer => customer.Id);
        if (await customers.CountAsync() <= FewCustomers)
        {
            return orders.Where(order => customers.Contains(order.CustomerId));
        }

        // By the customers' index, SQLite would fetch and sort most of the table.
        // "+ 0" has it walk the sort's index until the page is full.
        return orders.Where(order => customers.Contains(order.CustomerId + 0));
    }
}

/// <summary>The last seven days beside the seven before, without cancelled orders.</summary>
public sealed record OrderFigures(Takings Now, Takings Before, int Pending)
{
    public static async Task<OrderFigures> ReadAsync(OrdersDb db)
    {
        var now = DateTime.UtcNow;
        return new(
            await TakingsAsync(db, now.AddDays(-7), now),
            await TakingsAsync(db, now.AddDays(-14), now.AddDays(-7)),
            await db.Orders.CountAsync(order => order.Status == OrderStatus.Pending));
    }

    public double Change(Func<Takings, double> figure) => (figure(Now) / figure(Before)) - 1;

    private static async Task<Takings> TakingsAsync(OrdersDb db, DateTime start, DateTime end)
    {
        var orders = db.Orders
            .Where(order => order.PlacedAt > start && order.PlacedAt <= end)
            .Where(order => order.Status != OrderStatus.Cancelled);
        return new(await orders.CountAsync(), await orders.SumAsync(order => order.TotalCents));
    }
}

public sealed record Takings(int Count, long Cents)
{
    public long MeanCents => Count == 0 ? 0 : Cents / Count;
}
