using System.Text.RegularExpressions;
using static UiKit.Tests.Styles.StyledApp;

namespace UiKit.Tests.Styles;

/// <summary>Which files the build reads for classes, and what it does with those that it cannot.</summary>
public sealed class ScanningTests : IDisposable
{
    private readonly StyledApp _app = new();

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task Endings_in_any_case_patterns_linked_files_and_libraries_are_read_and_output_is_not()
    {
        _app.Write("app.css", Tailwind + """
            @source "Mail/[a-z]*.tpl";
            @source "Mail/**/{a,b{1,2}}?.txt";
            @source not "Views/[!A-Z]*.cshtml";
            """)
            .Write("Views/A.CSHTML", "z-101").Write("wwwroot/logo.svg", "<svg class=\"z-102\">").Write("Mail/hello.tpl", "z-103")
            .Write("Mail/x/y/b2c.txt", "z-104").Write("../Linked/Row.js", "'z-105'").Write("../Plain/wwwroot/app.js", "'z-106'")
            .Write("Generated/Made.cs", "\"z-107\"").Write(".gitignore", "publish/\nGenerated/\nwwwroot/dist/")
            .Write("Mail/1.tpl", "z-201").Write("Mail/c1.txt", "z-202").Write("Views/old.cshtml", "z-203").Write("publish/a.js", "z-204")
            .Write("out/App/a.json", "z-205").Write("wwwroot/dist/a.js", "z-206").Write("../Plain/wwwroot/lib/a.js", "z-207")
            .Set("item", _app.PathOf("../Linked/Row.js")).Set("item", _app.PathOf("Generated/Made.cs")).Set("item", _app.PathOf("publish/a.js"))
            .Set("reference", _app.PathOf("../Plain/Plain.csproj")).Set("output", @"out\");
        await _app.BuildAsync();
        Assert.Equal(Enumerable.Range(101, 7).Select(number => $"{number}"), Numbers());
    }

    [Fact]
    public async Task What_is_ignored_is_what_git_ignores()
    {
        string[] names = ["a", "ab", "B", "b c", "#a", "x1", "x]"];
        string[] paths = [.. from first in names from second in names.Take(4) from last in (string[])["/a.js", "/x1.js", ".js"] select $"{first}/{second}{last}"];
        foreach (var (place, path) in paths.Index()) _app.Write(path, $"z-{100 + place}");
        _app.Write("../.gitignore", "x[0-9].js\r\n!**/a/x1.js\r\n# B\r\n\\#a/ab/\r\n*/B/b c/ \r\n")
            .Write(".gitignore", "/ab/**\n!/ab/a.js\nb*c/[!a-z].js\nx[]]/a?/\nab.js/\n[\n")
            .Write("a/.gitignore", "*.js\n!ab/*\n!B.js\n");
        await Command.RunAsync(_app.PathOf(".."), "git", ["init", "--quiet"]);
        var kept = (await Command.RunAsync(_app.PathOf("."), "git", ["ls-files", "-z", "--others", "--exclude-per-directory=.gitignore"])).Split('\0');

        await _app.BuildAsync();
        var expected = paths.Where(kept.Contains).ToList();
        Assert.InRange(expected.Count, 20, paths.Length - 20);
        Assert.Equal(expected, paths.Where((_, place) => Numbers().Contains($"{100 + place}")));
    }

    [Fact]
    public async Task A_locked_huge_dangling_or_endless_file_is_skipped_by_name()
    {
        _app.HasOwnProcess = true;
        _app.Write("Index.cshtml", "z-101").Write("App_Data/locked.json", "z-201").Write("Big.cs", "z-202");
        foreach (var name in (string[])["App_Data/huge.json", "App_Data/huge.css", "Big.cs"])
        {
            using var file = File.OpenWrite(_app.PathOf(name));
            file.SetLength(140_000_000);
        }

        File.CreateSymbolicLink(_app.PathOf("gone.js"), "nowhere.js");
        File.CreateSymbolicLink(_app.PathOf("gone.css"), "gone.css");
        File.CreateSymbolicLink(_app.PathOf("endless.json"), "/dev/zero");
        using var held = File.Open(_app.PathOf("App_Data/locked.json"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        AssertMentions(
            await _app.BuildAsync(),
            "huge.json. It is over the limit of 4 MB.",
            "locked.json. It cannot be read",
            "gone.js. It cannot be read",
            "gone.css. It cannot be read",
            "Big.cs(1): warning UIKIT003");
        Assert.Equal(["101"], Numbers());
    }

    [Theory]
    [InlineData("App.csproj", """<Project><!-- We like Tailwind. --><ItemGroup><PackageReference Include="TailwindMerge.NET" /></ItemGroup></Project>""", "")]
    [InlineData("package.json", """{ "description": "tailwindcss", "devDependencies": { "prettier-plugin-tailwindcss": "1", "@tailwindcss/forms": "1" } }""", "")]
    [InlineData("App.csproj", """<Project><Target Name="A"><Exec Command="$(TailwindExe) -i app.css" /></Target></Project>""", "App.csproj runs")]
    [InlineData("App.csproj", """<Project><ItemGroup><PackageReference Include="Tailwind.MSBuild" /></ItemGroup></Project>""", "App.csproj runs")]
    [InlineData("package.json", """{ "scripts": { "css": "npx ./tools/tailwindcss-linux -i app.css" } }""", "package.json runs")]
    [InlineData("package.json", """{ "dependencies": { "@tailwindcss/vite": "4" } }""", "package.json runs")]
    [InlineData("package.json", """{ "devDependencies": { "tailwindcss": "4" } }""", "warning UIKIT004")]
    public async Task Only_a_real_Tailwind_build_turns_the_stylesheet_off(string path, string text, string says)
    {
        // Where it is left alone, nothing reads far enough to find the mistake.
        _app.Write("app.css", Tailwind + "@import './gone.css';").Write(path, text);
        if (says == "") Assert.Contains("gone.css", await _app.FailureAsync());
        else Assert.Contains(says, await _app.BuildAsync());
    }

    private List<string> Numbers() => [.. Regex.Matches(_app.Css, @"\.z-(\d{3})\b").Select(match => match.Groups[1].Value).Distinct().Order()];
}
