using BenchmarkDotNet.Attributes;

namespace UiKit.Benchmarks;

/// <summary>Each operation is one component of a page that holds many. Each benchmark runs next to the one it is compared with.</summary>
public class Rendering
{
    private const int Count = 1000;

    private static readonly Hosts Shared = new(new(withUiKit: false), new(withUiKit: true), new(withUiKit: true, extraComponents: 500));

    private readonly Hosts _hosts = Shared;

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeStock() => _hosts.Stock.RenderAsync("InvokeStock", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task Inline() => _hosts.Stock.RenderAsync("Inline", Count);

    [Benchmark(OperationsPerInvoke = 10 * Count)]
    public Task InvokeButtonTenThousand() => _hosts.Kit.RenderAsync("InvokeButton", 10 * Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeButton() => _hosts.Kit.RenderAsync("InvokeButton", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeButtonAmong500Types() => _hosts.Crowded.RenderAsync("InvokeButton", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task BareTag() => _hosts.Stock.RenderAsync("BareTag", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task ButtonTag() => _hosts.Kit.RenderAsync("ButtonTag", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardComponent() => _hosts.Kit.RenderAsync("CardComponent", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardPartial() => _hosts.Stock.RenderAsync("CardPartial", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardTag() => _hosts.Kit.RenderAsync("CardTag", Count);

    private sealed record Hosts(ViewHost Stock, ViewHost Kit, ViewHost Crowded);
}
