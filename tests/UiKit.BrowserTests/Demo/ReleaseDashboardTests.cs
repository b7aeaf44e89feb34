namespace UiKit.BrowserTests.Demo;

public sealed class ReleaseDashboardTests : IDisposable
{
    private const string Names = "article:visible h2:visible";
    private const string Count = "[data-slot=count]";
    private const string Panel = "[data-ui=detail-panel] dialog";
    private const string Checkout = "article:has(h2 button:text-is('Checkout'))";

    private readonly DemoSite _demo = new();

    public void Dispose() => _demo.Dispose();

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_double_click_promotes_one_release_though_another_moves_under_the_pointer()
    {
        await using var tab = await _demo.OpenAsync("/releases?status=pending");
        await tab.DoubleClickAsync(tab[Checkout + " [value=promote]"], () => Expect(tab[Count]).ToHaveTextAsync("2 of 6 releases"));
        await Expect(tab["[aria-busy=true]"]).ToHaveCountAsync(0);
        await tab.Page.ReloadAsync();
        await Expect(tab[Names]).ToHaveTextAsync(["Mobile backend", "Admin console"]);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Filtering_selecting_promoting_and_cancelling_work_and_survive_a_reload(bool keyboard)
    {
        await using var tab = await _demo.OpenAsync("/releases");
        Task PressAsync(ILocator control) => keyboard ? control.PressAsync("Enter") : control.ClickAsync();
        Task ChooseAsync(string status) => keyboard ? tab.Page.GetByLabel(status).PressAsync("Space") : tab.Page.GetByLabel(status).ClickAsync();
        async Task TwiceAsync(Func<Task> check)
        {
            await check();
            await tab.Page.ReloadAsync();
            await tab.SettleAsync();
            await check();
        }

        await Expect(tab[Panel]).ToBeHiddenAsync();
        await ChooseAsync("Pending");
        await Expect(tab[Count]).ToHaveTextAsync("3 of 6 releases");
        await tab.Page.GetByLabel("Search releases").FillAsync("CK");
        await PressAsync(tab.Button("Checkout"));
        await TwiceAsync(async () =>
        {
            await Expect(tab[Names]).ToHaveTextAsync(["Checkout", "Mobile backend"]);
            await Expect(tab[Count]).ToHaveTextAsync("2 of 6 releases");
            await Expect(tab[Panel + " dd"]).ToContainTextAsync(["2.8.1", "Staging", "Pending", "Waiting for approval"]);
            await Expect(tab[Panel]).ToContainTextAsync("Round tax on each line");
        });

        await tab.PressAsync("Escape");
        await Expect(tab.Button("Checkout")).ToBeFocusedAsync();
        await TwiceAsync(() => Expect(tab[Panel]).ToBeHiddenAsync());

        await PressAsync(tab[Checkout].GetByText("Promote"));
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Checkout is promoted.");
        await Expect(tab.Button("Mobile backend")).ToBeFocusedAsync();
        await TwiceAsync(async () =>
        {
            await Expect(tab[Names]).ToHaveTextAsync(["Mobile backend"]);
            await Expect(tab[Count]).ToHaveTextAsync("1 of 6 releases");
        });

        await ChooseAsync("All");
        foreach (var button in new[] { "Keep it", "Withdraw the release" })
        {
            await Expect(tab[Checkout + " [data-ui=ui-badge]"]).ToHaveTextAsync("Deployed");
            await PressAsync(tab[Checkout + " [command=show-modal]"]);
            await PressAsync(tab.Button(button));
        }

        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Checkout is cancelled.");
        await Expect(tab.Button("Checkout")).ToBeFocusedAsync();
        await TwiceAsync(() => Expect(tab[Checkout + ".border-s-red-600 [data-ui=ui-badge]"]).ToHaveTextAsync("Failed"));

        await PressAsync(tab.Button("Checkout"));
        await Expect(tab[Panel + " dd"]).ToContainTextAsync(["Failed", "Cancelled", "Promoted", "Created"]);
        await PressAsync(tab[Panel].GetByLabel("Close"));
        await Expect(tab[Panel]).ToBeHiddenAsync();
        await Expect(tab.Button("Checkout")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_search_finds_whatever_a_card_shows_and_says_when_it_finds_nothing()
    {
        await using var tab = await _demo.OpenAsync("/releases");
        foreach (var (query, count) in new[] { ("production", 3), ("v2.8", 1), (" failed  PROD", 1), ("nothing", 0) })
        {
            await tab.Page.GetByLabel("Search releases").FillAsync(query);
            for (var visit = 0; visit < 2; visit++)
            {
                await Expect(tab[Names]).ToHaveCountAsync(count);
                await Expect(tab.Page.GetByText("No releases match", new() { Exact = true })).ToBeVisibleAsync(new() { Visible = count == 0 });
                await tab.GoAsync(tab.Page.Url);
            }
        }
    }

    [Theory]
    [InlineData(360)]
    [InlineData(1280)]
    public async Task The_panel_moves_no_card_and_the_focus_never_goes_behind_it(int width)
    {
        const string Places = "[...document.querySelectorAll('article')].map(card => `${card.offsetLeft} ${card.offsetTop} ${card.offsetWidth}`)";
        await using var tab = await _demo.OpenAsync("/releases", width);
        var before = await tab.ReadAsync<string[]>(Places);
        await tab.Button("API gateway").ClickAsync();
        await Expect(tab[Panel].GetByLabel("Close")).ToBeFocusedAsync();
        Assert.Equal(before, await tab.ReadAsync<string[]>(Places));
        await tab[Panel + " summary"].Last.FocusAsync();
        await tab[Checkout + " h2 button"].EvaluateAsync("button => button.focus()");
        await Expect(tab[Panel + " summary"].Last).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("network")]
    [InlineData("token")]
    public async Task A_failed_request_loses_nothing_and_says_so(string failure)
    {
        await using var tab = await _demo.OpenAsync("/releases?status=pending");
        if (failure == "network") await tab.Page.RouteAsync("**/releases/2", route => route.AbortAsync(), new() { Times = 1 });
        else await tab.Page.RouteAsync("**/releases/2", route => route.ContinueAsync(new() { PostData = "change=promote"u8.ToArray(), Headers = new Dictionary<string, string> { ["content-type"] = "application/x-www-form-urlencoded" } }), new() { Times = 1 });

        await tab[Checkout].GetByText("Promote").ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Checkout could not be promoted: the request failed. Try again.");
        await Expect(tab[Checkout + " [data-ui=ui-badge]"]).ToHaveTextAsync("Pending");
        await Expect(tab[Count]).ToHaveTextAsync("3 of 6 releases");
        await tab.TakeChromiumErrorsAsync("Failed to load resource");

        await tab[Checkout].GetByText("Promote").ClickAsync();
        await Expect(tab[Count]).ToHaveTextAsync("2 of 6 releases");
    }

    [Fact]
    public async Task A_release_named_like_markup_shows_as_text_everywhere()
    {
        const string Name = "<img src=x>";
        await using var tab = await _demo.OpenAsync("/releases");
        await tab.Button("New release").ClickAsync();
        await tab["[name=name]"].FillAsync(Name);
        await tab.Button("Create").ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync($"{Name} is created.");
        await tab.Page.WaitForLoadStateAsync();
        await tab.SettleAsync();
        await tab["article"].Last.GetByText("Promote").ClickAsync();
        await Expect(tab["[data-slot=message]"].Last).ToHaveTextAsync($"{Name} is promoted.");
        await tab.Button(Name).ClickAsync();
        await Expect(tab[Panel + " h2"]).ToHaveTextAsync(Name);
        await Expect(tab["main img"]).ToHaveCountAsync(0);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_javascript_the_first_paint_is_right_and_promoting_works()
    {
        await using var tab = await _demo.OpenAsync("/releases", script: false);
        await Expect(tab[Checkout]).ToContainClassAsync("border-s-yellow-500");
        await tab[Checkout].GetByText("Promote").ClickAsync();
        await Expect(tab[Checkout]).ToContainClassAsync("border-s-green-600");
    }
}
