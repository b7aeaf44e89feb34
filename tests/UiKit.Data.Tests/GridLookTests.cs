namespace UiKit.Data.Tests;

/// <summary>What only Chromium's driver can do or see.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class GridLookTests
{
    [Fact]
    public async Task Without_JavaScript_it_filters_and_each_kind_of_action_works()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(30));
        using var screen = Screen.Of(Grids.Few, store);
        screen.Actions = "all";
        await using var tab = await Tab.OpenAsync(screen.UrlOf("sort=-price"), new() { Script = false });
        await tab.Button("Filters").ClickAsync();
        await tab.Page.GetByLabel("Draft").CheckAsync();
        await tab.Button("Apply").ClickAsync();
        await Expect(tab["a[data-slot=chip]"]).ToHaveTextAsync("State: Draft");

        await tab.Button("Actions for Item 27").ClickAsync();
        await Expect(tab["[role=menuitem]:visible"]).ToHaveTextAsync(["Open", "Mark", "Delete"]);
        await tab.ClickAsync("[role=menuitem][type=submit]:visible");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("1 done.");
        await tab.ClickAsync("[role=menuitem][command]:visible");
        await Expect(tab[":modal h2"]).ToHaveTextAsync("Delete Item 27?");
        await tab.Page.RunAndWaitForRequestFinishedAsync(() => tab.ClickAsync(":modal [type=submit]"), new() { Predicate = request => request.Method == "GET" });

        await tab.ClickAsync("[name=ids]");
        await tab.ClickAsync("a[href$=all]");
        await Expect(tab["[data-slot=status]:visible"].First).ToHaveTextAsync("All 10 selected");
        await tab.ClickAsync("#mark button");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("10 done.");
        Assert.Equal(["27", "27", "3 6 9 12 15 18 21 24 27 30"], ActionTests.Chosen(screen));
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("ar-SA")]
    public async Task At_360_px_with_twenty_columns_the_record_its_figure_and_its_actions_stay_and_an_edge_shows_the_rest(string culture)
    {
        var text = string.Concat(Enumerable.Repeat("Long words ", 18)) + "end";
        using var store = new Store(Store.Memory, new Item { Id = 1, Name = "Oak desk", Code = text, Price = 12 });
        var grid = Enumerable.Range(0, 17).Aggregate(
            Grids.Bare.Column(item => item.Name).Column(item => item.Code),
            (wide, place) => wide.Column(item => item.State, column => column.Named($"more-{place}")));
        using var screen = Screen.Of(grid.Column(item => item.Price, column => column.Summed()), store);
        screen.Actions = "table";
        await using var tab = await Tab.OpenAsync(screen.UrlOf("culture=" + culture), new() { Width = 360 });
        Task<string> EdgeAsync(string pin) => tab.ReadAsync<string>($"getComputedStyle({One($"tbody [data-pin={pin}]")}, '::after').backgroundImage");

        foreach (var (distance, edge, other) in new[] { (0, "end", "start"), (9999, "start", "end") })
        {
            await tab.RunAsync($"{One("[data-slot=scroller]")}.scrollLeft = {(culture == "ar-SA" ? -distance : distance)}");
            await tab.SettleAsync();
            foreach (var part in (string[])["[name=ids]", "tbody th", "tbody [data-figure]", "[data-addresses]"]) await Expect(tab[part]).ToBeInViewportAsync(new() { Ratio = 0.98f });
            Assert.NotEqual("none", await EdgeAsync(edge));
            Assert.Equal("none", await EdgeAsync(other));
        }

        var scrolled = $"Math.round({One("[data-slot=scroller]")}.scrollLeft)";
        await tab.RunAsync($"{One("[data-slot=scroller]")}.scrollLeft /= 2");
        var middle = await tab.ReadAsync<int>(scrolled);
        await tab["[name=ids]"].FocusAsync();
        await tab["[data-addresses]"].PressAsync("Enter");
        await tab.PressAsync("Escape");
        Assert.Equal(middle, await tab.ReadAsync<int>(scrolled));
        await tab["thead a"].Nth(2).FocusAsync();
        Assert.True(await tab[":focus"].EvaluateAsync<bool>("""
            link => (({ x, y, width }) => link.contains(document.elementFromPoint(x + width / 2, y + 5)))(link.getBoundingClientRect())
            """));

        Task<bool> IsWholeAsync() => tab["summary"].EvaluateAsync<bool>("text => text.scrollWidth <= text.clientWidth");
        Assert.False(await IsWholeAsync());
        await tab["summary"].PressAsync("Enter");
        Assert.True(await IsWholeAsync());
        await tab.AssertSoundAsync();
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("ar-SA")]
    public async Task At_360_px_a_row_is_a_card_with_labelled_values_and_its_actions_and_a_link_looks_like_one(string culture)
    {
        var rows = Grids.Numbered(12).ToList();
        rows[0].Code = new string('x', 40);
        using var store = new Store(Store.Memory, rows);
        using var screen = Screen.Of(Grids.Few, store);
        screen.Actions = "all";
        await using var tab = await Tab.OpenAsync(screen.UrlOf($"columns=code&columns=price&culture={culture}&ui-culture=en-US"), new() { Width = 360 });
        var cells = tab["tbody tr:first-child [data-label]"];
        Assert.Equal(["\"Code\"", "\"Price\""], await cells.EvaluateAllAsync<string[]>("cells => cells.map(cell => getComputedStyle(cell, '::before').content)"));
        foreach (var part in (string[])["[name=ids]", "th a", "[data-label=Code]", "[data-label=Price]", "[data-addresses]"])
        {
            await Expect(tab[$"tbody tr:first-child {part}"]).ToBeInViewportAsync(new() { Ratio = 1 });
        }

        Assert.True(await tab["[data-slot=scroller]"].EvaluateAsync<bool>("box => box.scrollWidth === box.clientWidth"));
        await Expect(tab["tbody th a"].First).ToHaveCSSAsync("text-decoration-line", "underline");
        await Expect(tab.Page.GetByRole(AriaRole.Columnheader, new() { Name = "Price" })).ToBeVisibleAsync();
        await tab.ClickAsync("thead a[href$=-price]");
        await tab.Button("Actions for Item 12").ClickAsync();
        await Expect(tab[":popover-open[role=menu]"]).ToBeInViewportAsync(new() { Ratio = 1 });
        await tab.AssertSoundAsync();
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task A_choice_is_kept_whenever_the_response_to_an_earlier_filter_comes(int moment)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(12));
        using var screen = Screen.Of(Grids.Few, store);
        await using var tab = await Tab.OpenAsync(screen.UrlOf("price.min=x"));
        var held = new TaskCompletionSource<IRoute>();
        await tab.Page.RouteAsync("**/list?price.min=2", route => held.TrySetResult(route));
        await tab.ClickAsync("[role=search] [popovertarget]");
        await tab["[name='price.min']:visible"].FillAsync("2");
        await tab["[role=combobox]"].FocusAsync();
        var earlier = await held.Task.WaitAsync(Patience.Limit);

        Func<Task>[] steps =
        [
            () => tab["[role=combobox]"].PressSequentiallyAsync("c "),
            () => tab["[role=combobox]"].PressSequentiallyAsync("4"),
            () => tab["[role=option]"].First.HoverAsync(),
            () => tab.Page.Mouse.DownAsync(),
            () => tab.Page.Mouse.UpAsync(),
        ];
        foreach (var (index, step) in steps.Index())
        {
            if (index == moment)
            {
                await earlier.ContinueAsync();
                await Expect(tab["a[data-slot=chip]"]).ToContainTextAsync("2");
            }

            await step();
        }

        await Expect(tab.Page).ToHaveURLAsync(screen.UrlOf("code=c+4&price.min=2"));
    }

    [Fact]
    public async Task Its_panels_are_sound_a_double_click_opens_a_menu_once_and_a_value_is_copied_and_a_file_saved()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(12));
        using var screen = Screen.Of(Grids.Few, store);
        screen.Actions = "all";
        await using var tab = await Tab.OpenAsync(screen.UrlOf("price.min=x"));
        await tab.ClickAsync("[role=search] [popovertarget]");
        await tab.AssertSoundAsync();
        await tab["[name='price.min']:visible"].FillAsync("2");
        await tab["[role=combobox]"].PressSequentiallyAsync("c 4");
        await tab.ClickAsync("[role=option]");
        await Expect(tab.Page).ToHaveURLAsync(screen.UrlOf("code=c+4&price.min=2"));
        await tab.Page.GetByText("Today").ClickAsync();
        await Expect(tab["a[data-slot=chip]"]).ToHaveCountAsync(3);

        await tab.GoAsync(screen.UrlOf());
        await Expect(tab["tbody [data-number]"].First).ToHaveCSSAsync("padding", "6px 12px");
        await Expect(tab["[data-addresses]"].First).ToHaveCSSAsync("border-width", "0px");
        await tab.Button("Actions for Item 02").DblClickAsync();
        await Expect(tab[":popover-open[role=menu]"]).ToBeVisibleAsync();
        await tab.AssertSoundAsync();
        await tab.PressAsync("Escape");
        await tab.Button("Actions for Item 03").PressAsync("ArrowUp");
        await Expect(tab[":focus"]).ToHaveTextAsync("Delete");
        await tab.PressAsync("Escape");

        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await tab.Button("Copy 12").ClickAsync();
        await Expect(tab["[data-ui=ui-value] [role=status]"]).ToHaveTextAsync("Copied");
        Assert.Equal("12", await tab.ReadAsync<string>("await navigator.clipboard.readText()"));

        await tab.Button("Export").ClickAsync();
        var file = await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync(":popover-open [href$=xlsx]"));
        Assert.Matches(@"^list-.*\.xlsx$", file.SuggestedFilename);
    }
}
