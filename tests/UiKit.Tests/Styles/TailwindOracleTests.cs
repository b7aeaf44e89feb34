using System.Text.Json;

namespace UiKit.Tests.Styles;

/// <summary>Holds the build's tool against Tailwind's npm packages: their compiler, their native scanner and Lightning CSS.</summary>
public sealed class TailwindOracleTests : IDisposable
{
    private readonly StyledApp _app = new();

    public void Dispose() => _app.Dispose();

    [Fact]
    public async Task The_demo_gets_the_same_rules()
    {
        var demo = Repo.PathOf("src/UiKit.Demo");
        var files = await Command.RunAsync(demo, "git", ["ls-files", "--cached", "--others", "--exclude-standard"]);
        foreach (var file in files.Split('\n').Where(file => File.Exists(Path.Combine(demo, file))))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_app.PathOf(file))!);
            File.Copy(Path.Combine(demo, file), _app.PathOf(file));
        }

        await AssertSameAsync("Styles/site.css", leastRules: 500);
    }

    [Fact]
    public async Task Every_class_and_variant_of_tailwinds_gets_the_same_rules()
    {
        _app.Write("app.css", StyledApp.Tailwind).Write("Index.cshtml", await OracleAsync("classes"));
        await AssertSameAsync("app.css", leastRules: 23_000);
    }

    private static Task<string> OracleAsync(params string[] arguments) => Command.RunAsync(Repo.Root, "node", ["tests/oracles/tailwind.mjs", .. arguments]);

    private async Task AssertSameAsync(string stylesheet, int leastRules)
    {
        await _app.BuildAsync();
        var verdict = JsonSerializer.Deserialize<Verdict>(await OracleAsync("compare", _app.PathOf("."), stylesheet), JsonSerializerOptions.Web)!;
        Assert.True(verdict.Differences is [], string.Join('\n', verdict.Differences.Take(20)));
        Assert.InRange(verdict.Rules, leastRules, int.MaxValue);
    }

    private sealed record Verdict(int Rules, string[] Differences);
}
