namespace UiKit.BrowserTests.Components;

public class ChartTests
{
    private const string Chart = "(await UiKit.application()).controllers.find(controller => controller.chart)?.chart";

    [Fact]
    public async Task A_chart_redraws_only_when_its_level_changes_and_is_released()
    {
        await using var tab = await OpenAsync("Kit/chart", prepare: CountObserversAsync);
        await tab.Page.EvaluateAsync("() => { window.levels = []; addEventListener('ui-adaptive-chart:change', event => levels.push(event.detail.level)); }");
        foreach (var width in new[] { 900, 720, 719, 650, 600, 599, 300, 299, 1000 })
        {
            await tab["#box"].EvaluateAsync("(box, width) => box.style.width = width + 'px'", width);
            await tab.SettleAsync();
        }

        Assert.Equal(["quarters", "halves", "years", "months"], await tab.Page.EvaluateAsync<string[]>("levels"));
        await tab.UntilAsync("(canvas => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean))(document.querySelector('canvas'))");
        await tab["#box"].EvaluateAsync("box => box.remove()");
        await tab.UntilAsync("watched === 0");
    }

    [Fact]
    public async Task A_morph_redraws_it_with_the_new_data()
    {
        await using var tab = await OpenAsync("Kit/chart-changing?with=turbo");
        await tab.RunAsync("document.cookie = 'value=7'");
        await tab.MorphAsync();
        await tab.UntilAsync($"{Chart}?.data.datasets[0].data.join() === '1,7' && {IsPainted()}");
    }

    [Fact]
    public async Task A_resize_in_the_last_frame_of_an_animation_is_not_lost()
    {
        await using var tab = await OpenAsync("Flow/ui-adaptive-chart", new TabSettings { Motion = true, Prepare = PendingWork.TrackWorkAsync });
        await tab.UntilAsync(IsPainted());
        await tab.RunAsync("""
            window.chart = (await UiKit.application()).controllers[0].chart.stop();
            window.asked = 500;
            chart.options.animation.onProgress = () => chart.resize(--asked, 200);
            chart.data.datasets[0].data.reverse();
            chart.update()
            """);
        await tab.UntilWorkIsDoneAsync();
        await tab.UntilAsync("asked < 500 && chart.width === asked");
    }

    [Fact]
    public async Task Bars_grow_in_place()
    {
        // Chart.js draws a bar's path from its left edge, so every frame of the animation is seen here.
        await using var tab = await OpenAsync("Kit/chart", new TabSettings
        {
            Motion = true,
            Prepare = page => Task.WhenAll(page.TrackWorkAsync(), page.AddInitScriptAsync("""
                window.arcs = [];
                const arc = CanvasRenderingContext2D.prototype.arc;
                CanvasRenderingContext2D.prototype.arc = function (x, y, ...rest) { arcs.push([x, y]); arc.call(this, x, y, ...rest); };
                """)),
        });
        await tab.UntilAsync($"arcs.length > 48 && {PendingWork.IsDone}");

        // Rounded to the bar's width, since the radius of its corners grows with it.
        var frames = await tab.ReadAsync<int[][]>("Array.from({ length: arcs.length / 48 }, (_, frame) => arcs.slice(frame * 48, frame * 48 + 48).at(-1).map(Math.round))");
        Assert.All(frames, frame => Assert.InRange(frame[0], frames[^1][0] - 8, frames[^1][0] + 8));
        Assert.True(frames[0][1] > frames[^1][1], "The last bar never grew.");
    }

    [Fact]
    public async Task A_line_over_bars_has_a_gap_around_it_and_its_own_shape_in_the_legend()
    {
        await using var tab = await OpenAsync("Kit/chart-mixed");
        var opacities = $$"""
            (chart => {
              const { x, y } = chart.getDatasetMeta(1).data[1];
              return [-12, -2, 0, 2, 12].map(offset => chart.ctx.getImageData(x + 20, y + offset, 1, 1).data[3] > 127 ? 1 : 0).join('');
            })({{Chart}})
            """;
        await tab.UntilAsync($"{Chart} && {opacities} === '10101'");
        Assert.Equal(["10x10", "16x2"], await tab["[data-slot=swatch]"].EvaluateAllAsync<string[]>("all => all.map(s => s.offsetWidth + 'x' + s.offsetHeight)"));
    }

    [Theory]
    [InlineData("en-US", "0.00035")]
    [InlineData("de_DE", "0,00035")]
    [InlineData("de-DE_phoneb", "0,00035")]
    [InlineData("", "0.00035")]
    public async Task Small_values_keep_their_digits_in_any_culture(string culture, string expected)
    {
        await using var tab = await OpenAsync("Kit/chart-small?name=" + culture);
        await tab.UntilAsync(IsPainted());
        await tab["canvas"].HoverAsync(new() { Position = new() { X = 1000, Y = 150 } });
        await tab.UntilAsync($"{Chart}.tooltip.body?.[0].lines[0] === 'A: {expected}'");
        await Expect(tab["[data-level=months] td"].Last).ToHaveTextAsync(expected);
    }
}
