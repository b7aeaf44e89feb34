using System.Data.Common;
using System.IO.Compression;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using UiKit.Demo.Orders;
using UiKit.RichText;
using UiKit.Widgets;
using static UiKit.Benchmarks.Admin.Comparison;

namespace UiKit.Benchmarks;

/// <summary>Each widget over the demo's orders in SQLite, beside the query that a developer would write for it.</summary>
internal static class WidgetReport
{
    public const string Argument = "--widgets";

    /// <summary>The orders are of the last two years, so this period and the one before hold them all.</summary>
    private static readonly DateTime End = DateTime.UtcNow.Date.AddDays(1), Middle = End.AddDays(-366), Start = Middle.AddDays(-366);

    public static async Task PrintAsync()
    {
        var builder = WebApplication.CreateBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddUiKitWidgets();
        await using var app = builder.Build();
        var renderer = app.Services.GetRequiredService<UiRenderer>();

        await using OrdersDb large = Create(1_000_000), small = Create(100_000);
        foreach (var (work, smallWork) in WorkOn(large).Zip(WorkOn(small)))
        {
            Task RenderAsync(WidgetComponent widget) => renderer.RenderAsync(
                new Dashboard { HidePicker = true, ThrowOnError = true, Content = widget },
                http => http.Request.QueryString = new($"?period.from={work.From:yyyy-MM-dd}&period.until={End.AddDays(-1):yyyy-MM-dd}"));
            await CompareAsync(work.Name, () => RenderAsync(work.Widget), "by hand", work.ByHand, 1.2, times: 1, showsBytes: false);

            var (most, least) = (await AllocatedAsync(() => RenderAsync(work.Widget)), await AllocatedAsync(() => RenderAsync(smallWork.Widget)));
            Console.WriteLine(
                $"| its allocations | {most / 1e3:N0} KB | at 100,000 rows: {least / 1e3:N0} KB | {most / least:F2}× "
                + $"| no growth: {Report.Verdict(most < least * 1.1)} |");
        }

        foreach (var db in (OrdersDb[])[large, small]) await db.Database.EnsureDeletedAsync();
        PrintTheEditorsSize();
    }

    private static Work[] WorkOn(OrdersDb db)
    {
        var revenue = Measure.Of(db.Orders).Over(order => order.PlacedAt).Sum(order => order.TotalCents).InCents();
        IQueryable<Order> Between(DateTime from, DateTime until) => db.Orders.Where(order => order.PlacedAt >= from && order.PlacedAt < until);
        async Task BothAsync(Func<IQueryable<Order>, Task> figure)
        {
            await figure(Between(Middle, End));
            await figure(Between(Start, Middle));
        }

        var all = Between(Start, End);
        return
        [
            new("a sum with its change", Middle, new Metric { Title = "T", Measure = revenue },
                () => BothAsync(orders => orders.SumAsync(order => order.TotalCents))),
            new("an average with its change", Middle, new Metric { Title = "T", Measure = revenue.Average(order => order.TotalCents) },
                () => BothAsync(orders => orders.AverageAsync(order => order.TotalCents))),
            new("a trend of 25 months", Start, new Trend { Title = "T", Measure = revenue, Interval = TrendInterval.Month },
                () => all.GroupBy(order => new { order.PlacedAt.Year, order.PlacedAt.Month })
                    .Select(month => new { month.Key, Sum = month.Sum(order => order.TotalCents) }).ToListAsync()),
            new("a trend of 366 days", Middle, new Trend { Title = "T", Measure = revenue, Interval = TrendInterval.Day },
                () => Between(Middle, End).GroupBy(order => order.PlacedAt.Date)
                    .Select(day => new { day.Key, Sum = day.Sum(order => order.TotalCents) }).ToListAsync()),
            new("a breakdown by a joined column", Start, new Breakdown { Title = "T", Measure = revenue.By(order => order.Customer.City) },
                () => all.GroupBy(order => order.Customer.City)
                    .Select(city => new { city.Key, Sum = city.Sum(order => order.TotalCents) }).OrderByDescending(city => city.Sum).ToListAsync()),
            new("a ranking of 500 customers", Start, new Ranking { Title = "T", Measure = revenue.By(order => order.CustomerId, order => order.Customer.Name) },
                () => all.GroupBy(order => new { order.CustomerId, order.Customer.Name })
                    .Select(each => new { each.Key, Sum = each.Sum(order => order.TotalCents) }).OrderByDescending(each => each.Sum).Take(7).ToListAsync()),
        ];
    }

    private static OrdersDb Create(int count)
    {
        var connection = new SqliteConnection($"Data Source={Path.GetTempFileName()};Pooling=false");
        connection.Open();
        var db = new OrdersDb(new DbContextOptionsBuilder<OrdersDb>().UseSqlite((DbConnection)connection, contextOwnsConnection: true).Options);
        SampleOrders.Fill(connection, db.Database.GenerateCreateScript(), count);
        return db;
    }

    /// <summary>The least of three runs, which leaves out compiling the query.</summary>
    private static async Task<double> AllocatedAsync(Func<Task> run)
    {
        var least = double.MaxValue;
        for (var round = 0; round < 3; round++)
        {
            var before = GC.GetTotalAllocatedBytes(precise: true);
            await run();
            least = Math.Min(least, GC.GetTotalAllocatedBytes(precise: true) - before);
        }

        return least;
    }

    private static void PrintTheEditorsSize()
    {
        var library = typeof(RichTextField).Assembly;
        double SizeIn(Func<Stream, Stream> compressor)
        {
            using var script = library.GetManifestResourceStream(library.GetManifestResourceNames().Single(name => name.EndsWith(".js", StringComparison.Ordinal)))!;
            var packed = new MemoryStream();
            using (var compressing = compressor(packed)) script.CopyTo(compressing);
            return packed.ToArray().Length / 1e3;
        }

        Console.WriteLine(
            $"| the editor's JavaScript | {SizeIn(stream => new BrotliStream(stream, CompressionLevel.SmallestSize)):F1} KB with Brotli, "
            + $"{SizeIn(stream => new GZipStream(stream, CompressionLevel.SmallestSize)):F1} KB with gzip | | | |");
    }

    private sealed record Work(string Name, DateTime From, WidgetComponent Widget, Func<Task> ByHand);
}
