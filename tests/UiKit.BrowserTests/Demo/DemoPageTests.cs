namespace UiKit.BrowserTests.Demo;

public class DemoPageTests(DemoSite demo) : IClassFixture<DemoSite>
{
    public static TheoryData<string> Paths =>
    [
        "/", "/pricing", "/sales", "/releases", "/releases?selected=2", "/audio", "/resize",
        "/previews", "/previews/ui-menu", "/previews/ui-button/default", "/previews/theme",
        "/orders", "/orders?status=Paid&total.min=x", "/orders/new", "/orders/7", "/orders/7/edit",
        "/admin", "/admin/invoices", "/admin/invoices/edit/7", "/admin/products", "/admin/products/details/1", "/admin/products/edit/1",
        "/admin/products/import", "/admin/history", "/admin/search?q=desk",
    ];

    [Theory]
    [MemberData(nameof(Paths))]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_page_loses_nothing_in_forced_colours_or_on_paper(string path)
    {
        await using var tab = await demo.OpenAsync(path);
        await tab.RunAsync("document.documentElement.classList.add('dark')");
        await Legibility.AssertAsync(tab);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Every_page_runs_clean(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, demo.UrlOf("/"));
        foreach (var path in Paths)
        {
            await window.GoAsync(demo.UrlOf(path));
            await window.AssertCleanAsync();
        }

        await window.GoAsync(demo.UrlOf("/sales"));
        await window.UntilAsync(IsPainted());
        await window.GoAsync(demo.UrlOf("/audio"));
        await window.ClickAsync("#playlist [data-slot=play]");
        await window.UntilAsync($"{One("#playlist audio")}.currentTime > 0 && !{One("[data-placeholder]")}");
        await window.GoAsync(demo.UrlOf("/releases"));
        await window.ClickAsync("article [command=show-modal]:enabled");
        await window.ClickAsync(":modal [value=cancel]");
        await window.UntilAsync($"{One("[data-slot=message]")}?.textContent.includes('is cancelled')");
        await window.ClickAsync("article h2 button");
        await window.UntilAsync("document.activeElement.closest('[data-ui=detail-panel]')");
        await window.GoAsync(demo.UrlOf("/orders?status=cancelled"));
        await window.ClickAsync("tbody [aria-haspopup=menu]");
        await window.PressAsync("m");
        await window.PressAsync("Enter");
        await window.UntilAsync($"{One("[data-slot=message]")}?.textContent.includes('is marked as shipped')");
    }

    [Theory]
    [MemberData(nameof(Paths))]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_page_is_sound_wide_and_at_360_px_in_light_and_dark(string path)
    {
        await using var tab = await demo.OpenAsync(path);
        await Expect(tab["h1"]).Not.ToHaveCountAsync(0);
        foreach (var (width, dark) in new[] { (1280, false), (1280, true), (360, false), (360, true) })
        {
            await tab.Page.SetViewportSizeAsync(width, 900);
            await tab.Page.EmulateMediaAsync(new() { ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light });
            await tab.SettleAsync();
            await tab.AssertSoundAsync();
        }
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Every_page_runs_clean_in_development_too()
    {
        await using var site = DemoSite.InDevelopment();
        await using var tab = await site.OpenAsync("/pricing");
        foreach (var path in Paths)
        {
            await tab.GoAsync(site.UrlOf(path));
            await tab.AssertCleanAsync();
        }
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task In_the_dark_each_layer_is_lighter_than_the_one_behind_it()
    {
        await using var tab = await demo.OpenAsync("/orders");
        await tab.RunAsync("document.documentElement.classList.add('dark')");
        var greens = await tab.ReadAsync<int[]>("""
            ['body', 'main', '[data-ui=ui-stat]', '[data-ui=ui-popover] [popover]'].map(layer => {
              const pen = document.createElement('canvas').getContext('2d');
              let element = document.querySelector(layer);
              while (getComputedStyle(element).backgroundColor === 'rgba(0, 0, 0, 0)') element = element.parentElement;
              pen.fillStyle = getComputedStyle(element).backgroundColor;
              pen.fillRect(0, 0, 1, 1);
              return pen.getImageData(0, 0, 1, 1).data[1];
            })
            """);
        Assert.All(greens.Zip(greens.Skip(1)), step => Assert.InRange(step.Second - step.First, 5, 20));
    }

    [Theory]
    [InlineData("/orders", "[data-slot=toolbar] :is([data-slot=list], [data-slot=frame], [data-ui=ui-button])")]
    [InlineData("/orders/new", "main [data-slot=frame]:not(:has(textarea, [type=file])), [data-slot=actions] > *")]
    [InlineData("/previews/ui-button/default", ".field")]
    public async Task Controls_that_stand_together_are_one_height(string path, string controls)
    {
        await using var tab = await demo.OpenAsync(path);
        var heights = await tab[$":is({controls}):visible"].EvaluateAllAsync<int[]>("all => all.map(each => each.offsetHeight)");
        Assert.True(heights.Length > 3);
        Assert.All(heights, height => Assert.Equal(38, height));
    }

    [Fact]
    public async Task A_URL_that_leads_nowhere_has_a_page()
    {
        using var client = demo.CreateClient();
        using var response = await client.GetAsync("/nowhere");
        Assert.Equal(System.Net.HttpStatusCode.NotFound, response.StatusCode);
        Assert.Contains("The URL may be mistyped.", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task The_dark_switch_holds_across_pages_and_a_button_can_close_a_modal_and_show_a_toast()
    {
        await using var tab = await demo.OpenAsync("/pricing");
        await Expect(tab["[data-slot=price]"]).ToHaveTextAsync(["$10 / month", "$70 / month", "$100 / month"]);
        await tab.Page.GetByRole(AriaRole.Switch).ClickAsync();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Components" }).ClickAsync();
        await Expect(tab["html.dark [role=switch]"]).ToBeCheckedAsync();
        await tab.Page.WaitForLoadStateAsync();
        await tab.SettleAsync();
        var shown = await tab["[data-ui]"].EvaluateAllAsync<string[]>("all => all.map(element => element.dataset.ui)");
        Assert.Empty(Tags.Append("ui-card").Except(shown));

        await tab.Button("Publish the site").ClickAsync();
        await tab.Button("Publish").ClickAsync();
        await Expect(tab["dialog:visible"]).ToHaveCountAsync(0);
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("The site is published.");

        await tab.GoAsync(demo.UrlOf("/previews/ui-badge"));
        var frame = tab["iframe"].First.ContentFrame;
        await Expect(tab["html.dark #dark"]).ToBeCheckedAsync();
        await Expect(frame.Locator("html.dark")).ToBeAttachedAsync();
        await tab["#dark"].ClickAsync();
        await Expect(frame.Locator("html.light")).ToBeAttachedAsync();
        await tab.GoAsync(demo.UrlOf("/pricing"));
        await Expect(tab["html.light [role=switch]"]).Not.ToBeCheckedAsync();
    }

    [Fact]
    public async Task The_chart_draws_the_stated_means_as_its_container_alone_is_resized()
    {
        const string Drawn = "(await UiKit.application()).controllers.find(controller => controller.element.id === 'targets').chart?.data.datasets[0].data.map(Math.round).join()";
        await using var tab = await demo.OpenAsync("/sales");
        await tab.UntilAsync($"{Drawn} === '12500,15000,18200,22000,24800,30500,28400,27000,32100,35400,38200,42000'");
        await tab.Page.GetByLabel("Chart width").FillAsync("72");
        await tab.UntilAsync($"{Drawn} === '15233,25767,29167,38533'");

        var box = (await tab["[data-slot=box]"].BoundingBoxAsync())!;
        await tab.Page.Mouse.MoveAsync(box.X + box.Width - 6, box.Y + box.Height - 6);
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(box.X + 400, box.Y + box.Height - 6, new() { Steps = 4 });
        await tab.Page.Mouse.UpAsync();
        await tab.UntilAsync($"{Drawn} === '20500,33850'");
        await Expect(tab["table[data-level=years] td"].First).ToHaveTextAsync("27,175");
    }

    [Fact]
    public async Task The_charts_labels_grow_with_the_readers_text()
    {
        const string Size = "(await UiKit.application()).controllers.find(controller => controller.chart)?.chart.scales.x.options.ticks.font.size";
        await using var tab = await demo.OpenAsync("/sales");
        await tab.UntilAsync($"{Size} === 12");
        await tab.RunAsync("document.documentElement.style.fontSize = '200%'");
        await tab.UntilAsync($"{Size} === 24");
    }

    [Fact]
    public async Task A_box_shows_its_size_and_changes_colour_only_past_twice_the_others_width()
    {
        await using var tab = await demo.OpenAsync("/resize");
        foreach (var (first, second, marked) in new[] { (400, 200, ""), (401, 200, "first"), (100, 201, "second"), (150, 201, "") })
        {
            await tab["[data-slot=box]"].EvaluateAllAsync<object>("(boxes, widths) => boxes.forEach((box, index) => box.style.width = widths[index] + 'px')", new[] { first, second });
            await Expect(tab["[data-slot=size]"]).ToHaveTextAsync([$"{first} × 160 px", $"{second} × 160 px"]);
            Assert.Equal(marked, await tab["[data-slot=box].bg-ui-primary"].EvaluateAllAsync<string>("all => all.map(box => box.parentElement.id).join()"));
        }
    }

    [Fact]
    public async Task Audio_plays_seeks_and_advances_through_the_playlist()
    {
        const string Audio = "document.querySelector('#playlist audio')";
        await using var tab = await demo.OpenAsync("/audio");
        await tab["#playlist [data-slot=play]"].ClickAsync();
        await tab.UntilAsync($"{Audio}.currentTime > 0.3");
        var seek = tab["#playlist [data-slot=seek]"];
        var width = (await seek.BoundingBoxAsync())!.Width;
        await tab["#playlist"].GetByLabel("Pause").ClickAsync();
        await seek.ClickAsync(new() { Position = new() { X = width / 4, Y = 10 } });
        await tab.UntilAsync($"Math.abs({Audio}.currentTime - 6) < 0.15");

        await seek.ClickAsync(new() { Position = new() { X = width - 6, Y = 10 } });
        await seek.PressAsync("k");
        await Expect(tab["#playlist [aria-current]"]).ToContainTextAsync("Tides");
        await tab.UntilAsync($"{Audio}.src.endsWith('tides.wav') && {Audio}.currentTime > 0.3 && navigator.mediaSession.metadata.title === 'Tides'");
        await tab["#playlist"].GetByLabel("Next track").ClickAsync();
        await Expect(tab["#playlist [data-slot=title]"]).ToHaveTextAsync("Lanterns");
        await tab["#playlist"].GetByLabel("Previous track").ClickAsync();
        await Expect(tab["#playlist [data-slot=title]"]).ToHaveTextAsync("Tides");
        await tab["#playlist"].GetByRole(AriaRole.Link).First.ClickAsync();
        await tab.UntilAsync($"{Audio}.src.endsWith('morning.wav') && !{Audio}.paused");
        Assert.Equal(206, await tab.Page.EvaluateAsync<int>("async () => (await fetch('/audio/tides.wav', { headers: { Range: 'bytes=0-9' } })).status"));
    }

    [Fact]
    public async Task A_file_that_is_loud_then_silent_draws_tall_then_flat_bars()
    {
        await using var tab = await demo.OpenAsync("/audio");
        await Expect(tab["#fade [data-slot=track]:not([data-placeholder])"]).ToBeVisibleAsync();
        var heights = await tab["#fade [data-slot=bar]"].EvaluateAllAsync<int[]>("bars => bars.map(bar => bar.offsetHeight)");
        Assert.True(heights.Length > 50);
        Assert.All(heights[..((heights.Length / 2) - 1)], height => Assert.InRange(height, 45, 56));
        Assert.All(heights[((heights.Length / 2) + 1)..], height => Assert.Equal(2, height));
    }
}
