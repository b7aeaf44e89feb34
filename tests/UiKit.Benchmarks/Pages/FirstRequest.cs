using System.Diagnostics;

namespace UiKit.Benchmarks;

/// <summary>Times the first request that a new process handles, from outside it.</summary>
internal static class FirstRequest
{
    public const string Argument = "--serve";

    private const int Rounds = 11;

    /// <summary>Runs in the new process, until its input closes.</summary>
    public static void Serve(bool stock)
    {
        var host = new ViewHost(withUiKit: !stock).StartAsync().GetAwaiter().GetResult();
        Console.WriteLine(host.App.Urls.First());
        Console.ReadLine();
    }

    public static void Print()
    {
        // The baseline's processes inherit the markup that this prepares.
        _ = new Pages();
        using var client = new HttpClient();
        var rounds = Enumerable.Range(0, Rounds + 1).Select(_ => (Kit: Time(client, false), Stock: Time(client, true))).ToList()[1..];
        var ratios = rounds.Select(round => round.Kit / round.Stock).Order().ToList();
        var (kit, stock) = (Median(rounds.Select(round => round.Kit)), Median(rounds.Select(round => round.Stock)));
        Console.WriteLine(
            $"| that table, in the first request of a process | {kit:F0} ms | partials: {stock:F0} ms "
            + $"| {Median(ratios):F2}× the time ({ratios[0]:F2}–{ratios[^1]:F2}) | at most 1.5×: {Report.Verdict(Median(ratios) <= 1.5)} |");
    }

    private static double Median(IEnumerable<double> figures) => figures.Order().ElementAt(Rounds / 2);

    private static double Time(HttpClient client, bool stock)
    {
        var settings = new ProcessStartInfo(Environment.ProcessPath!, [Argument, $"{stock}"]);
        (settings.RedirectStandardInput, settings.RedirectStandardOutput) = (true, true);
        using var server = Process.Start(settings)!;
        var url = server.StandardOutput.ReadLine();
        var start = Stopwatch.GetTimestamp();
        client.GetStringAsync($"{url}/orders?stock={stock}").GetAwaiter().GetResult();
        var elapsed = Stopwatch.GetElapsedTime(start);
        server.StandardInput.Close();
        server.WaitForExit();
        return elapsed.TotalMilliseconds;
    }
}
