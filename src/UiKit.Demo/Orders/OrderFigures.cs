using Microsoft.EntityFrameworkCore;

namespace UiKit.Demo.Orders;

/// <summary>The last seven days beside the seven before, without canceled orders.</summary>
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
