using static UiKit.Controls.Tests.Screens.ScreenFlows;

namespace UiKit.Controls.Tests.Screens;

public class LayerTests
{
    private const string NoAnchors = "const real = CSS.supports; CSS.supports = (...test) => !test[0].includes('anchor') && real(...test)";

    /// <summary>Inside the window, uncovered at each corner, and by its button.</summary>
    private const string IsWhole = """
        (panel => {
          const [box, button] = [panel, panel.parentElement].map(part => part.getBoundingClientRect());
          const corners = [box.left + 6, box.right - 6].flatMap(x => [box.top + 6, box.bottom - 6].map(y => document.elementFromPoint(x, y)));
          const gap = Math.max(box.top - button.bottom, button.top - box.bottom, box.left - button.right, button.left - box.right);
          return box.left >= 0 && box.top >= 0 && corners.every(corner => panel.contains(corner)) && gap >= 0 && gap < 8;
        })(document.querySelector('[role=menu]:popover-open'))
        """;

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_menu_is_whole_in_a_scrolling_table_in_a_modal_and_in_each_corner(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/screen/tight"));
        await AssertWholeEverywhereAsync(window);
        var isFetched = await window.ReadAsync<bool>("performance.getEntriesByType('resource').some(entry => entry.name.includes('.module.js'))");
        Assert.Equal(await window.ReadAsync<bool>("!CSS.supports('field-sizing: fixed')"), isFetched);
        Assert.False(isFetched && browser == Browsers.Chromium);

        // With its own anchors, WebKit 2.50 would hang here.
        await window.ClickAsync("#modal > button");
        await window.ClickAsync("#in-modal > button");
        await window.RunAsync($"{One("#modal > dialog")}.close()");
        await window.SettleAsync();
        await AssertWholeAsync(window, "in-table");
    }

    [Fact]
    public async Task With_no_css_anchors_floating_ui_is_fetched_and_does_the_same()
    {
        await using var tab = await OpenAsync("/screen/tight", new() { Prepare = page => page.AddInitScriptAsync(NoAnchors) });
        await AssertWholeEverywhereAsync(tab);
        Assert.Single(tab.Requests, request => request.Contains(".module.js", StringComparison.Ordinal));
        await tab.ClickAsync("#in-table > button");
        await Expect(tab[":popover-open"]).ToHaveCSSAsync("position-area", "none");
    }

    [Fact]
    public async Task Floating_ui_arrives_though_a_link_was_followed_while_it_loaded()
    {
        var held = new HeldScript(".module.js");
        await using var site = await StartAsync(held.AddTo);
        var settings = new TabSettings { Prepare = page => page.AddInitScriptAsync(NoAnchors) };
        await using var tab = await Tab.OpenAsync(site.Urls.First() + "/signup", settings);

        // Put in afterwards, since Firefox holds back a page's load for its imports.
        await tab.RunAsync("""
            const page = new DOMParser().parseFromString(await (await fetch('/screen/tight')).text(), 'text/html');
            document.body.replaceChildren(page.querySelector('#in-table'))
            """);
        await held.InterruptAsync(tab);

        await tab.RunAsync($"{One("#in-table > button")}.click()");
        await tab.UntilAsync($"{One(":popover-open")}?.style.left");
    }

    [Theory]
    [InlineData("ltr", "BottomStart", "left", "top", "left", "bottom")]
    [InlineData("rtl", "BottomStart", "right", "top", "right", "bottom")]
    [InlineData("ltr", "TopEnd", "right", "bottom", "right", "top")]
    public async Task A_placement_follows_the_texts_direction(string direction, string id, string x, string y, string buttonX, string buttonY)
    {
        await using var tab = await OpenAsync("/screen/tight?dir=" + direction);
        await tab[$"#{id} > button"].PressAsync("Enter");
        var (panel, button) = ($"{One(":popover-open")}.getBoundingClientRect()", $"{One("#" + id)}.getBoundingClientRect()");
        await tab.UntilAsync($"Math.abs({panel}.{x} - {button}.{buttonX}) < 1 && Math.abs({panel}.{y} - {button}.{buttonY}) < 5");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_dialog_outlasts_its_menu_and_escape_closes_one_layer_at_a_time(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/screen/tight"));
        await window.ClickAsync("#modal > button");
        foreach (var item in new[] { "[data-ui=ui-modal]", "[data-ui=ui-confirm]" })
        {
            await window.ClickAsync("#in-modal > button");
            await window.ClickAsync($"#in-modal {item} > [role=menuitem]");
            await window.UntilAsync($"{Count(":modal")} === 2 && !{One(":popover-open")} && document.activeElement.closest('#in-modal dialog')");
            await window.PressAsync("s");
            await window.ClickAsync("#in-modal dialog[open] :is(input, h2)");
            await window.PressAsync("Escape");
            await window.UntilAsync($"{Count(":modal")} === 1 && {HasFocus("#in-modal > button")}");
        }

        Assert.Equal("s", await window.ReadAsync<string>($"{One("#in-modal input")}.value"));
        foreach (var key in new[] { "Enter", "Tab" })
        {
            await window.PressAsync(key);
            await window.UntilAsync(One(":popover-open"));
            await window.PressAsync("Escape");
            await window.UntilAsync($"!{One(":popover-open")}");
            Assert.Equal(1, await window.ReadAsync<int>(Count(":modal")));
        }

        await window.PressAsync("Escape");
        await window.UntilAsync($"!{One(":modal")}");
    }

    [Fact]
    public async Task A_tooltip_stays_while_hovered_and_closes_on_escape()
    {
        await using var tab = await OpenAsync("/screen/all");
        var tooltip = tab["[role=tooltip]"];
        await Expect(tab.Button("Save")).ToHaveAccessibleDescriptionAsync("Saves <b>it</b>");
        await tab.TrackWorkAsync();
        await tab.Button("Save").HoverAsync();
        await tooltip.HoverAsync();
        await tab.UntilWorkIsDoneAsync();
        Assert.True(await tooltip.IsVisibleAsync());
        await tab["h1"].HoverAsync();
        await Expect(tooltip).ToBeHiddenAsync();

        await tab.Button("Save").HoverAsync();
        await Expect(tooltip).ToBeVisibleAsync();
        await tab.PressAsync("Escape");
        await Expect(tooltip).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_tooltip_does_not_reopen_when_a_dialog_returns_the_focus()
    {
        await using var tab = await OpenAsync("/screen/tight");
        var tooltip = tab["#around > [role=tooltip]"];
        await tab.Button("Show").PressAsync("Tab");
        await Expect(tooltip).ToBeVisibleAsync();
        await Expect(tab.Button("Ask")).ToHaveAccessibleDescriptionAsync("Opens it");
        await tab.PressAsync("Enter");
        await Expect(tab["#around dialog"]).ToBeVisibleAsync();

        // The browser's idle pointer leaves the backdrop as it goes, which alone would keep the tooltip closed.
        await tab.RunAsync("addEventListener('pointerleave', event => event.stopPropagation(), true)");
        await tab.TrackWorkAsync();
        await tab.PressAsync("Escape");
        await Expect(tab.Button("Ask")).ToBeFocusedAsync();
        await tab.UntilWorkIsDoneAsync();
        Assert.False(await tooltip.IsVisibleAsync());

        await tab.PressAsync("Shift+Tab");
        await tab.PressAsync("Tab");
        await Expect(tooltip).ToBeVisibleAsync();
    }

    private static async Task AssertWholeEverywhereAsync(IWindow window)
    {
        await AssertWholeAsync(window, "in-table");
        await window.ClickAsync("#modal > button");
        await AssertWholeAsync(window, "in-modal");
        await window.PressAsync("Escape");
        foreach (var id in Enum.GetNames<Placement>())
        {
            foreach (var corner in new[] { "0 auto auto 0", "0 0 auto auto", "auto auto 0 0", "auto 0 0 auto" })
            {
                await window.RunAsync($"Object.assign({One("#" + id)}.style, {{ position: 'fixed', inset: '{corner}', zIndex: 1 }})");
                await AssertWholeAsync(window, id);
                await window.RunAsync($"{One("#" + id)}.removeAttribute('style')");
            }
        }
    }

    private static async Task AssertWholeAsync(IWindow window, string id)
    {
        await window.RunAsync($"const button = {One($"#{id} > button")}; button.focus(); button.click()");
        await window.UntilAsync($"{IsWhole} /* {id} */");
        await window.PressAsync("Escape");
    }
}
