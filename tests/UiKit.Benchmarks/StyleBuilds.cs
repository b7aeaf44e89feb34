using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace UiKit.Benchmarks;

/// <summary>Times the build's Tailwind step beside Tailwind's own command line, on a new MVC app.</summary>
internal sealed class StyleBuilds(string app)
{
    public const string Argument = "--styles";

    private const int Rounds = 5;

    public static string Repo => RepoOf();

    public static void Print()
    {
        var app = Directory.CreateTempSubdirectory("uikit-").FullName;
        Seconds(app, "dotnet", "new", "mvc", "--name", "App", "--output", ".", "--no-restore");
        new StyleBuilds(app).PrintRows();
        Directory.Delete(app, recursive: true);
    }

    private static string RepoOf([CallerFilePath] string source = "") => Path.GetFullPath("../..", Path.GetDirectoryName(source)!);

    public static double Seconds(string folder, string program, params string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var output = process.StandardOutput.ReadToEnd() + process.StandardError.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new InvalidOperationException(output);
    }

    private static double Median(IEnumerable<double> figures) => figures.Order().ElementAt(Rounds / 2);

    private void PrintRows()
    {
        Write("obj/uikit/settings.txt", $"project={Path.Combine(app, "App.csproj")}");
        Write("obj/cli.css", $"@import \"{Repo.Replace('\\', '/')}/node_modules/tailwindcss\"; @import \"{Repo.Replace('\\', '/')}/src/UiKit/obj/assets/kit.css\";");
        Console.WriteLine("\n| build | UiKit | `@tailwindcss/cli` | ratio | target |\n| --- | --- | --- | --- | --- |");
        Row("first", isFirst: true, mostSeconds: 4);
        Row("no new class", isFirst: false, mostSeconds: 0.2);
        foreach (var views in (int[])[500, 2000])
        {
            AddViews(views);
            Row($"first, {views:N0} views", isFirst: true, mostSeconds: null);
            Row($"no new class, {views:N0} views", isFirst: false, mostSeconds: null);
        }
    }

    /// <summary>Each has 40 elements, and every tenth a class that no other has.</summary>
    private void AddViews(int count)
    {
        var lists = Classes.Lists();
        for (var view = 0; view < count; view++)
        {
            var elements = lists.Skip(view * 20).Take(40).Select(classes => $"<p class=\"{classes}\">Some words in view {view}.</p>");
            Write($"Views/Many/View{view}.cshtml", $"<div class=\"w-[{view / 10}px]\">\n{string.Join('\n', elements)}\n</div>");
        }
    }

    private void Row(string name, bool isFirst, double? mostSeconds)
    {
        var rounds = Enumerable.Range(0, Rounds).Select(round => (Kit: TimeKit(isFirst, round), Cli: TimeCli())).ToList();
        var (kit, cli) = (Median(rounds.Select(round => round.Kit)), Median(rounds.Select(round => round.Cli)));
        var ratio = Median(rounds.Select(round => round.Kit / round.Cli));
        var target = mostSeconds is null ? "linear" : $"at most {mostSeconds} s: {Report.Verdict(kit <= mostSeconds)}";
        Console.WriteLine($"| {name} | {kit:F2} s | {cli:F2} s | {ratio:F1}× the time | {target} |");
    }

    private double TimeKit(bool isFirst, int round)
    {
        if (isFirst) File.Delete(Path.Combine(app, "obj/uikit/state.txt"));
        else Write("Views/Home/Index.cshtml", $"<p class=\"text-center\">Edit number {round}</p>");
        return Seconds(app, "dotnet", Path.Combine(Repo, "src/UiKit/obj/assets/tools/UiKit.Tailwind.dll"), "build", "obj/uikit/settings.txt");
    }

    private double TimeCli() =>
        Seconds(app, "node", Path.Combine(Repo, "node_modules/@tailwindcss/cli/dist/index.mjs"), "-i", "obj/cli.css", "-o", "obj/cli.out.css", "--minify");

    private void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(app, path))!);
        File.WriteAllText(Path.Combine(app, path), text);
    }
}
