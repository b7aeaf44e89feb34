using BenchmarkDotNet.Attributes;

namespace UiKit.Benchmarks;

public class Classes
{
    private const int ListCount = 50_000;

    private static readonly string[] Common = """
        flex inline-flex grid block hidden relative absolute items-center items-start justify-between justify-center flex-col flex-1 gap-2 gap-4
        p-2 p-4 px-3 px-4 px-6 py-1 py-2 py-3 m-0 mx-auto mt-2 mt-4 mb-2 w-full w-10 h-10 h-full size-8 min-w-0 max-w-md rounded rounded-md rounded-lg
        rounded-full border border-2 border-gray-200 border-transparent bg-white bg-gray-100 bg-blue-600 bg-black/50 text-xs text-sm text-lg text-white
        text-gray-900 text-center font-medium font-semibold leading-6 truncate shadow-sm shadow-lg ring-1 opacity-50 overflow-hidden cursor-pointer
        transition-colors duration-200 hover:bg-gray-50 hover:bg-blue-700 hover:underline focus:outline-none focus-visible:ring-2 disabled:opacity-50
        dark:bg-gray-900 dark:text-white dark:hover:bg-gray-800 sm:px-6 md:flex md:grid-cols-2 lg:px-8 w-[320px] top-0 inset-0 z-10
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private readonly string[] _lists = Lists();
    private readonly Button[] _buttons = [.. Enum.GetValues<ButtonColor>().Select(color => new Button { Color = color, Border = true })];
    private readonly string _thousand = Long(1000);
    private readonly string _hundredThousand = Long(100_000);
    private int _next;

    /// <summary>Distinct lists of 20. UiKit's Merge remembers classes but never lists, and there are too many for the other libraries' caches.</summary>
    public static string[] Lists()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, ListCount).Select(_ => string.Join(' ', random.GetItems(Common, 20)))];
    }

    [Benchmark(OperationsPerInvoke = 1000)]
    public string MergeThousand() => ClassMerger.Default.Merge(_thousand);

    [Benchmark(OperationsPerInvoke = 100_000)]
    public string MergeHundredThousand() => ClassMerger.Default.Merge(_hundredThousand);

    [Benchmark]
    public string Lookup() => Button.Variants.Render(_buttons[_next++ & 3]);

    [Benchmark]
    public string Merge() => ClassMerger.Default.Merge(_lists[_next = (_next + 1) % ListCount]);

    private static string Long(int count) => string.Join(' ', new Random(2).GetItems(Common, count));
}
