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

    [Fact]
    public async Task Plugins_with_their_options_get_the_same_rules_and_a_variable_that_only_css_reads_is_kept()
    {
        Directory.CreateSymbolicLink(_app.PathOf("node_modules"), Repo.PathOf("node_modules"));
        _app.Write("app.css", StyledApp.Tailwind + """
            @plugin "@tailwindcss/typography" { className: wysiwyg; }
            @plugin "@tailwindcss/forms" { strategy: base; }
            @plugin "daisyui" { themes: light --default, dracula; }
            @plugin "daisyui/theme" { name: brand; --color-primary: #0f766e; }
            @plugin "./own.cjs";
            @theme { --color-brand: #123456; --color-unused: #654321; }
            """)
            .Write("Index.cshtml", """<p class="wysiwyg lg:wysiwyg-xl dark:wysiwyg-invert wysiwyg-a:underline form-input btn btn-primary card">""")
            .Write("own.cjs", "module.exports = ({ addBase }) => { console.group(); addBase({ q: { '--own': btoa('café') + atob('Lyoh').length } }); };")
            .Write("Index.cshtml.css", "p { color: var(--color-brand) }")
            .Write("wwwroot/css/site.css", "p { color: var(--color-lime-950) }");

        // Lightning CSS prefixes "exact", but not the "unset" that undoes it.
        await AssertSameAsync("app.css", leastRules: 500, butFor: "-webkit-print-color-adjust:unset");
        AssertMentions(_app.Css, ".wysiwyg{", ".btn-primary{", "--own:Y2Fm6Q==3", "--color-brand:", "--color-lime-950:");
        Assert.DoesNotMatch("form-input|--color-unused", _app.Css);
    }

    private static Task<string> OracleAsync(params string[] arguments) => Command.RunAsync(Repo.Root, "node", ["tests/oracles/tailwind.mjs", .. arguments]);

    private async Task AssertSameAsync(string stylesheet, int leastRules, string? butFor = null)
    {
        await _app.BuildAsync();

        // A plugin may print its name before the verdict.
        var printed = await OracleAsync("compare", _app.PathOf("."), stylesheet);
        var verdict = JsonSerializer.Deserialize<Verdict>(printed[printed.IndexOf('{')..], JsonSerializerOptions.Web)!;
        var differences = verdict.Differences.Where(line => butFor is null || !line.EndsWith(butFor, StringComparison.Ordinal)).ToList();
        Assert.True(differences is [], string.Join('\n', differences.Take(20)));
        Assert.InRange(verdict.Rules, leastRules, int.MaxValue);
    }

    private sealed record Verdict(int Rules, string[] Differences);
}
