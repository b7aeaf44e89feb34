namespace UiKit.BrowserTests.Demo;

public sealed class ReleaseDashboardTests : IDisposable
{
    private const string Names = "article:visible h2";
    private const string Count = "[data-slot=count]";
    private const string Panel = "[data-ui=detail-panel]";
    private const string Checkout = "article:has-text('Checkout')";

    private readonly DemoSite _demo = new();

    public void Dispose() => _demo.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Filtering_selecting_promoting_and_cancelling_work_and_survive_a_reload(bool keyboard)
    {
        await using var tab = await _demo.OpenAsync("/releases");
        Task PressAsync(ILocator control) => keyboard ? control.PressAsync("Enter") : control.ClickAsync();
        async Task TwiceAsync(Func<Task> check)
        {
            await check();
            await tab.Page.ReloadAsync();
            await tab.SettleAsync();
            await check();
        }

        await Expect(tab[Panel]).ToBeHiddenAsync();
        await PressAsync(tab.Button("Pending"));
        await Expect(tab[Count]).ToHaveTextAsync("3 of 6 releases");
        await tab.Page.GetByLabel("Search releases").FillAsync("CK");
        await PressAsync(tab.Button("Checkout"));
        await TwiceAsync(async () =>
        {
            await Expect(tab[Names]).ToHaveTextAsync(["Checkout", "Mobile backend"]);
            await Expect(tab[Count]).ToHaveTextAsync("2 of 6 releases");
            await Expect(tab[Panel + " dd:visible"]).ToHaveTextAsync(["2.8.1", "staging", "pending"], new() { IgnoreCase = true });
        });

        await PressAsync(tab[Checkout].GetByText("Promote"));
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Checkout is promoted.");
        await TwiceAsync(async () =>
        {
            await Expect(tab[Names]).ToHaveTextAsync(["Mobile backend"]);
            await Expect(tab[Count]).ToHaveTextAsync("1 of 6 releases");
            await Expect(tab[Panel + " dd"].Last).ToHaveTextAsync("deployed", new() { IgnoreCase = true });
        });

        await tab.Page.Keyboard.PressAsync("Escape");
        await TwiceAsync(() => Expect(tab[Panel]).ToBeHiddenAsync());

        await PressAsync(tab.Button("All"));
        await PressAsync(tab[Checkout].GetByText("Cancel"));
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Checkout is cancelled.");
        await Expect(tab.Button("Checkout")).ToBeFocusedAsync();
        await TwiceAsync(() => Expect(tab[Checkout + ".border-s-red-600 [data-ui=ui-badge]"]).ToHaveTextAsync("Failed"));

        await PressAsync(tab.Button("Checkout"));
        await Expect(tab[Panel].GetByText("Close")).ToBeFocusedAsync();
        await PressAsync(tab[Panel].GetByText("Close"));
        await Expect(tab[Panel]).ToBeHiddenAsync();
        await Expect(tab.Button("Checkout")).ToBeFocusedAsync();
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
        await tab.Page.GetByLabel("Name").FillAsync(Name);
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
