namespace UiKit.BrowserTests.Components;

public class OverlayTests
{
    private const string Show = "dispatchEvent(new CustomEvent('ui-toast:show', { detail: { message: 'New' } }))";

    [Fact]
    public async Task A_form_in_a_modal_that_comes_back_as_a_morph_leaves_the_page_usable()
    {
        await using var tab = await OpenAsync("Overlays/form?with=turbo");
        await tab.RunAsync("window.seen = []; for (const name of ['turbo:morph', 'ui-modal:closed']) addEventListener(name, () => seen.push(name))");
        await tab.Button("Open").ClickAsync();
        await tab.Button("Save").ClickAsync();
        await tab.UntilAsync("seen.includes('turbo:morph') && seen.includes('ui-modal:closed')");
        await tab["#after"].ClickAsync();
        await Expect(tab["#after"]).ToHaveTextAsync("Pressed");
    }

    [Fact]
    public async Task A_morph_that_asks_for_an_open_modal_gets_one()
    {
        await using var tab = await OpenAsync("Overlays/reopened?with=turbo");
        foreach (var closeFirst in new[] { false, true })
        {
            if (closeFirst) await tab.PressAsync("Escape");
            await tab.MorphAsync();
            await tab.SettleAsync();
            await Expect(tab["dialog[open]:modal"]).ToBeVisibleAsync();
        }
    }

    [Theory]
    [InlineData("htmx")]
    [InlineData("turbo")]
    public async Task Back_from_a_link_in_a_modal_finds_it_closed_and_the_toast_at_home_and_empty(string library)
    {
        await using var tab = await OpenAsync("Overlays/toast?with=" + library);
        await tab.Button("Open").ClickAsync();
        await tab["#inside"].ClickAsync();
        await Expect(tab["#toggle"]).ToBeVisibleAsync();
        await tab.RunAsync("history.back()");
        await Expect(tab["#home > #toasts"]).ToBeAttachedAsync();
        await Expect(tab["dialog[open], [data-slot=message]"]).ToHaveCountAsync(0);
        await tab.Button("Open").ClickAsync();
        await Expect(tab["dialog:modal"]).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_toast_is_seen_announced_and_dismissible_over_a_modal()
    {
        await using var tab = await OpenAsync("Overlays/toast");
        await tab.Button("Open").ClickAsync();

        // A live region speaks only if it is not inert, and was in place before the message.
        await Expect(tab["dialog:modal > [role=status]"]).ToBeAttachedAsync();
        await tab.RunAsync(Show);
        await Expect(tab["[data-slot=text]"]).ToHaveTextAsync(["From before", "New"]);
        await tab.Button("Dismiss").First.ClickAsync();
        await Expect(tab["[data-slot=text]"]).ToHaveTextAsync(["New"]);
        await Expect(tab["dialog:modal"]).ToBeVisibleAsync();
        await tab.AssertSoundAsync();

        await tab.Button("Open another").ClickAsync();
        await Expect(tab["dialog dialog > #toasts"]).ToBeAttachedAsync();
        await tab.PressAsync("Escape");
        await Expect(tab["#modal > dialog > #toasts"]).ToBeAttachedAsync();
        await tab.PressAsync("Escape");
        await Expect(tab["#home > *"]).ToHaveIdAsync("toasts");
        await Expect(tab["[data-slot=text]"]).ToHaveTextAsync(["New"]);
    }

    [Fact]
    public async Task A_toast_keeps_its_corner_over_an_apps_own_dialog_and_outlives_it()
    {
        await using var tab = await OpenAsync("Overlays/toast");
        var before = (await tab["[data-slot=message]"].BoundingBoxAsync())!;
        await tab.RunAsync("document.getElementById('own').showModal()");
        var over = (await tab["#own [data-slot=message]"].BoundingBoxAsync())!;
        Assert.Equal((before.X, before.Y, before.Width), (over.X, over.Y, over.Width));
        await tab.RunAsync("document.getElementById('own').remove()");
        await tab["#home [data-slot=close]"].ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task An_overlay_looks_the_same_wherever_it_is_written()
    {
        const string Looks = """
            all => all.map(part => {
              const { x, y, width, height } = part.getBoundingClientRect(), style = getComputedStyle(part);
              const names = ['font', 'color', 'cursor', 'text-align', 'text-shadow', 'text-transform', 'text-indent', 'word-break', 'font-variant'];
              return [part.dataset.slot, x, y, width, height, part.scrollWidth, ...names.map(name => style.getPropertyValue(name))].join();
            })
            """;
        await using var tab = await OpenAsync("Overlays/inheriting");
        async Task<string[]> LooksAsync(string place)
        {
            var toast = await tab[$"#{place} [data-ui=ui-toast] [data-slot]"].EvaluateAllAsync<string[]>(Looks);
            await tab[$"#{place} [aria-haspopup]"].ClickAsync();
            var dialog = await tab[$"#{place} dialog > [data-slot]"].EvaluateAllAsync<string[]>(Looks);
            await tab.PressAsync("Escape");
            await Expect(tab["dialog [data-ui=ui-toast]"]).ToHaveCountAsync(0);
            return [.. toast, .. dialog];
        }

        var plain = await LooksAsync("plain");
        Assert.Equal(7, plain.Length);
        Assert.Equal(plain, await LooksAsync("odd"));
    }

    [Fact]
    public async Task A_long_modal_scrolls_its_body_alone_and_the_page_stays_still()
    {
        await using var tab = await OpenAsync("Overlays/long");
        await tab.Button("Open").ClickAsync();
        foreach (var (x, y) in new[] { (5, 400), (640, 400), (640, 400) })
        {
            await tab.Page.Mouse.MoveAsync(x, y);
            await tab.Page.Mouse.WheelAsync(0, 5000);
            await tab.SettleAsync();
        }

        await Expect(tab.Page.GetByText("Paragraph 79")).ToBeInViewportAsync();
        foreach (var part in new[] { "close", "header", "footer" }) await Expect(tab[$"[data-slot={part}]"]).ToBeInViewportAsync();
        Assert.Equal(0, await tab.ReadAsync<int>("scrollY"));
        await tab.AssertSoundAsync();

        await tab.PressAsync("Escape");
        await tab.SettleAsync();
        await tab.Page.Mouse.WheelAsync(0, 300);
        await tab.UntilAsync("scrollY > 0");
    }
}
