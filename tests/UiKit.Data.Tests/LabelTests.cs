using System.Globalization;

namespace UiKit.Data.Tests;

public class LabelTests
{
    [Fact]
    public async Task A_related_records_name_is_headed_by_the_relationship_and_keeps_its_name_in_URLs()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(1));
        using var alone = Screen.Of(Grids.Bare.Column(item => item.Maker.Name).Column(item => item.Maker.Rating), store);
        var page = await alone.GetAsync();
        Assert.Equal(["Maker", "Rating"], page.Texts("thead a"));
        Assert.EndsWith("?sort=name", page.Find("thead a").GetAttribute("href"));

        using var both = Screen.Of(Grids.Bare.Column(item => item.Name).Column(item => item.Maker.Name), store);
        page = await both.GetAsync();
        Assert.Equal(["Name", "Maker"], page.Texts("thead a"));
        Assert.EndsWith("?sort=maker-name", page.FindAll("thead a")[1].GetAttribute("href"));
    }

    [Theory]
    [InlineData("en-US", DayOfWeek.Sunday)]
    [InlineData("de-DE", DayOfWeek.Monday)]
    public async Task The_date_presets_are_whole_periods_of_the_users_calendar(string culture, DayOfWeek first)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(1));
        using var screen = Screen.Of(Grids.Few, store);
        var page = await screen.GetAsync($"culture={culture}&ui-culture=en-US");
        var ranges = page.FindAll("[data-slot=presets] a").ToDictionary(link => link.TextContent, link =>
            link.GetAttribute("href")!.Split('=')[^2..].Select(part => DateOnly.Parse(part[..10], CultureInfo.InvariantCulture)).ToArray());
        var today = ranges["Today"][0];
        foreach (var period in (string[])["week", "month", "quarter", "year"])
        {
            var (last, current) = (ranges["Last " + period], ranges["This " + period]);
            var months = period switch { "week" => 0, "month" => 1, "quarter" => 3, _ => 12 };
            DateOnly Next(DateOnly day) => months == 0 ? day.AddDays(7) : day.AddMonths(months);
            Assert.InRange(today, current[0], current[1]);
            Assert.Equal((current[0], current[0], Next(current[0])), (Next(last[0]), last[1].AddDays(1), current[1].AddDays(1)));
            Assert.True(months == 0 ? current[0].DayOfWeek == first : current[0].Day == 1 && (current[0].Month - 1) % months == 0);
        }

        Assert.Equal([today.AddDays(-29), today], ranges["Last 30 days"]);
    }
}
