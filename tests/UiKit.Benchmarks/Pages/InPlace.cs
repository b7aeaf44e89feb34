using Microsoft.Playwright;

namespace UiKit.Benchmarks;

/// <summary>Sorts the demo's orders in place, and by a page load, in a throttled Chromium.</summary>
internal static class InPlace
{
    public const string Argument = "--orders";

    private const int Rounds = 9;
    private const string Link = "thead a[href*=total]";

    /// <summary>Either way, a sort is over when every controller has connected and a frame has been drawn.</summary>
    private const string Stopwatch = """
        const now = () => performance.timeOrigin + performance.now();
        const frame = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
        async function stop() {
          const stimulus = await UiKit.application();
          do await frame(); while (stimulus.controllers.length < document.querySelectorAll('[data-controller]').length);
          console.info(now() - sessionStorage.start);
        }
        addEventListener('click', () => sessionStorage.start = now(), true);
        addEventListener('DOMContentLoaded', stop);
        addEventListener('ui-region:updated', ({ target }) => target.dataset.uiRegion === 'grid' && stop());
        """;

    public static void PrintWithTheListsWeight() => Demo.RunAsync(async (list, folder) =>
    {
        await PageWeight.PrintAsync(list, folder);
        await PrintAsync(list);
    }).GetAwaiter().GetResult();

    private static async Task PrintAsync(Uri list)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = FindChromium() });
        var page = await browser.NewPageAsync();
        await page.AddInitScriptAsync(Stopwatch);
        var scripts = new HashSet<string>();
        page.Request += (_, request) => scripts.Add(request.Url);

        var tools = await page.Context.NewCDPSessionAsync(page);
        await tools.SendAsync("Network.enable");
        await tools.SendAsync("Emulation.setCPUThrottlingRate", new() { ["rate"] = 4 });
        await tools.SendAsync(
            "Network.emulateNetworkConditions",
            new() { ["offline"] = false, ["latency"] = 150, ["downloadThroughput"] = 200_000, ["uploadThroughput"] = 94_000 });
        foreach (var rows in (int[])[10, 100]) await PrintSortsAsync(page, $"{list}?size={rows}", rows);

        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", "br" } } };
        using var plain = new HttpClient();
        var own = scripts.Where(url => url.EndsWith("ui-updates.js", StringComparison.Ordinal)).ToList();
        foreach (var url in scripts.Where(url => url.EndsWith(".module.js", StringComparison.Ordinal)))
        {
            // A module's URL has no name. This is an option of idiomorph's.
            if ((await plain.GetStringAsync(url)).Contains("restoreFocus", StringComparison.Ordinal)) own.Add(url);
        }

        var size = (await Task.WhenAll(own.Select(client.GetByteArrayAsync))).Sum(body => body.Length) / 1000.0;
        Console.WriteLine($"| the script for updates, with idiomorph, br | {size:F1} KB | | | under 10 KB: {Report.Verdict(size < 10)} |");
    }

    private static async Task PrintSortsAsync(IPage page, string href, int rows)
    {
        await TimeAsync(page, () => page.GotoAsync(href));
        var rounds = new List<(double InPlace, double ByLoad)>();
        for (var round = 0; round <= Rounds; round++)
        {
            // Each is the first update of its page, and so also reads the morph's script.
            var inPlace = await SortAsync(page, target: null);
            rounds.Add((inPlace, await SortAsync(page, target: "_self")));
        }

        // The first round fills the cache.
        rounds.RemoveAt(0);
        var ratios = rounds.Select(round => round.ByLoad / round.InPlace).Order().ToList();
        double Median(Func<(double InPlace, double ByLoad), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
        Console.WriteLine(
            $"| a sort of {rows} orders in place | {Median(round => round.InPlace):F0} ms | a page load: {Median(round => round.ByLoad):F0} ms "
            + $"| {ratios[Rounds / 2]:F1}× as fast ({ratios[0]:F1}–{ratios[^1]:F1}) | 2×: {Report.Verdict(ratios[Rounds / 2] >= 2)} |");
    }

    private static Task<double> SortAsync(IPage page, string? target) => TimeAsync(page, () => page.EvaluateAsync(
        $"target => {{ const link = document.querySelector('{Link}'); if (target) link.target = target; setTimeout(() => link.click(), 300); }}", target));

    private static async Task<double> TimeAsync(IPage page, Func<Task> act)
    {
        var message = await page.RunAndWaitForConsoleMessageAsync(
            act, new() { Predicate = each => each.Type == "info" && !each.Text.Contains(' ', StringComparison.Ordinal), Timeout = 120_000 });
        return double.Parse(message.Text, System.Globalization.CultureInfo.InvariantCulture);
    }

    /// <summary>Null for the one that Playwright installs.</summary>
    private static string? FindChromium() => Environment.GetEnvironmentVariable("CHROMIUM_PATH")
        ?? Array.Find(["/usr/bin/chromium-headless-shell", "/usr/bin/chromium"], File.Exists);
}
