using System.Diagnostics;

namespace UiKit.Benchmarks.Admin;

/// <summary>Times some work in turn with its baseline, and prints a row of the report.</summary>
internal static class Comparison
{
    private const int Rounds = 9;

    public static async Task CompareAsync(
        string work,
        Func<Task> kit,
        string name,
        Func<Task> baseline,
        double most,
        int times,
        bool showsBytes = true,
        Action? prepare = null)
    {
        async Task<Figure> TimeAsync(Func<Task> run)
        {
            prepare?.Invoke();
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
