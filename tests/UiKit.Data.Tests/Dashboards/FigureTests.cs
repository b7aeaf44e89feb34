using System.Globalization;
using UiKit.Widgets;

namespace UiKit.Data.Tests.Dashboards;

/// <summary>Compares each widget with LINQ to Objects, which converts each row's own time and knows no boundaries.</summary>
public class FigureTests
{
    private static readonly CultureInfo English = CultureInfo.GetCultureInfo("en-US");

    /// <summary>Each has a clock change in its range: at midnight, of half an hour, twice over midnight, and of a whole day.</summary>
    private static readonly (string Zone, DateOnly First, DateOnly Last)[] Periods =
    [
        ("UTC", new(2024, 1, 15), new(2024, 3, 2)),
        ("Europe/Berlin", new(2025, 3, 1), new(2025, 4, 30)),
        ("America/Los_Angeles", new(2025, 10, 20), new(2025, 11, 10)),
        ("America/Santiago", new(2025, 8, 28), new(2025, 9, 12)),
        ("Australia/Lord_Howe", new(2025, 9, 29), new(2025, 10, 8)),
        ("America/Havana", new(2025, 10, 28), new(2025, 11, 5)),
        ("Asia/Kathmandu", new(2025, 12, 25), new(2026, 1, 3)),
        ("Pacific/Apia", new(2011, 12, 26), new(2012, 1, 3)),
    ];

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Days_weeks_and_months_are_the_users_across_time_zones_and_clock_changes(string engine)
    {
        var sales = Generate();
        using var store = new Store(engine, options => new SalesDb(options), sales);
        using var db = engine == Store.Memory ? null : new SalesDb(store.Options);
        var live = sales.FindAll(sale => !sale.IsVoid);
        var revenue = Measure.Of(db?.Sales ?? live.AsQueryable()).Sum(sale => sale.Total).AsMoney();
        foreach (var (name, first, last) in Periods)
        {
            var zone = TimeZoneInfo.FindSystemTimeZoneById(name);
            DateOnly? Local(DateTime? utc) => utc is { } time ? DateOnly.FromDateTime(TimeZoneInfo.ConvertTimeFromUtc(time, zone)) : null;
            List<(Measure Measure, Func<Sale, DateOnly?> DayOf)> dates =
            [
                (revenue.Over(sale => sale.At), sale => Local(sale.At)),
                (revenue.Over(sale => sale.Plain), sale => Local(sale.Plain)),
                (revenue.Over(sale => sale.Plain).WithoutTimeZone(), sale => sale.Plain is { } time ? DateOnly.FromDateTime(time) : null),
                (revenue.Over(sale => sale.Day), sale => sale.Day),
            ];
            if (engine != Store.Sqlite) dates.Add((revenue.Over(sale => sale.Offset), sale => Local(sale.Offset.UtcDateTime)));

            var shown = await new Board($"period.from={first:yyyy-MM-dd}&period.until={last:yyyy-MM-dd}", name).ShowAsync(
            [
                .. dates.SelectMany(date => (UiComponent[])
                [
                    new Trend { Title = "T", Measure = date.Measure, Interval = TrendInterval.Day },
                    new Trend { Title = "T", Measure = date.Measure, Interval = TrendInterval.Week },
                    new Trend { Title = "T", Measure = date.Measure, Interval = TrendInterval.Month },
                    new Metric { Title = "T", Measure = date.Measure },
                ]),
            ]);

            var days = Enumerable.Range(first.DayNumber, last.DayNumber - first.DayNumber + 1).Select(DateOnly.FromDayNumber).ToList();
            foreach (var ((_, dayOf), widgets) in dates.Zip(shown.Chunk(4)))
            {
                var byDay = live.ToLookup(dayOf, sale => sale.Total);
                string Sum(IEnumerable<DateOnly> some) => some.Sum(day => byDay[day].Sum()).ToString("C", English);
                string[] Figures(int place) => [.. Board.FiguresIn(widgets[place]).Select(row => row.Split('=')[1])];
                Assert.Equal(days.Select(day => $"{day.ToString("MMM d", English)}={Sum([day])}"), Board.FiguresIn(widgets[0]));
                Assert.Equal(days.GroupBy(day => day.AddDays(-(int)day.DayOfWeek)).Select(Sum), Figures(1));
                Assert.Equal(days.GroupBy(day => day.Month).Select(Sum), Figures(2));
                Assert.Equal(Sum(days), widgets[3].QuerySelector("[data-slot=value]")!.TextContent);

                var before = name == "Europe/Berlin" ? days.Take(59).Select(day => day.AddDays(-59)) : days.Select(day => day.AddDays(-days.Count));
                Assert.Contains("Period before: " + Sum(before), widgets[3].TextContent);
            }
        }

        Assert.All(store.Commands, sql => Assert.Matches(@"(?i)sum\(", sql));
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task Categories_have_the_counts_sums_and_averages_of_every_kind_of_number(string engine)
    {
        var sales = Generate();
        using var store = new Store(engine, options => new SalesDb(options), sales);
        using var db = engine == Store.Memory ? null : new SalesDb(store.Options);
        var live = sales.FindAll(sale => !sale.IsVoid);
        var all = Measure.Of(db?.Sales ?? live.AsQueryable()).Over(sale => sale.At);
        (Measure<Sale> Measure, Func<IEnumerable<Sale>, decimal> Of)[] figures =
        [
            (all, some => some.Count()),
            (all.Sum(sale => sale.Total), some => some.Sum(sale => sale.Total)),
            (all.Sum(sale => sale.Fee), some => some.Sum(sale => sale.Fee)),
            (all.Sum(sale => sale.Units), some => some.Sum(sale => sale.Units ?? 0)),
            (all.Sum(sale => sale.Weight), some => (decimal)some.Sum(sale => sale.Weight)),
            (all.Sum(sale => sale.Total * (sale.Units ?? 0)), some => some.Sum(sale => sale.Total * (sale.Units ?? 0))),
            (all.Average(sale => sale.Total), some => some.Average(sale => sale.Total)),
            (all.Average(sale => sale.Fee), some => some.Average(sale => sale.Fee)),
            (all.Average(sale => sale.Units), some => some.Average(sale => (decimal?)sale.Units) ?? 0),
        ];
        foreach (var (measure, of) in figures)
        {
            static string Text(decimal figure) => figure.ToString("#,0.##", English);
            IEnumerable<(string Name, decimal Figure)> Expected<TKey>(Func<Sale, TKey> key, Func<Sale, string?> name) => live
                .GroupBy(key).Select(same => (name(same.First()) ?? "Not set", of(same))).OrderByDescending(each => each.Item2);
            void AssertListed(IEnumerable<(string Name, decimal Figure)> expected, AngleSharp.Dom.IElement widget)
            {
                // Equal figures may come in either order.
                Assert.Equal(expected.Select(each => Text(each.Figure)), Board.FiguresIn(widget).Select(row => row.Split('=')[1]));
                Assert.Equal(expected.Select(each => $"{each.Name}={Text(each.Figure)}").Order(), Board.FiguresIn(widget).Order());
            }

            var shown = await new Board("period=all-time").ShowAsync(
                new Ranking { Title = "T", Take = 50, Measure = measure.By(sale => sale.Buyer!.Country) },
                new Ranking { Title = "T", Take = 50, LowestFirst = true, Measure = measure.By(sale => sale.BuyerId, sale => sale.Buyer!.Name) },
                new Ranking { Title = "T", Measure = measure.By(sale => sale.Channel) },
                new Metric { Title = "T", Measure = measure.Where(sale => sale.Id % 50 == 0) });
            AssertListed(Expected(sale => sale.Buyer?.Country, sale => sale.Buyer?.Country), shown[0]);
            AssertListed(Expected(sale => sale.Buyer, sale => sale.Buyer?.Name).Reverse(), shown[1]);
            AssertListed(Expected(sale => sale.Channel, sale => sale.Channel == SaleChannel.Shop ? "In the shop" : "Web"), shown[2]);
            Assert.Equal(Text(of(live.Where(sale => sale.Id % 50 == 0))), shown[3].QuerySelector("[data-slot=value]")!.TextContent);
        }
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task The_rest_are_added_up_as_other_and_all_time_runs_from_the_first_row_to_the_last(string engine)
    {
        var sales = Generate();
        using var store = new Store(engine, options => new SalesDb(options), sales);
        using var db = engine == Store.Memory ? null : new SalesDb(store.Options);
        var live = sales.FindAll(sale => !sale.IsVoid);
        var revenue = Measure.Of(db?.Sales ?? live.AsQueryable()).Over(sale => sale.At).Sum(sale => sale.Total).AsMoney();
        var none = revenue.Where(sale => sale.Id < 0);
        var shown = await new Board("period=all-time").ShowAsync(
            new Breakdown { Title = "T", Take = 2, Measure = revenue.By(sale => sale.Buyer!.Country) },
            new Breakdown { Title = "T", Take = 3, Measure = revenue.By(sale => sale.Id) },
            new Trend { Title = "T", Measure = revenue },
            new Trend { Title = "T", Measure = none },
            new Metric { Title = "T", Measure = none.Average(sale => sale.Total) },
            new Ranking { Title = "T", Measure = none.By(sale => sale.Channel) });

        static string Money(IEnumerable<decimal> amounts) => amounts.Sum().ToString("C", English);
        var byCountry = live.GroupBy(sale => sale.Buyer?.Country).Select(same => same.Sum(sale => sale.Total)).OrderDescending();
        Assert.Equal("Other=" + Money(byCountry.Skip(2)), Board.FiguresIn(shown[0])[2]);
        Assert.InRange(live.Count, 1001, int.MaxValue);
        Assert.Equal("Other=" + Money(live.Select(sale => sale.Total).OrderDescending().Skip(3)), Board.FiguresIn(shown[1])[3]);
        Assert.Equal(
            Enumerable.Range(2011, 16).Select(year => $"{year}={Money(live.Where(sale => sale.At.Year == year).Select(sale => sale.Total))}"),
            Board.FiguresIn(shown[2]));
        Assert.Contains("No data yet", shown[3].TextContent);
        Assert.Equal("—", shown[4].QuerySelector("[data-slot=value]")!.TextContent);
        Assert.Contains("No data yet", shown[5].TextContent);
    }

    [Theory]
    [MemberData(nameof(Store.Databases), MemberType = typeof(Store))]
    public async Task A_projection_a_subquery_and_four_hundred_steps_are_translated(string engine)
    {
        var sales = Generate();
        using var store = new Store(engine, options => new SalesDb(options), sales);
        using var db = new SalesDb(store.Options);
        var live = sales.FindAll(sale => !sale.IsVoid);
        var projected = Measure.Of(db.Sales.Select(sale => new { When = sale.Plain, Amount = sale.Total })).Over(row => row.When).Sum(row => row.Amount);
        var buyers = Measure.Of(db.Set<SaleBuyer>()).Sum(buyer => buyer.Sales.Count).By(buyer => buyer.Country);
        var shown = await new Board("period.from=2025-01-01&period.until=2026-02-04").ShowAsync(
            new Trend { Title = "T", Interval = TrendInterval.Day, Measure = projected }, new Ranking { Title = "T", Measure = buyers });

        var days = Board.FiguresIn(shown[0]);
        Assert.Equal(400, days.Length);
        Assert.Equal(live.Where(sale => sale.Plain?.Year >= 2025).Sum(sale => sale.Total), days.Sum(row => decimal.Parse(row.Split('=')[1], English)));
        Assert.Contains($"Peru={live.Count(sale => sale.Buyer?.Country == "Peru")}", Board.FiguresIn(shown[1]));
    }

    /// <summary>Most are on a quarter of an hour or a second before it, where the boundaries are.</summary>
    private static List<Sale> Generate()
    {
        var dice = new Random(Seeds.First(1).Single());
        string?[] countries = ["Peru", "Côte d'Ivoire", "<b>Japan", null];
        SaleBuyer?[] buyers = [null, .. Enumerable.Range(1, 9).Select(id => new SaleBuyer { Id = id, Name = $"Buyer {id / 2}", Country = countries[id % 4] })];
        var times =
            from period in Periods
            let zone = TimeZoneInfo.FindSystemTimeZoneById(period.Zone)
            from day in Enumerable.Range(period.First.DayNumber - 12, period.Last.DayNumber - period.First.DayNumber + 15)
            let midnight = DateOnly.FromDayNumber(day).ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)
            where day % 7 != 3
            from quarters in (int[])[-4, -2, 0, 2, 4, dice.Next(96)]
            select (midnight - zone.GetUtcOffset(midnight)).AddMinutes(15 * quarters).AddSeconds(-dice.Next(2));
        return
        [
            .. times.Select((time, place) => new Sale
            {
                Id = place + 1,
                At = time,
                Plain = dice.Next(10) == 0 ? null : DateTime.SpecifyKind(time, DateTimeKind.Unspecified),
                Offset = time,
                Day = DateOnly.FromDateTime(time),
                Total = dice.Next(-500, 9000) / 100m,
                Fee = dice.Next(100, 999) / 100m,
                Units = dice.Next(5) == 0 ? null : dice.Next(1, 9),
                Weight = dice.Next(1, 400) / 4.0,
                Channel = (SaleChannel)dice.Next(2),
                IsVoid = dice.Next(20) == 0,
                Buyer = dice.OneOf(buyers),
            }).Select(sale => { sale.BuyerId = sale.Buyer?.Id; return sale; }),
        ];
    }
}
