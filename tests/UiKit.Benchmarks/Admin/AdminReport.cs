using System.Diagnostics;
using static UiKit.Benchmarks.Admin.Comparison;

namespace UiKit.Benchmarks.Admin;

/// <summary>Times whole requests to the admin, each in turn with its baseline.</summary>
internal static class AdminReport
{
    public const string Argument = "--admin";
    public const string ServeArgument = "--serve-store";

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
}
