using System.Text;
using static UiKit.Benchmarks.Admin.Comparison;

namespace UiKit.Benchmarks.Admin;

/// <summary>Times the admin's import, history and search, each in turn with its baseline.</summary>
internal static class ImportReport
{
    public const string Argument = "--import";

    public static async Task PrintAsync()
    {
        await PrintHistoryAsync();
        await PrintSearchAsync();
        await PrintImportsAsync(buyers: 1_000);
        await PrintImportsAsync(buyers: 100_000);
    }

    private static async Task PrintImportsAsync(int buyers)
    {
        await using var store = new Store(buyers);
        var file = FileOf(100_000, buyers);
        var (large, small) = (await store.ImporterAsync(file), await store.ImporterAsync(FileOf(10_000, buyers)));
        var work = $"an import of 100,000 rows, with {buyers:N0} buyers";
        await CompareAsync(work, large, "by hand", () => store.ImportAsync("/sales/import", file, []), 2, 1, false, store.DeleteSales);
        await CompareAsync(work, large, "10,000 rows", small, 12, 1, false, store.DeleteSales);

        // The probe slows each command, so it has a store of its own.
        var probe = new Probe();
        await using var probed = new Store(buyers, probe: probe);
        var many = await probe.MeasureAsync(await probed.ImporterAsync(file));
        var few = await probe.MeasureAsync(await probed.ImporterAsync(FileOf(10_000, buyers)));
        var ratio = (double)many.Bytes / few.Bytes;
        Console.WriteLine(
            $"| its memory | {many.Bytes / 1000:N0} KB, {many.Selects} SELECTs | 10,000 rows: {few.Bytes / 1000:N0} KB, {few.Selects} SELECTs "
            + $"| {ratio:F2}× the memory | at most 2×: {Report.Verdict(ratio <= 2)} |");
    }

    private static async Task PrintHistoryAsync()
    {
        const string Path = "/admin/sales/edit/1";
        await using var with = new Store(100_000, hasTables: true, hasHistory: true);
        await using var without = new Store(100_000, hasTables: true);
        await CompareAsync("a save with history", await with.SaverAsync(Path), "without", await without.SaverAsync(Path), 1.3, 500);
    }

    /// <summary>The search of sales is the slowest of the three, since it also reads two references.</summary>
    private static async Task PrintSearchAsync()
    {
        await using var store = new Store(100_000);
        async Task ThreeTimesAsync()
        {
            for (var time = 0; time < 3; time++) await store.GetAsync("/admin/sales?q=buyer+543");
        }

        await CompareAsync(
            "a global search", () => store.GetAsync("/admin/search?q=buyer+543"), "the slowest list's, three times", ThreeTimesAsync, 1, 3);
    }

    private static byte[] FileOf(int rows, int buyers) => Encoding.UTF8.GetBytes(string.Join(
        '\n',
        Enumerable.Range(1, rows)
            .Select(row => FormattableString.Invariant($"Sale {row},Buyer {(row * 7 % buyers) + 1},Article {(row % 10) + 1},2026-12-{(row % 28) + 1:00},{row % 7}"))
            .Prepend("Name,Buyer,Article,Date,Quantity")));
}
