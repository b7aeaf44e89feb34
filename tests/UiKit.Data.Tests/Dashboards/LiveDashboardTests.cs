namespace UiKit.Data.Tests.Dashboards;

public class LiveDashboardTests
{
    private const string Figure = "[data-slot=value]";
    private const string Chart = "(await UiKit.application()).controllers.find(controller => controller.chart)?.chart";

    [Fact]
    public async Task A_period_is_chosen_by_keyboard_updates_the_widgets_in_place_and_comes_back_with_Back()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/dashboard?team=a%26b");
        await Expect(tab[Figure]).ToHaveTextAsync("30");
        await tab.RunAsync("window.sameDocument = true");
        await tab["[popovertarget]"].PressAsync("Enter");
        foreach (var key in (string[])["Tab", "Tab", "Enter"]) await tab.PressAsync(key);
        await Expect(tab[Figure]).ToHaveTextAsync("7");
        await tab.UntilAsync($"location.search === '?team=a%26b&period=last-7-days' && {Chart}?.data.labels.length === 7 && {IsPainted()}");
        await tab.UntilAsync($"{Chart}.scales.y.ticks.map(tick => tick.label).join() === '0,1'");
        await Expect(tab.Button("Period: Last 7 days")).ToBeFocusedAsync();
        await Expect(tab[":popover-open"]).ToHaveCountAsync(0);

        await tab.PressAsync("Enter");
        await tab.Page.GetByLabel("From").FillAsync($"{DateTime.UtcNow.AddDays(-11):yyyy-MM-dd}");
        await tab.Button("Apply").DblClickAsync();
        await Expect(tab[Figure]).ToHaveTextAsync("12");
        await tab.UntilAsync("/^\\?period.from=[\\d-]+&period.until=[\\d-]+&team=a%26b$/.test(location.search)");

        await tab.Page.GoBackAsync();
        await Expect(tab[Figure]).ToHaveTextAsync("7");
        await Expect(tab["[name='period.from']"]).ToHaveValueAsync($"{DateTime.UtcNow.AddDays(-6):yyyy-MM-dd}");
        Assert.True(await tab.ReadAsync<bool>("window.sameDocument"));
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task Without_a_picker_the_header_stays_at_the_start_and_a_widget_names_its_period()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/dashboard?fixed");
        await Expect(tab["[data-ui=ui-metric] > [data-slot=note]"]).ToHaveTextAsync("Last 30 days");
        await tab.UntilAsync($"{One("h1")}.offsetLeft === {One("[data-slot=widgets]")}.offsetLeft");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_the_picker_works_and_a_chart_is_its_table()
    {
        await using var tab = await Tab.OpenAsync(Site.Url + "/dashboard", new() { Script = false });
        await tab.ClickAsync("[popovertarget]");
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Last 7 days" }).ClickAsync();
        await Expect(tab["[data-ui=ui-trend] td:visible"]).ToHaveCountAsync(7);
    }

    [Fact]
    public async Task A_chart_draws_categories_as_horizontal_bars_stacks_and_rings_in_its_format()
    {
        const string Frame = "/previews/ui-adaptive-chart/{0}/frame";
        string UrlOf(string scenario) => Site.Url + Frame.Replace("{0}", scenario, StringComparison.Ordinal);
        const string Tooltip = "chart.options.plugins.tooltip.callbacks.label({ dataset: chart.data.datasets[0], dataIndex: 1 })";
        Task HoldsAsync(Tab page, string condition) => page.UntilAsync($"(chart => chart && {condition})({Chart}) && {IsPainted()}");

        await using var tab = await Tab.OpenAsync(UrlOf("horizontal-money"));
        await HoldsAsync(tab, $"chart.scales.y.ticks[0].label === 'Canada' && chart.scales.x.ticks[0].label === '$0' && {Tooltip} === 'Revenue: $19,510.50'");
        await Expect(tab["tr"].Nth(2)).ToHaveTextAsync("France $19,510.50");
        await HoldsAsync(tab, "[0.5, 2, 2500].map(chart.config.options.scales.x.ticks.callback).join() === '$0.50,$2,$2.5K'");

        await tab.GoAsync(UrlOf("stacked-percent"));
        await HoldsAsync(tab, $"chart.scales.y.ticks.at(-1).label === '100%' && chart.scales.y.max === 1 && {Tooltip} === 'Web: 45.0%'");

        await tab.GoAsync(UrlOf("doughnut"));
        await HoldsAsync(tab, "new Set(chart.getDatasetMeta(0).data.map(slice => slice.options.backgroundColor)).size === 3");
        await Expect(tab["[data-slot=key]"]).ToHaveTextAsync(["Shipped", "Paid", "Pending"]);
    }

    [Theory]
    [InlineData("de-CH")]
    [InlineData("fr-FR")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    [InlineData("en-IN")]
    [InlineData("ja-JP")]
    public async Task A_chart_gives_JavaScript_the_pattern_of_its_tables_money_and_never_rings_a_negative_value(string culture)
    {
        var html = await new Board(culture: culture).RenderAsync(new AdaptiveChart
        {
            Type = ChartType.Doughnut,
            ValueFormat = ChartValueFormat.Money,
            Categories = ["Refunds"],
            Series = [new("Revenue", [-5])],
        });
        var unit = System.Text.Json.Nodes.JsonNode.Parse(html.Root.GetAttribute("data-ui-adaptive-chart-options-value")!)!["unit"]!;
        var digits = 5.ToString($"N{unit["decimals"]}", System.Globalization.CultureInfo.GetCultureInfo(culture));
        Assert.Equal($"{unit["negative"]![0]}{digits}{unit["negative"]![1]}", html.Find("td").TextContent);
        Assert.Contains("\"bar\"", html.Root.GetAttribute("data-ui-adaptive-chart-series-value"));
    }
}
