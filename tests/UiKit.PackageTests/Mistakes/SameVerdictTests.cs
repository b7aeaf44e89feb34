using System.Text.Json;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace UiKit.PackageTests;

/// <summary>Holds the analyzer against the running app, on a copy of the demo that is built on the packages.</summary>
[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class SameVerdictTests(CleanCopy workspace, ITestOutputHelper log)
{
    private const int Mutants = 300;

    private static readonly string[] Pages = ["/", "/pricing", "/sales", "/audio", "/releases", "/orders", "/orders/1001", "/orders/new", "/orders/0"];

    /// <summary>How the app words each mistake that the analyzer has a rule for.</summary>
    private static readonly (string Rule, string Words)[] Complaints =
    [
        ("UIK001", "A view component named .* could not be found"),
        ("UIK002", "has no prop '.*For an HTML attribute"),
        ("UIK003", "cannot be '.*(Give it (a string|true or false|a whole|a number|a list))"),
        ("UIK004", "cannot be '.*Valid values"),
        ("UIK005", "needs the prop '.*missing or blank"),
        ("UIK006", "which is not a component"),
        ("UIK007", "became an HTML attribute"),
        ("UIK008", "has no content slot"),
        ("UIK009", "has no style slot"),
        ("UIK010", "is not directly inside"),
        ("UIK011", "has no icon"),
        ("UIK012", "has a <[a-z-]+> that Razor did not process"),
    ];

    [Fact]
    public async Task The_build_and_the_running_app_agree_on_random_changes_to_the_demos_and_the_gallerys_views()
    {
        var user = workspace.Folder("verdicts");
        var views = CopyViews(user);
        var mutants = Mutate(user, views);
        var warnings = Warning.In(await user.RunAsync("dotnet build")).ToLookup(warning => warning.File);
        Assert.All(warnings, file => Assert.Contains(".m", Path.GetFileName(file.Key)));

        await using var app = await user.StartAsync("run --no-build --");
        var pageOf = new Dictionary<string, string>();
        foreach (var page in Pages.Concat(views.Where(view => view.Contains("/Gallery/")).Select(view => "/shown?view=" + view)))
        {
            var unchanged = await VisitAsync(app, page, "", "");
            Assert.Empty(unchanged.Complaints);
            foreach (var view in unchanged.Views) pageOf.TryAdd(view, page);
        }

        var (agreed, differences) = (new List<string>(), new List<string>());
        foreach (var (view, path, change) in mutants.Where(mutant => pageOf.ContainsKey(mutant.View)))
        {
            var visit = await VisitAsync(app, pageOf[view], view, path);
            if (!visit.Reached) continue;
            var built = warnings[user.PathOf(path[1..])].Select(warning => Kind(warning.Rule)).ToHashSet();
            var ran = visit.Complaints.SelectMany(text => Complaints.Where(each => Regex.IsMatch(text, each.Words))).Select(each => Kind(each.Rule)).ToHashSet();

            // The app stops at its first error, and the build does not report what follows from a slip that it has reported.
            if (built.Overlaps(ran) || built.Count + ran.Count == 0) agreed.Add(built.Intersect(ran).FirstOrDefault("none"));
            else differences.Add($"{view}: {change}\n  built: {string.Join(' ', built)}\n  ran: {string.Join(' ', visit.Complaints)}");
        }

        log.WriteLine(string.Join(", ", agreed.CountBy(kind => kind).OrderBy(count => count.Key)));
        Assert.True(differences.Count == 0, string.Join('\n', differences));
        Assert.Empty(Complaints.Select(each => Kind(each.Rule)).Append("none").Except(agreed));
    }

    /// <summary>The app has the same words for any value that is no member of an enum, and for any slot that has no place.</summary>
    private static string Kind(string rule) => rule switch { "UIK004" => "UIK003", "UIK008" => "UIK010", _ => rule };

    private static List<string> CopyViews(Project user)
    {
        string[] Tracked(string project, string pattern) =>
        [
            .. Directory.GetFiles(Repo.PathOf("src/" + project), pattern, SearchOption.AllDirectories)
                .Where(file => !Regex.IsMatch(Path.GetRelativePath(Repo.PathOf("src/" + project), file), @"^(bin|obj|wwwroot)\b|\.csproj$|\.db"))
                .Order(StringComparer.Ordinal),
        ];

        foreach (var file in Tracked("UiKit.Demo", "*")) user.Write(Path.GetRelativePath(Repo.PathOf("src/UiKit.Demo"), file), File.ReadAllText(file));
        foreach (var file in (string[])["Samples/WaveFile.cs", "Code/Highlighter.cs"]) user.Write(file, File.ReadAllText(Repo.PathOf("src/UiKit.Previews/" + file)));
        foreach (var file in ((string[])["UiKit.Previews", "UiKit.Controls", "UiKit.Data"]).SelectMany(project => Tracked(project, "*Preview.*.cshtml")))
        {
            user.Write($"Views/Gallery/{Path.GetFileName(file).Replace("Preview.", "")}", File.ReadAllText(file));
        }

        user.Lay("Mistakes/Demo");
        user.Replace("Program.cs", "var app = builder.Build();", "Harness.AddTo(builder);\nvar app = builder.Build();\napp.Use(Harness.RunAsync);");
        var views = Directory.GetFiles(user.PathOf("Views"), "*.cshtml", SearchOption.AllDirectories);
        return [.. views.Select(view => "/" + Path.GetRelativePath(user.Folder, view).Replace('\\', '/')).Order(StringComparer.Ordinal)];
    }

    private static List<(string View, string Path, string Change)> Mutate(Project user, List<string> views)
    {
        var random = new Random(Seeds.First(1).First());
        var (mutator, mutants) = (new Mutator(random), new List<(string View, string Path, string Change)>());
        while (mutants.Count < Mutants)
        {
            var view = views[random.Next(views.Count)];
            if (mutator.Change(File.ReadAllText(user.PathOf(view[1..]))) is not { } mutant || mutants.Exists(other => other.Change == mutant.Change)) continue;
            var path = view.Replace(".cshtml", $".m{mutants.Count}.cshtml");
            user.Write(path[1..], mutant.Text);
            mutants.Add((view, path, mutant.Change));
        }

        return mutants;
    }

    private static async Task<Visit> VisitAsync(RunningApp app, string page, string view, string mutant) =>
        JsonSerializer.Deserialize<Visit>(await app.GetAsync($"{page}{(page.Contains('?') ? '&' : '?')}swap={view}&with={mutant}"), JsonSerializerOptions.Web)!;

    private sealed record Visit(bool Reached, string[] Views, string[] Complaints);
}
