using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace UiKit.Benchmarks;

/// <summary>Runs everything, and prints each figure beside its baseline and its target.</summary>
internal static class Report
{
    public static void Print()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(10).WithIterationCount(20);
        var config = ManualConfig.CreateMinimumViable().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithOptions(ConfigOptions.DisableLogFile);
        var results = BenchmarkRunner.Run([typeof(Rendering), typeof(Classes)], config).SelectMany(summary => summary.Reports).ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
            report => new Figure(report.ResultStatistics!.Median, report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)));
        var node = Outside.NodeBaselines();
        var button = results[nameof(Rendering.InvokeButton)];
        var lookup = results[nameof(Classes.Lookup)];
        var partial = results[nameof(Rendering.CardPartial)];
        var fasterMerge = Math.Min(node["tailwindMerge"], node["variantsMerge"]);

        Console.WriteLine("\n| work | UiKit | baseline | result | target |\n| --- | --- | --- | --- | --- |");
        Faster("Button by name", button, "stock view component", results[nameof(Rendering.InvokeStock)], 5, mostBytes: 499);
        Cost("Button by name", button, "inline markup", results[nameof(Rendering.Inline)], 3, "aim:");
        Cost("`<ui-button>`", results[nameof(Rendering.ButtonTag)], "bare tag helper", results[nameof(Rendering.BareTag)], 1.25);
        Faster("Card with three slots, by name", results[nameof(Rendering.CardComponent)], "partial", partial, 2);
        Faster("Card with three slots, as tags", results[nameof(Rendering.CardTag)], "partial", partial, 2);
        Faster("typed variant lookup", lookup, "tailwind-variants", new(node["lookup"], null), 5, mostBytes: 0);
        Faster("merging a new list of 20", results[nameof(Classes.Merge)], fasterMerge == node["variantsMerge"] ? "tailwind-variants' twMerge" : "tailwind-merge", new(fasterMerge, null), 3);
        Cost("Button, 10,000 on a page", results[nameof(Rendering.InvokeButtonTenThousand)], "1,000", button, 1.25);
        Cost("Button, 511 component types", results[nameof(Rendering.InvokeButtonAmong500Types)], "11", button, 1.25);
        Cost("merging, per class of 100,000", results[nameof(Classes.MergeHundredThousand)], "of 1,000", results[nameof(Classes.MergeThousand)], 2);

        var first = Outside.FirstMergeMilliseconds();
        var alert = Outside.ScriptBytesAsync("loader.js", "stimulus.js", "controllers/ui-alert.js").GetAwaiter().GetResult();
        var loader = Outside.ScriptBytesAsync("loader.js").GetAwaiter().GetResult();
        Console.WriteLine($"| first merge in a new process | {first:F1} ms | | | under 30 ms: {Verdict(first < 30)} |");
        Console.WriteLine($"| JavaScript for one dismissible Alert, gzipped | {alert / 1000.0:F1} KB | | | under 15 KB: {Verdict(alert < 15_000)} |");
        Console.WriteLine($"| JavaScript where no controller is used | {loader / 1000.0:F1} KB | | | |");
    }

    private static void Faster(string work, Figure kit, string name, Figure baseline, double target, int? mostBytes = null)
    {
        var ratio = baseline.Nanoseconds / kit.Nanoseconds;
        var memory = mostBytes switch { null => "", 0 => ", 0 B", _ => $", under {mostBytes + 1} B" };
        Console.WriteLine($"| {work} | {kit} | {name}: {baseline} | {ratio:F1}× faster | {target}×{memory}: {Verdict(ratio >= target && !(kit.Bytes > mostBytes))} |");
    }

    private static void Cost(string work, Figure kit, string name, Figure baseline, double target, string kind = "at most")
    {
        var ratio = kit.Nanoseconds / baseline.Nanoseconds;
        Console.WriteLine($"| {work} | {kit} | {name}: {baseline} | {ratio:F2}× the time | {kind} {target}×: {Verdict(ratio <= target)} |");
    }

    private static string Verdict(bool met) => met ? "met" : "**missed**";

    private sealed record Figure(double Nanoseconds, long? Bytes)
    {
        public override string ToString() => $"{Nanoseconds.ToString(Nanoseconds < 100 ? "N1" : "N0", null)} ns{(Bytes is null ? "" : $", {Bytes:N0} B")}";
    }
}
