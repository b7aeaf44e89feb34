using UiKit.BrowserTests.Demo;

namespace UiKit.BrowserTests.Components;

/// <summary>What every control in the gallery promises to a mouse and to a finger.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class PointerContractTests(DemoSite demo) : IClassFixture<DemoSite>
{
    private const string Layer = ":is(:modal, :popover-open)";

    /// <summary>Nothing leaves the page. What would have is counted, as is every click that reaches something new.</summary>
    private const string Watch = """
        window.controls = (within = '') => [...document.querySelectorAll(
          `${within} :is(a[href], button, summary, select, textarea, input:not([type=hidden]), [role=option], [role=slider])`)]
          .filter(control => control.checkVisibility({ visibilityProperty: true }) && !control.matches(':disabled, [aria-disabled=true]'));
        window.kindOf = control => [control.closest('[data-ui]')?.dataset.ui, control.dataset.slot, control.type, control.role].join();
        window.state = () => JSON.stringify([
          posts, [...clicked].length, document.querySelectorAll(':modal, :popover-open').length, document.querySelectorAll('[data-ui], li').length,
        ]);
        window.posts = 0;
        window.clicked = new Set();
        addEventListener('click', ({ target }) => clicked.add(target.closest('a, button, summary, input, label, [role=option]') ?? target));
        addEventListener('click', event => event.target.closest('a[href], [type=file]') && event.preventDefault());
        addEventListener('submit', event => { posts++; event.preventDefault(); });
        addEventListener('input', ({ target }) => target.form?.removeAttribute('data-ui-live'), true);
        """;

    [Fact]
    public async Task The_second_click_of_a_double_click_opens_closes_removes_and_reaches_nothing()
    {
        await using var tab = await Tab.OpenAsync(demo.UrlOf("/pricing"), new() { Prepare = page => page.AddInitScriptAsync(Watch) });
        var (tried, faults) = (new HashSet<string>(), new List<string>());
        foreach (var frame in Gallery.Frames)
        {
            var page = demo.UrlOf(frame);
            await tab.GoAsync(page);
            var isFresh = true;
            await TryEachAsync([]);

            async Task TryEachAsync(string[] openers)
            {
                var within = openers.Length == 0 ? "" : Layer;
                foreach (var kind in await tab.ReadAsync<string[]>($"controls('{within}').map(kindOf)"))
                {
                    if (!tried.Add($"{frame.Split('/')[2]} {within} {kind}")) continue;
                    if (!isFresh) await ReopenAsync(tab, page, openers);
                    isFresh = false;

                    var (once, twice) = await DoubleClickAsync(tab, within, kind);
                    if (once != twice) faults.Add($"{frame} {kind}: {once} became {twice}");
                    if (openers.Length == 0 && await tab[Layer].CountAsync() > 0) await TryEachAsync([kind]);
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Contains(tried, kind => kind.StartsWith($"ui-confirm {Layer}", StringComparison.Ordinal));
    }

    [Fact]
    public async Task On_a_touch_screen_a_target_is_44_px_and_text_that_is_typed_is_16_px()
    {
        await using var tab = await Tab.OpenAsync(demo.UrlOf("/pricing"), new() { Touch = true, Width = 844, Prepare = page => page.AddInitScriptAsync(Watch) });
        var faults = new List<string>();
        foreach (var frame in Gallery.Frames)
        {
            await tab.GoAsync(demo.UrlOf(frame));
            await tab.RunAsync("if (!document.querySelector(':modal')) document.querySelector('[popovertarget], [command=show-modal]')?.click()");
            var small = await tab.ReadAsync<string[]>("""
                controls().filter(control => control.matches('[data-ui], [data-slot]:not([data-slot=skip])')).flatMap(control => {
                  if (getComputedStyle(control).display === 'inline') return [];
                  const isTyped = control.matches('select, textarea, input:not([type=checkbox], [type=radio], [type=range], [type=file])');
                  const parts = [control, ...control.labels ?? [], isTyped && control.closest('[data-slot=frame]')].filter(Boolean);
                  const isLarge = parts.some(part => Math.min(part.offsetWidth, part.offsetHeight) >= 44);
                  const isZoomed = isTyped && parseFloat(getComputedStyle(control).fontSize) < 16;
                  return isLarge && !isZoomed ? [] : `${kindOf(control)} ${control.offsetWidth} × ${control.offsetHeight}`;
                })
                """);
            faults.AddRange(small.Select(control => $"{frame} {control}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Distinct()));
    }

    private static async Task ReopenAsync(Tab tab, string page, string[] openers)
    {
        await tab.GoAsync(page);
        foreach (var kind in openers)
        {
            await PointAtAsync(tab, "", kind);
            await PressAsync(tab, 1);
        }
    }

    private static async Task<(string Once, string Twice)> DoubleClickAsync(Tab tab, string within, string kind)
    {
        await PointAtAsync(tab, within, kind);
        return (await PressAsync(tab, 1), await PressAsync(tab, 2));
    }

    private static async Task PointAtAsync(Tab tab, string within, string kind)
    {
        var centre = await tab.ReadAsync<float[]>($$"""
            (control => {
              control.scrollIntoView({ block: 'nearest' });
              const { x, y, width, height } = control.getBoundingClientRect();
              return [x + width / 2, y + height / 2];
            })(controls('{{within}}').find(control => kindOf(control) === '{{kind}}'))
            """);
        await tab.Page.Mouse.MoveAsync(centre[0], centre[1]);
    }

    private static async Task<string> PressAsync(Tab tab, int count)
    {
        await tab.Page.Mouse.DownAsync(new() { ClickCount = count });
        await tab.Page.Mouse.UpAsync(new() { ClickCount = count });
        await tab.SettleAsync();
        return await tab.ReadAsync<string>("state()");
    }
}
