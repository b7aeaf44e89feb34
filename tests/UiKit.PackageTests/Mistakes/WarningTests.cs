using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public partial class WarningTests(CleanCopy workspace)
{
    /// <summary>In Files, a comment with a rule and some text asks for that warning at its line.</summary>
    [Fact]
    public async Task Each_mistake_is_a_warning_at_its_line_and_nothing_else_is()
    {
        var user = workspace.Folder("mistakes");
        user.Lay("Mistakes/Files");

        // As saved on Windows.
        foreach (var view in (string[])["App/Views/WrongTags.cshtml", "App/Views/Right.cshtml"])
        {
            user.Write(view.Replace(".cshtml", "Ünï.cshtml"), '\uFEFF' + File.ReadAllText(user.PathOf(view)).ReplaceLineEndings("\r\n").Replace("Save", "Sävé 💾"));
        }

        var wanted = Directory.GetFiles(user.Folder, "*.cs*", SearchOption.AllDirectories).SelectMany(AskedFor).ToList();
        var given = Warning.In(await user.RunAsync("dotnet build App"));
        Assert.Equal(Places(wanted), Places(given));
        Assert.All(wanted, each => Assert.Contains(each.Message, given.Single(warning => Place(warning) == Place(each)).Message));

        var documented = Heading().Matches(await File.ReadAllTextAsync(Repo.PathOf("docs/warnings.md"))).Select(match => match.Groups[1].Value);
        Assert.Equal(given.Select(warning => warning.Rule).Distinct().Order(), documented);

        user.Replace("App/App.csproj", "</PropertyGroup>", "<NoWarn>UIK001;UIK007</NoWarn></PropertyGroup>");
        user.Replace("App/Program.cs", "name: \"logo\"", "name: args[0]");
        var left = wanted.Where(each => each.Rule is not ("UIK001" or "UIK007" or "UIK011") && each.File.StartsWith(user.PathOf("App"), StringComparison.Ordinal));
        Assert.Equal(Places(left), Places(Warning.In(await user.RunAsync("dotnet build App --no-restore --no-dependencies"))));
    }

    private static IEnumerable<Warning> AskedFor(string file) =>
        from line in File.ReadLines(file).Index()
        let mark = Mark().Match(line.Item)
        where mark.Success
        select new Warning(file, line.Index + 1, mark.Groups[1].Value, mark.Groups[2].Value);

    private static string Place(Warning warning) => $"{Path.GetFileName(warning.File)}:{warning.Line} {warning.Rule}";

    private static string Places(IEnumerable<Warning> warnings) => string.Join('\n', warnings.Select(Place).Order());

    [GeneratedRegex(@"(?:@\*|//) (UIK\d+) (.*?)(?: \*@)?$")]
    private static partial Regex Mark();

    [GeneratedRegex(@"^#+ (UIK\d+)", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
