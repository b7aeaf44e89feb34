using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Html;

namespace UiKit.Tests.Components;

public class ComponentTests
{
    [Theory]
    [InlineData("émile zola", "ÉZ")]
    [InlineData("E\u0301mile Zola", "E\u0301Z")]
    [InlineData("👩‍👩‍👧 family", "👩‍👩‍👧F")]
    [InlineData("山田\u3000太郎", "山太")]
    [InlineData("𠮷田", "𠮷")]
    [InlineData("Design", "D")]
    [InlineData("Maria Berg (Sales)", "MB")]
    [InlineData("[Admin] Maria Berg <maria@example.test>", "MB")]
    [InlineData("Maria Berg (Sales, North", "MB")]
    [InlineData("\"Design\" Team -", "DT")]
    [InlineData("„Design“ & 'Support'", "DS")]
    [InlineData("山田 太郎（営業）", "山太")]
    [InlineData("(Sales)", "S")]
    [InlineData("@design", "D")]
    [InlineData("???", "?")]
    [InlineData("  Customer \t support  desk ", "CD")]
    public async Task An_avatars_initials_are_whole_characters(string name, string initials) => Assert.Equal(initials, (await Ui.RenderAsync(new Avatar { Name = name })).Root.Trimmed());

    [Fact]
    public Task An_avatar_needs_initials_or_a_name() => AssertFailsAsync<PropException>(() => Ui.RenderAsync(new Avatar { Initials = " ", Url = "a.png" }), "Avatar", "'initials'", "'name'");

    [Theory]
    [InlineData("en-US", "USD", 10, "$10")]
    [InlineData("en-US", "eur", 9.5, "€9.50")]
    [InlineData("de-DE", "USD", 1234.5, "1.234,50 $")]
    [InlineData("de", "EUR", 70, "70 €")]
    [InlineData("en-CA", "USD", 10, "US$10")]
    [InlineData("en-US", "CHF", 0.004, "CHF 0.004")]
    [InlineData("", "USD", 10, "$10")]
    public async Task A_price_keeps_its_currency_in_the_requests_culture(string culture, string currency, double price, string expected) => Assert.Equal(
        expected, (await new UiTester { Culture = culture }.RenderAsync<PricingCard>(new { name = "A", price, currency })).Find("bdi").Trimmed().Replace('\u00A0', ' '));

    [Fact]
    public async Task A_disabled_link_has_no_URL()
    {
        var link = (await Ui.RenderAsync(new Button { Href = "/a", Disabled = true })).Root;
        Assert.Equal(("a", null, "true"), (link.LocalName, link.GetAttribute("href"), link.GetAttribute("aria-disabled")));
    }

    [Theory]
    [InlineData(ChartAggregate.Mean, "[5,null,4]", "[5,4]")]
    [InlineData(ChartAggregate.Sum, "[10,null,8]", "[10,8]")]
    public async Task A_chart_aggregates_by_the_calendar_and_skips_gaps(ChartAggregate aggregate, string quarters, string years)
    {
        var chart = new AdaptiveChart { Start = new(2024, 11, 30), Aggregate = aggregate, Series = [new("A", [4, 6, null, double.NaN, null, 3, 5]), new("Short", [1])] };
        var levels = JsonNode.Parse((await Ui.RenderAsync(chart)).Root.GetAttribute("data-ui-adaptive-chart-levels-value")!)!;
        Assert.Equal("""["Q4 2024","Q1 2025","Q2 2025"]""", levels[1]!["labels"]!.ToJsonString());
        Assert.Equal(($"[{quarters},[1,null,null]]", years), (levels[1]!["values"]!.ToJsonString(), levels[3]!["values"]![0]!.ToJsonString()));
    }

    [Theory]
    [InlineData(0.0002, "0.0002")]
    [InlineData(-0.000012345, "-0.0000123")]
    [InlineData(0.012345, "0.0123")]
    [InlineData(0.12345, "0.123")]
    [InlineData(1234.5678, "1,234.568")]
    [InlineData(0, "0")]
    public async Task A_charts_table_keeps_the_digits_of_a_small_value(double value, string expected) => Assert.All(
        (await Ui.RenderAsync(new AdaptiveChart { Start = new(2024, 1, 1), Series = [new("A", [value])] })).FindAll("td"),
        cell => Assert.Equal(expected, cell.Trimmed()));

    [Fact]
    public async Task A_badges_remove_button_is_named_with_its_text()
    {
        Badge[] badges = [new() { Text = "A & B" }, new() { Content = new(new HtmlString("<svg><title>x</title></svg> <b title='>'>A</b>\n &amp; B")) }];
        foreach (var badge in badges)
        {
            badge.Removable = true;
            Assert.Equal("Remove A & B", (await Ui.RenderAsync(badge)).Find("button").GetAttribute("aria-label"));
        }
    }

    [Fact]
    public async Task A_toast_leaves_out_a_blank_message_however_it_is_given() => Assert.Empty(
        (await Ui.RenderAsync(new Toast { Content = " ", Messages = [new() { Content = "" }, new()] })).FindAll("[data-ui] > [data-slot=message]"));

    [Fact]
    public async Task A_chart_with_no_data_says_so_and_loads_no_JavaScript()
    {
        var html = await Ui.RenderAsync(new AdaptiveChart { Start = new(2024, 1, 1), Series = [new("A", [null]), new("B", [])] });
        Assert.Equal(("No data yet", null), (html.Root.Trimmed(), html.Root.GetAttribute("data-controller")));
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new AdaptiveChart { Series = [new("A", [1])] }), "AdaptiveChart", "'start'");
    }

    [Fact]
    public async Task A_player_has_defaults_and_needs_something_to_play()
    {
        Assert.Equal(["Untitled audio", "Unknown author"], (await Ui.RenderAsync(new AudioPlayer { Url = "a.mp3" })).FindAll("[data-slot=title], [data-slot=author]").Select(Support.Trimmed));
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new AudioPlayer()), "AudioPlayer", "'url'", "'playlist'");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new AudioPlayer { Url = "a", Peaks = [2] }), "'peaks'", "0 to 1");
    }
}
