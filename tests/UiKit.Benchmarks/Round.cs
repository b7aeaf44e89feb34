using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace UiKit.Benchmarks;

/// <summary>One short pass over every benchmark. A shared machine's speed drifts within a minute, so ratios are taken within a round.</summary>
internal sealed class Round : Dictionary<string, Figure>
{
    private const int Rounds = 9;

    public static List<Round> RunAll(params Type[] types) =>
        [.. Enumerable.Range(0, Rounds + 1).Select(number => Run(number, types)).ToList().Skip(1)];

    private static Round Run(int number, Type[] types)
    {
        Console.Error.WriteLine(number == 0 ? "Warming up" : $"Round {number} of {Rounds}");
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100))
            .WithWarmupCount(number == 0 ? 15 : 2).WithIterationCount(5).WithEvaluateOverhead(false).WithUnrollFactor(1);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).AddDiagnoser(MemoryDiagnoser.Default).WithOptions(ConfigOptions.DisableLogFile);
        var round = new Round();
        foreach (var report in BenchmarkRunner.Run(types, config).SelectMany(summary => summary.Reports))
        {
            var name = report.BenchmarkCase.Descriptor.WorkloadMethod.Name + string.Concat(report.BenchmarkCase.Parameters.Items.Select(each => each.Value));
            round[name] = new(report.ResultStatistics!.Median, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase));
        }

        if (round.Count == 0) throw new InvalidOperationException("No benchmark ran. Run with -c Release.");
        if (!types.Contains(typeof(Classes))) return round;
        foreach (var (name, nanoseconds) in Outside.NodeBaselines()) round[name] = new(nanoseconds, null);
        return round;
    }
}

internal sealed record Figure(double Nanoseconds, long? Bytes)
{
    public override string ToString() => Nanoseconds > 100_000
        ? $"{Nanoseconds / 1000:N0} µs, {Bytes / 1000:N0} KB"
        : $"{Nanoseconds:N0} ns{(Bytes is null ? "" : $", {Bytes:N0} B")}";
}
