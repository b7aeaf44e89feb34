using System.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UiKit.Demo.Orders;

namespace UiKit.Benchmarks;

/// <summary>The demo's own grid on a million orders in SQLite.</summary>
internal static class Million
{
    private const int Count = 1_000_000;
    private const int Rounds = 5;

    public static async Task PrintAsync()
    {
        await using var connection = new SqliteConnection($"Data Source={Path.GetTempFileName()};Pooling=false");
        await connection.OpenAsync();
        await using var db = new OrdersDb(new DbContextOptionsBuilder<OrdersDb>().UseSqlite(connection).Options);
        SampleOrders.Fill(connection, db.Database.GenerateCreateScript(), Count);

        await CompareAsync("CSV of a million orders", () => ReadAsync(db, "?export=csv", Stream.Null), "a bare loop", () => LoopAsync(db));
        await CompareAsync("the last page of a million orders", () => ReadAsync(db, $"?page={Count}"), "the first", () => ReadAsync(db, ""));

        await using var watch = new MemoryWatch();
        await ReadAsync(db, "?export=csv", watch);
        var (early, most) = (watch.Samples[0] / 1e6, watch.Samples.Max() / 1e6);
        Console.WriteLine(
            $"| live memory in that export | at most {most:F1} MB | after its first 2 MB: {early:F1} MB | | no growth: {Report.Verdict(most < early + 1)} |");
        await db.Database.EnsureDeletedAsync();
    }

    private static async Task ReadAsync(OrdersDb db, string query, Stream? file = null)
    {
        var http = new DefaultHttpContext { RequestServices = Pages.Hosts.Kit.App.Services, Request = { QueryString = new(query) } };
        var page = await OrderList.Orders.ReadAsync(db.Orders, http.Request);
        if (file is null) return;
        http.Response.Body = file;
        await page.Download!.ExecuteResultAsync(new ActionContext(http, new(), new()));
    }

    private static async Task LoopAsync(OrdersDb db)
    {
        var rows = db.Orders.OrderByDescending(order => order.PlacedAt).ThenByDescending(order => order.Id)
            .Select(order => new { order.Id, order.Customer.Name, order.Status, order.PlacedAt, order.TotalCents });
        await foreach (var row in rows.AsAsyncEnumerable()) GC.KeepAlive(row);
    }

    private static async Task CompareAsync(string work, Func<Task> kit, string name, Func<Task> baseline)
    {
        static async Task<double> TimeAsync(Func<Task> run)
        {
            var start = Stopwatch.GetTimestamp();
            await run();
            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        var rounds = new List<(double Kit, double Baseline)>();
        for (var round = 0; round <= Rounds; round++) rounds.Add((await TimeAsync(kit), await TimeAsync(baseline)));
        rounds.RemoveAt(0);
        var ratios = rounds.Select(round => round.Kit / round.Baseline).Order().ToList();
        double Median(Func<(double Kit, double Baseline), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
        Console.WriteLine(
            $"| {work} | {Median(round => round.Kit):N0} ms | {name}: {Median(round => round.Baseline):N0} ms "
            + $"| {ratios[Rounds / 2]:F2}× the time ({ratios[0]:F2}–{ratios[^1]:F2}) | at most 2×: {Report.Verdict(ratios[Rounds / 2] <= 2)} |");
    }

    /// <summary>Keeps nothing, and notes the process's live memory after every 2 MB.</summary>
    private sealed class MemoryWatch : MemoryStream
    {
        private long _written;

        public List<long> Samples { get; } = [];

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            _written += buffer.Length;
            if (_written / 2_000_000 > Samples.Count) Samples.Add(GC.GetTotalMemory(forceFullCollection: true));
            return ValueTask.CompletedTask;
        }
    }
}
