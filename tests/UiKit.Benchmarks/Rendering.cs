using BenchmarkDotNet.Attributes;

namespace UiKit.Benchmarks;

/// <summary>Each operation is one component of a page that holds many.</summary>
public class Rendering
{
    private const int Count = 1000;

    private readonly ViewHost _stock = new(withUiKit: false);
    private readonly ViewHost _kit = new(withUiKit: true);
    private readonly ViewHost _crowded = new(withUiKit: true, extraComponents: 500);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeStock() => _stock.RenderAsync("InvokeStock", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeButton() => _kit.RenderAsync("InvokeButton", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task Inline() => _stock.RenderAsync("Inline", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task BareTag() => _stock.RenderAsync("BareTag", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task ButtonTag() => _kit.RenderAsync("ButtonTag", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardPartial() => _stock.RenderAsync("CardPartial", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardComponent() => _kit.RenderAsync("CardComponent", Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task CardTag() => _kit.RenderAsync("CardTag", Count);

    [Benchmark(OperationsPerInvoke = 10 * Count)]
    public Task InvokeButtonTenThousand() => _kit.RenderAsync("InvokeButton", 10 * Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public Task InvokeButtonAmong500Types() => _crowded.RenderAsync("InvokeButton", Count);
}
