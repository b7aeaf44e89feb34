using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace UiKit.Benchmarks;

/// <summary>Times <c>dotnet build</c> of an app with many views, with the analyzer and without it.</summary>
internal sealed partial class CheckedBuilds(string app)
{
    public const string Argument = "--checks";

    private const string View = """
        <ui-page-header title="Page NUMBER" />
        <ui-card class-header="text-lg">
            <ui-slot name="header"><ui-icon name="truck" /> Orders</ui-slot>
            @foreach (var row in new[] { "a", "b" })
            {
                <p class="text-sm"><a href="/orders/@row">@row</a> <ui-badge color="Green">Paid</ui-badge></p>
            }
        </ui-card>
        <ui-button href="/orders/NUMBER" data-test="open">Open</ui-button>
        @await Component.InvokeAsync("Button", new { text = "Save", color = "dark" })
        """;

    public static void Print()
    {
        var app = Directory.CreateTempSubdirectory("uikit-").FullName;
        new CheckedBuilds(app).PrintRows();
        Directory.Delete(app, recursive: true);
    }

    private static double Median(IEnumerable<double> figures) => figures.Order().ElementAt(figures.Count() / 2);

    [GeneratedRegex(@"^\s*([\d.]+)\s+<?\d+\s+UiKit\.Analyzers, Version", RegexOptions.Multiline)]
    private static partial Regex OwnTime();

    private void PrintRows()
    {
        Write("Program.cs", "WebApplication.Create().Run();");
        Write("Views/_ViewImports.cshtml", "@addTagHelper *, UiKit\n@addTagHelper *, UiKit.Controls");
        Write("Views/Wrong.cshtml", "<ui-buton></ui-buton>");
        Write("App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
              <ItemGroup>
                <Reference Include="{AppContext.BaseDirectory}UiKit.dll;{AppContext.BaseDirectory}UiKit.Controls.dll" />
                <Analyzer Include="{StyleBuilds.Repo}/src/UiKit/obj/assets/UiKit.Analyzers.dll" Condition="$(Checked)" />
              </ItemGroup>
            </Project>
            """);
        StyleBuilds.Seconds(app, "dotnet", "restore", "-p:Checked=true");
        Console.WriteLine("\n| views | with the analyzer | without | ratio (range) | its own time for a view | target |\n| --- | --- | --- | --- | --- | --- |");
        Row(views: 500, rounds: 5);
        Row(views: 5000, rounds: 1);
    }

    private void Row(int views, int rounds)
    {
        for (var view = 0; view < views; view++) Write($"Views/Many{view / 50}/View{view}.cshtml", View.Replace("NUMBER", $"{view}"));
        if (rounds > 1) Build(isChecked: true);
        var times = Enumerable.Range(0, rounds).Select(_ => (With: Build(isChecked: true), Without: Build(isChecked: false).Seconds)).ToList();
        var ratios = times.ConvertAll(time => time.With.Seconds / time.Without);
        var target = rounds > 1 ? $"at most 1.1×: {Report.Verdict(Median(ratios) <= 1.1)}" : "linear";
        Console.WriteLine(
            $"| {views:N0} | {Median(times.Select(time => time.With.Seconds)):F1} s | {Median(times.Select(time => time.Without)):F1} s "
            + $"| {Median(ratios):F2}× the time ({ratios.Min():F2}–{ratios.Max():F2}) | {Median(times.Select(time => time.With.Own)) * 1000 / views:F2} ms | {target} |");
    }

    /// <summary>The whole time, and what the compiler says that the analyzer and its generator took.</summary>
    private (double Seconds, double Own) Build(bool isChecked)
    {
        Write("Edited.cs", $"// {Guid.NewGuid()}");
        var start = Stopwatch.GetTimestamp();
        StyleBuilds.Seconds(app, "dotnet", "build", "--no-restore", $"-p:Checked={isChecked}", "-p:ReportAnalyzer=true", "-flp:logfile=build.log;verbosity=detailed");
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var log = File.ReadAllText(Path.Combine(app, "build.log"));
        if (log.Contains("warning UIK006", StringComparison.Ordinal) != isChecked) throw new InvalidOperationException("The analyzer did not run as asked.");
        return (seconds, OwnTime().Matches(log).Sum(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)));
    }

    private void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(app, path))!);
        File.WriteAllText(Path.Combine(app, path), text);
    }
}
