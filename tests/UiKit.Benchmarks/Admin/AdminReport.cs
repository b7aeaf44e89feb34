using System.Diagnostics;

namespace UiKit.Benchmarks.Admin;

/// <summary>Times whole requests to the admin, each in turn with its baseline.</summary>
internal static class AdminReport
{
    public const string Argument = "--admin";
    public const string ServeArgument = "--serve-store";

    private const int Rounds = 9;

    public static async Task PrintAsync()
    {
        await using var store = new Store(100_000);
        await CompareAsync(
            "a list of 100 of 100,000 sales",
            () => store.GetAsync("/admin/sales?size=100"),
            "by hand",
            () => store.GetAsync("/sales?size=100"),
            1.2,
            200);
        await CompareAsync(
            "an edit page",
            () => store.GetAsync("/admin/sales/edit/1"),
            "by hand",
            () => store.GetAsync("/sales/edit/1"),
            1.3,
            500);
        await CompareAsync(
            "its save",
            await store.SaverAsync("/admin/sales/edit/1"),
            "by hand",
            await store.SaverAsync("/sales/edit/1"),
            1.3,
            500);

        await using var large = new Store(1_000_000);
        foreach (var (work, path) in new[]
        {
            ("list", "sales?size=100"),
            ("lookup", "sales/lookup/BuyerId?q=buyer+54"),
            ("delete confirmation", "articles/delete/1"),
        })
        {
            await CompareAsync(
                $"a {work} at a million rows",
                () => large.GetAsync("/admin/" + path),
                "at 100,000",
                () => store.GetAsync("/admin/" + path),
                10,
                3);
        }

        foreach (var (work, path, own) in new[]
        {
            ("start-up with 200 entity types", "/sales/count", "/sales/count"),
            ("the same, until the first list", "/admin/sales", "/sales"),
        })
        {
            await CompareAsync(
                work,
                () => StartAsync(true, path),
                "without the admin",
                () => StartAsync(false, own),
                1.2,
                1,
                showsBytes: false);
        }
    }

    /// <summary>Runs in the new process, until its input closes.</summary>
    public static async Task ServeAsync(bool hasAdmin)
    {
        await using var store = new Store(100, hasAdmin, isLarge: true);
        Console.WriteLine(store.Url);
        await Console.In.ReadLineAsync();
    }

    private static async Task StartAsync(bool hasAdmin, string path)
    {
        var settings = new ProcessStartInfo(Environment.ProcessPath!, [ServeArgument, $"{hasAdmin}"]);
        (settings.RedirectStandardInput, settings.RedirectStandardOutput) = (true, true);
        using var server = Process.Start(settings)!;
        using var client = new HttpClient();
        await client.GetStringAsync(await server.StandardOutput.ReadLineAsync() + path);
        server.Kill();
        await server.WaitForExitAsync();
    }

    private static async Task CompareAsync(
        string work, Func<Task> kit, string name, Func<Task> baseline, double most, int times, bool showsBytes = true)
    {
        async Task<Figure> TimeAsync(Func<Task> run)
        {
            var (start, bytes) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes(precise: true));
            for (var time = 0; time < times; time++) await run();
            return new(
                Stopwatch.GetElapsedTime(start).TotalNanoseconds / times,
                (GC.GetTotalAllocatedBytes(precise: true) - bytes) / times);
        }

        // The first rounds let the JIT compiler finish.
        List<(Figure Kit, Figure Baseline)> rounds = [];
        for (var round = 0; round < Rounds + (times > 1 ? 4 : 1); round++)
        {
            rounds.Add((await TimeAsync(kit), await TimeAsync(baseline)));
        }

        rounds = rounds[^Rounds..];
        var ratios = rounds.Select(round => round.Kit.Nanoseconds / round.Baseline.Nanoseconds).Order().ToList();
        string Median(IEnumerable<Figure> figures) => figures.OrderBy(figure => figure.Nanoseconds)
            .ElementAt(Rounds / 2) is var middle && showsBytes
            ? $"{middle}"
            : $"{middle.Nanoseconds / 1e6:N0} ms";
        Console.WriteLine(
            $"| {work} | {Median(rounds.Select(round => round.Kit))} | {name}: {Median(rounds.Select(round => round.Baseline))} "
            + $"| {ratios[Rounds / 2]:F2}× the time ({ratios[0]:F2}–{ratios[^1]:F2}) | at most {most}×: {Report.Verdict(ratios[Rounds / 2] <= most)} |");
    }
}
