using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace UiKit.Benchmarks;

/// <summary>The measurements that BenchmarkDotNet cannot take: other runtimes, new processes and bytes sent.</summary>
internal static partial class Outside
{
    public const string FirstMergeArgument = "--first-merge";

    public static Dictionary<string, double> NodeBaselines([CallerFilePath] string source = "") => JsonSerializer.Deserialize<Dictionary<string, double>>(
        Run("node", [Path.Combine(Path.GetDirectoryName(source)!, "baselines.mjs")], JsonSerializer.Serialize(Classes.Lists())))!;

    /// <summary>The median of eleven new processes, from before the assembly loads until the response.</summary>
    public static double FirstMergeMilliseconds() => Enumerable.Range(0, 11)
        .Select(_ => double.Parse(Run(Environment.ProcessPath!, [FirstMergeArgument], ""), CultureInfo.InvariantCulture)).Order().ElementAt(5);

    public static void TimeFirstMerge()
    {
        var start = Stopwatch.GetTimestamp();
        var merged = MergeOnce();
        var elapsed = Stopwatch.GetElapsedTime(start);
        Console.Write(merged.StartsWith("hover", StringComparison.Ordinal) ? elapsed.TotalMilliseconds.ToString(CultureInfo.InvariantCulture) : merged);
    }

    /// <summary>The compressed size of the given files, as a browser would fetch them.</summary>
    public static async Task<long> AssetBytesAsync(string encoding, params string[] files)
    {
        var host = await new ViewHost(withUiKit: true).StartAsync();
        await using var app = host.App;
        using var page = new MemoryStream();
        await host.RenderAsync("Assets", 0, page);
        var folder = Folder().Match(Encoding.UTF8.GetString(page.ToArray())).Value;

        using var client = new HttpClient { BaseAddress = new(app.Urls.First()), DefaultRequestHeaders = { { "Accept-Encoding", encoding } } };
        return (await Task.WhenAll(files.Select(file => client.GetByteArrayAsync(folder + file)))).Sum(body => body.Length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string MergeOnce() => ClassMerger.Default.Merge("px-2 bg-red-500 hover:focus:text-lg/7 p-4 bg-[#fff] w-1/2 rounded-md");

    private static string Run(string program, string[] arguments, string input)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return process.StandardOutput.ReadToEnd();
    }

    [GeneratedRegex(@"/_uikit/\w+/")]
    private static partial Regex Folder();
}
