namespace UiKit.BrowserTests.Components;

public class SmallComponentTests
{
    [Fact]
    public async Task A_button_swaps_its_labels_and_an_outlined_one_is_as_tall_as_a_filled_one()
    {
        await using var tab = await OpenAsync("Kit/button");
        await tab["#toggle"].ClickAsync();
        await Expect(tab["#toggle"]).ToHaveTextAsync("<i>Done</i>");
        foreach (var key in new[] { "Tab", "Shift+Tab", "Enter" }) await tab.PressAsync(key);
        Assert.Equal("<b>Press</b>", await tab["#toggle"].InnerHTMLAsync());
        Assert.Equal(("solid", "2px"), (await tab.StyleAsync("#toggle", "outline-style"), await tab.StyleAsync("#toggle", "outline-width")));
        Assert.Equal((await tab["#plain"].BoundingBoxAsync())!.Height, (await tab["#outlined"].BoundingBoxAsync())!.Height);
    }

    [Fact]
    public async Task Dismissing_an_alert_can_be_cancelled_and_moves_the_focus_to_a_neighbour()
    {
        await using var tab = await OpenAsync("Kit/alerts");
        await tab.Page.EvaluateAsync("document.addEventListener('ui-alert:dismiss', event => event.preventDefault(), { once: true })");
        await tab["#first button"].PressAsync("Enter");
        await Expect(tab["#first"]).ToBeVisibleAsync();

        await tab["#first button"].PressAsync("Enter");
        await Expect(tab["#first"]).ToHaveCountAsync(0);
        await Expect(tab["#second button"]).ToBeFocusedAsync();
        await tab["#third button"].ClickAsync();
        await tab.Page.Keyboard.PressAsync("Space");
        await Expect(tab["#before"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_badge_is_removed()
    {
        await using var tab = await OpenAsync("Kit/badge");
        await tab.Button("Remove Tag").ClickAsync();
        await Expect(tab["#badge"]).ToHaveCountAsync(0);
        await Expect(tab["#after"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task An_avatar_falls_back_whether_its_image_failed_before_or_after_the_script()
    {
        await using var tab = await OpenAsync("Kit/avatars", prepare: page => page.RouteAsync("**/ui-avatar.js", async route =>
        {
            await page.WaitForFunctionAsync("document.querySelector('#broken img').complete");
            await route.ContinueAsync();
        }));
        await Expect(tab["#broken [data-slot=initials]"]).ToBeVisibleAsync();
        await Expect(tab["#good [data-slot=initials]"]).ToBeHiddenAsync();
        await tab["#good img"].EvaluateAsync("image => image.src = '/gone.png'");
        await Expect(tab["#good [data-slot=initials]"]).ToBeVisibleAsync();
        await Expect(tab["img"]).ToHaveCountAsync(0);
        await tab.TakeChromiumErrorsAsync("404");
    }

    [Theory]
    [InlineData(360, 64, 96)]
    [InlineData(640, 96, 128)]
    public async Task Avatars_have_their_stated_sizes(int width, int extra, int largest)
    {
        await using var tab = await OpenAsync("Kit/avatar-sizes", width);
        Assert.Equal([40, 24, 32, 48, 56, extra, largest], await tab["[data-ui]"].EvaluateAllAsync<int[]>("all => all.map(avatar => avatar.offsetWidth)"));
    }

    [Fact]
    public async Task A_greeter_greets_and_resets_by_click_or_enter_and_keeps_a_name_as_text()
    {
        await using var tab = await OpenAsync("Kit/greeters");
        var output = tab["#default output"];
        await tab["#default input"].FillAsync("<img src=x> $&");
        await tab["#default input"].PressAsync("Enter");
        await Expect(output).ToHaveTextAsync("Hello, <img src=x> $&!");
        await Expect(output).ToContainClassAsync("bg-ui-primary-tint font-semibold");
        await Expect(output).Not.ToContainClassAsync("bg-ui-subtle");
        await tab.Button("Greet").ClickAsync();
        await Expect(output).ToBeEmptyAsync();
        await Expect(output).ToContainClassAsync("bg-ui-subtle text-ui-muted");
        await Expect(tab["#default input"]).ToHaveValueAsync("");

        await tab.Button("Go").ClickAsync();
        await Expect(tab["#own button, #own output"]).ToHaveTextAsync(["Again", "Hello, World!"]);
        await Expect(output).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Pricing_cards_line_up_as_they_grow_shrink_stack_arrive_and_leave()
    {
        const string InLine = "new Set([...document.querySelectorAll('[data-slot=action]')].map(action => Math.round(action.getBoundingClientRect().top))).size === 1";
        static string Height(string id) => $"document.querySelector('#{id} ul').offsetHeight";
        await using var tab = await OpenAsync("Kit/pricing", prepare: CountObserversAsync);
        await tab.UntilAsync($"{InLine} && {Height("short")} === 116");
        await tab.InsertAsync("#row", "Kit/taller-card");
        await tab.UntilAsync($"{InLine} && {Height("short")} === 212");
        await tab["#late"].EvaluateAsync("card => card.remove()");
        await tab["#tall li"].First.EvaluateAsync("feature => feature.remove()");
        await tab.UntilAsync($"{InLine} && {Height("short")} === 84");

        // At rest it writes nothing more.
        await tab.SettleAsync();
        await tab.SettleAsync();
        await tab.Page.EvaluateAsync("() => { window.writes = 0; new MutationObserver(() => writes++).observe(row, { attributes: true, subtree: true }); }");
        await tab.SettleAsync();
        await tab.SettleAsync();
        Assert.Equal(0, await tab.Page.EvaluateAsync<int>("writes"));

        await tab.Page.SetViewportSizeAsync(400, 900);
        await tab.UntilAsync($"{Height("short")} === 20");
        await tab["#row"].EvaluateAsync("row => row.remove()");
        await tab.UntilAsync("watched === 0");
    }

    [Theory]
    [InlineData("escape")]
    [InlineData("backdrop")]
    [InlineData("Close")]
    [InlineData("Done")]
    public async Task A_modal_closes_and_returns_the_focus(string way)
    {
        await using var tab = await OpenAsync("Kit/modal");
        await tab["#open"].ClickAsync();
        await Expect(tab.Page.GetByRole(AriaRole.Dialog, new() { Name = "Title" })).ToBeVisibleAsync();
        await tab["#words"].DragToAsync(tab["html"], new() { TargetPosition = new() { X = 2, Y = 2 }, Force = true });
        await Expect(tab["dialog:modal"]).ToBeVisibleAsync();

        await (way == "escape" ? tab.Page.Keyboard.PressAsync("Escape") : way == "backdrop" ? tab.Page.Mouse.ClickAsync(2, 2) : tab.Button(way).ClickAsync());
        await Expect(tab["dialog"]).ToBeHiddenAsync();
        await Expect(tab["#open"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Toasts_stack_time_out_pause_under_the_pointer_and_can_be_dismissed()
    {
        await using var tab = await OpenAsync("Kit/toast", prepare: async page =>
        {
            await page.Clock.InstallAsync();
            await page.AddInitScriptAsync("window.show = message => dispatchEvent(new CustomEvent('ui-toast:show', { detail: { message, type: 'Error' } }))");
        });
        var texts = tab["[data-slot=text]"];
        await texts.HoverAsync();
        await tab.Page.EvaluateAsync("show('<img src=x>'), show('Third')");
        await Expect(texts).ToHaveTextAsync(["From the server", "<img src=x>", "Third"]);
        await tab["[data-slot=close]"].Last.ClickAsync();
        await tab.Page.EvaluateAsync("document.activeElement.blur()");
        await texts.First.HoverAsync();

        await tab.Page.Clock.FastForwardAsync(101_000);
        await Expect(texts).ToHaveTextAsync(["From the server"]);
        await tab.Page.Mouse.MoveAsync(0, 0);
        await tab.Page.Clock.FastForwardAsync(101_000);
        await Expect(texts).ToHaveCountAsync(0);

        // A removed toast's timers are cancelled: its message would otherwise be taken out of it.
        await tab.Page.EvaluateAsync("async () => { show('Last'); await null; (window.toast = document.querySelector('[data-ui]')).remove(); }");
        await tab.Page.Clock.FastForwardAsync(101_000);
        Assert.Contains("Last", await tab.Page.EvaluateAsync<string>("toast.textContent"));
    }

    [Fact]
    public async Task An_alert_with_nothing_to_say_is_unseen_until_it_is_filled()
    {
        await using var tab = await OpenAsync("Kit/empty-alert");
        await Expect(tab["[data-ui]:visible"]).ToHaveCountAsync(0);
        await tab.RunAsync($"{One("#empty [data-slot=content]")}.append('Failed'); {One("#blank")}.textContent = 'Saved'");
        await Expect(tab["[data-ui]:visible"]).ToHaveTextAsync(["Failed", "Saved"]);
    }

    [Fact]
    public async Task A_very_long_word_wraps_at_320_px_and_a_short_label_never_does()
    {
        await using var tab = await OpenAsync("Kit/long-labels", width: 320);
        await tab.AssertCleanAsync();
        Assert.Empty(await tab["[data-ui]"].EvaluateAllAsync<string[]>("all => all.filter(root => root.scrollWidth > root.offsetWidth).map(root => root.outerHTML)"));
        Assert.InRange((await tab["#short"].BoundingBoxAsync())!.Height, 30, 40);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_javascript_a_chart_is_a_table_a_player_is_the_browsers_and_a_modal_still_opens()
    {
        await using var chart = await OpenAsync("Kit/chart", script: false);
        await Expect(chart["canvas"]).ToBeHiddenAsync();
        Assert.True((await chart["[data-slot=data]"].BoundingBoxAsync())!.Height > 300);

        await using var audio = await OpenAsync("Kit/audio", script: false);
        await Expect(audio["#one audio"]).ToBeVisibleAsync();
        await Expect(audio["#one [data-slot=play]"]).ToBeHiddenAsync();

        await using var modal = await OpenAsync("Kit/modal", script: false);
        await modal["#open"].ClickAsync();
        await Expect(modal["#words"]).ToBeVisibleAsync();
    }
}
