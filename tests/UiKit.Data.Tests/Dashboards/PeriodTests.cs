using UiKit.Widgets;

namespace UiKit.Data.Tests.Dashboards;

public class PeriodTests
{
    /// <summary>One row for each day from 2023 to 2026, so that a count is a number of days.</summary>
    private static readonly Measure<DateOnly> Days =
        Measure.Of(Enumerable.Range(0, 1461).Select(new DateOnly(2023, 1, 1).AddDays).AsQueryable()).Over(day => day);

    [Theory]
    [InlineData("", "2026-03-18", "2/17/2026 – 3/18/2026", "1/18/2026 – 2/16/2026")]
    [InlineData("period=today", "2026-03-01", "3/1/2026", "2/28/2026")]
    [InlineData("period=last-7-days", "2026-01-03", "12/28/2025 – 1/3/2026", "12/21/2025 – 12/27/2025")]
    [InlineData("period=this-month", "2026-03-18", "3/1/2026 – 3/18/2026", "2/1/2026 – 2/18/2026")]
    [InlineData("period=this-month", "2026-03-30", "3/1/2026 – 3/30/2026", "2/1/2026 – 2/28/2026")]
    [InlineData("period=last-month", "2026-03-18", "2/1/2026 – 2/28/2026", "1/1/2026 – 1/31/2026")]
    [InlineData("period=this-quarter", "2026-05-02", "4/1/2026 – 5/2/2026", "1/1/2026 – 2/2/2026")]
    [InlineData("period=last-quarter", "2026-03-18", "10/1/2025 – 12/31/2025", "7/1/2025 – 9/30/2025")]
    [InlineData("period=this-year", "2024-02-29", "1/1/2024 – 2/29/2024", "1/1/2023 – 2/28/2023")]
    [InlineData("period=last-year", "2026-03-18", "1/1/2025 – 12/31/2025", "1/1/2024 – 12/31/2024")]
    [InlineData("period=last-12-months", "2026-03-18", "4/1/2025 – 3/18/2026", "4/1/2024 – 3/18/2025")]
    public async Task A_preset_ends_on_the_users_today_and_is_compared_with_as_much_of_the_period_before(string query, string today, string days, string before)
    {
        // It is still the day before in UTC.
        var board = new Board(query, "Asia/Tokyo", today + "T00:30:00+09:00");
        var html = await board.RenderAsync(new Dashboard { Content = new Metric { Title = "Days", Measure = Days } });
        Assert.Equal(days, html.Find("[data-slot=dates]").TextContent);
        Assert.Equal(before, html.Find("[data-ui=ui-metric] [title]").GetAttribute("title"));
    }

    [Theory]
    [InlineData("period=soon", "“soon” is not one of the choices.")]
    [InlineData("period=today&period=today", "is not one of the choices.")]
    [InlineData("period.from=2026-01-01", "Write a date such as 2026-03-31.")]
    [InlineData("period.from=1/2/2026&period.until=2026-02-30", "Write a date such as 2026-03-31.")]
    [InlineData("period.from=2026-02-01&period.until=2026-01-01", "The range ends before it starts.")]
    public async Task A_query_string_that_cannot_be_read_gets_a_message_and_the_default(string query, string message)
    {
        var html = await new Board(query).RenderAsync(
            new Dashboard { DefaultPeriod = PeriodPreset.Last7Days, Content = new Metric { Title = "Days", Measure = Days } });
        Assert.Contains(message, html.Find("[role=alert]").TextContent);
        Assert.Equal(("Last 7 days", "7"), (html.Find("[aria-current]").TextContent, html.Find("[data-slot=value]").TextContent));
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("ar-SA")]
    [InlineData("th-TH")]
    [InlineData("fa-IR")]
    public async Task The_longest_period_has_a_bounded_number_of_steps_in_any_calendar(string culture)
    {
        var board = new Board("period.from=0001-01-01&period.until=9999-12-31", "Pacific/Kiritimati", culture: culture);
        var times = Measure.Of(new[] { DateTime.MinValue.AddDays(2), new DateTime(2026, 1, 1), DateTime.MaxValue }.AsQueryable()).Over(time => time);
        var shown = await board.ShowAsync(new Trend { Title = "T", Interval = TrendInterval.Day, Measure = times }, new Metric { Title = "T", Measure = times });
        Assert.Equal(100, Board.FiguresIn(shown[0]).Length);
        Assert.Equal(["1–99=1", "2000–2099=1", "9900–9999=1"], Board.FiguresIn(shown[0]).Where(row => !row.EndsWith("=0", StringComparison.Ordinal)));
        Assert.Null(shown[1].QuerySelector("[data-slot=change]"));
    }

    [Fact]
    public async Task Weeks_and_money_follow_the_culture_and_a_widget_names_a_period_of_its_own()
    {
        var shown = await new Board("period.from=2026-03-04&period.until=2026-03-16", culture: "de-DE").ShowAsync(
            new Trend { Title = "T", Interval = TrendInterval.Week, Measure = Days.Sum(_ => 150).InCents().AsMoney("$") },
            new Metric { Title = "T", Period = PeriodPreset.LastYear, Measure = Days.Sum(_ => -1) });
        Assert.Equal(["7,50 $", "10,50 $", "1,50 $"], Board.FiguresIn(shown[0]).Select(row => row.Split('=')[1].Replace('\u00A0', ' ')));
        Assert.Contains("Letztes Jahr", shown[1].TextContent);

        // A loss of 365 is better than one of 366.
        Assert.StartsWith("+0,3", shown[1].QuerySelector("[data-slot=change]")!.TextContent);
    }

    [Fact]
    public async Task A_widget_that_fails_shows_a_message_without_the_cause_and_the_others_are_rendered()
    {
        var broken = Days.Where(day => int.Parse("secret", System.Globalization.CultureInfo.InvariantCulture) > 0);
        UiComponent[] widgets =
        [
            new Trend { Title = "First", Measure = broken },
            new Ranking { Title = "Second", Measure = Days.By(day => day.Year, _ => "Year", _ => throw new InvalidOperationException("secret")) },
            new Metric { Title = "Third", Measure = Days },
        ];
        var html = await new Board().RenderAsync(new Dashboard { Content = new(new UiAttributes().Element("div", (object)widgets)) });
        Assert.Equal(["FirstThis could not be loaded.", "SecondThis could not be loaded."], html.FindAll("[data-failed]").Select(each => string.Concat(each.Children.Take(2).Select(part => part.TextContent))));
        Assert.Equal("30", html.Find("[data-slot=value]").TextContent);
        await Assert.ThrowsAsync<FormatException>(() => new Board().ShowAsync(widgets));
    }

    [Fact]
    public async Task A_measure_that_does_not_suit_its_widget_is_refused_with_the_fix()
    {
        var plain = Measure.Of(Array.Empty<Sale>().AsQueryable());
        Assert.Contains("Call Over", (await Assert.ThrowsAsync<PropException>(() => new Board().RenderAsync(new Trend { Title = "T", Measure = plain }))).Message);
        Assert.Contains("Call By", (await Assert.ThrowsAsync<PropException>(() => new Board().RenderAsync(new Ranking { Title = "T", Measure = plain }))).Message);
        Assert.Contains("its key and its name", Assert.Throws<ArgumentException>(() => plain.By(sale => sale.Buyer)).Message);
        Assert.Throws<ArgumentException>(() => plain.Sum(sale => sale.Channel));
        Assert.Throws<ArgumentException>(() => plain.Over(sale => sale.Id));
    }
}
