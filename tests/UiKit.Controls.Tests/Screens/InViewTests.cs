namespace UiKit.Controls.Tests.Screens;

/// <summary>What a person asks for comes into view, and what they have left goes.</summary>
public class InViewTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_link_into_a_tab_works_twice_and_a_menu_opens_at_its_top_and_by_its_button(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/place/moving"));
        for (var turn = 0; turn < 2; turn++)
        {
            await window.ClickAsync("[role=tab]");
            await window.UntilAsync($"!{One("#fees")}.checkVisibility()");
            await window.ClickAsync("#to-fees");
            await window.UntilAsync($"{One("#fees")}.checkVisibility()");

            await window.ClickAsync("#long > button");
            await window.UntilAsync($"{One("#long :popover-open")}?.scrollTop === 0 && ({One("#long :popover-open")}.scrollTop = 400)");
            await window.UntilAsync($"{One("#long :popover-open")}.scrollTop > 0");
            await window.PressAsync("Escape");
        }

        await window.ClickAsync("#moved > button");
        await window.UntilAsync($$"""
            (([button, menu]) => Math.abs(menu.left - button.left) < 2 && Math.abs(menu.top - button.bottom) < 12)
              ([{{One("#moved > button")}}, {{One("#moved [popover]")}}].map(element => element.getBoundingClientRect()))
            """);
    }

    [Theory]
    [InlineData(10, 50, false)]
    [InlineData(80, 50, false)]
    [InlineData(50, 70, true)]
    public async Task A_panel_that_fits_in_no_corner_of_its_button_is_whole_on_a_phone(int top, int height, bool covers)
    {
        await using var tab = await OpenAsync("/place/cramped", new() { Width = 360 });
        await tab.RunAsync($"""
            document.body.style.height = '300vh';
            cramped.style = 'position: absolute; top: {top}vh; left: 45%';
            fields.style.height = '{height}vh'
            """);

        // Playwright's own click would first scroll the button to the middle in Firefox.
        await tab.Button("Filters").DispatchEventAsync("click");
        await Expect(tab[":popover-open"]).ToBeInViewportAsync(new() { Ratio = 0.99f });
        var (button, panel) = (await tab.Button("Filters").BoundingBoxAsync(), await tab[":popover-open"].BoundingBoxAsync());
        Assert.Equal(covers, panel!.Y < button!.Y && button.Y < panel.Y + panel.Height);
    }

    [Fact]
    public async Task The_selected_link_tab_is_in_view_on_a_phone()
    {
        await using var tab = await OpenAsync("/place/moving", new() { Width = 360 });
        await Expect(tab["#links [data-active]"]).ToBeInViewportAsync(new() { Ratio = 0.95f });
    }

    [Fact]
    public async Task A_phones_sidebar_closes_on_a_link_that_loads_no_page_and_on_back()
    {
        await using var tab = await OpenAsync("/screen/life", new() { Width = 360 });
        foreach (var leave in new Func<Task>[] { () => tab.ClickAsync("#shell aside a"), () => tab.RunAsync("history.back()") })
        {
            await tab.ClickAsync("#shell header button");
            await Expect(tab["#shell aside"]).ToBeVisibleAsync();
            await leave();
            await Expect(tab["#shell aside"]).ToBeHiddenAsync();
        }
    }

    [Fact]
    public async Task A_figure_stays_on_one_line_and_in_its_card_with_large_and_spaced_text()
    {
        await using var tab = await OpenAsync("/place/large-text", new() { Width = 480 });
        await tab.RunAsync("Object.assign(document.documentElement.style, { fontSize: '200%' })");
        await tab["bdi"].EvaluateAllAsync<object>("all => all.forEach(figure => figure.style.letterSpacing = '0.12em')");
        var lines = await tab["bdi"].EvaluateAllAsync<int[]>("""
            all => all.map(figure => {
              const number = new Range();
              number.setStart(figure.firstChild, 0);
              number.setEnd(figure.firstChild, figure.textContent.split(' ')[0].length);
              const fits = number.getBoundingClientRect().right <= figure.closest('[data-ui]').getBoundingClientRect().right;
              return fits ? number.getClientRects().length : 0;
            })
            """);
        Assert.Equal([1, 1], lines);
        Assert.Equal("auto", await tab["[data-slot=label]"].First.EvaluateAsync<string>("label => getComputedStyle(label).hyphens"));
    }
}
