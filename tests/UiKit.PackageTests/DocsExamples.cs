using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

/// <summary>The code blocks of the docs as the files of one app. Each has only the imports that its own page shows.</summary>
public sealed partial class DocsExamples
{
    /// <summary>These have tests of their own, and so do the steps of the Tailwind setup.</summary>
    private static readonly string[] OtherPages =
    [
        "docs/tutorial.md", "docs/forms.md", "docs/adopting.md",
        "docs/admin.md", "docs/admin-import.md", "docs/admin-history.md", "docs/admin-files.md",
    ];

    private int _statementBlocks;

    public DocsExamples()
    {
        foreach (var page in Repo.Docs.Except(OtherPages)) Read(page);
        Files.Add(new("csharp", "Examples.cs", null, Runner()));
    }

    /// <summary>With Examples.RunAsync, which runs each block of statements.</summary>
    public List<CodeBlock> Files { get; } = [];

    public List<(string Imports, string Razor)> Views { get; } = [];

    public List<string> Scripts { get; } = [];

    public static string ImportsOf(string page) => string.Concat(CodeBlock.In(page).Where(block => block.IsImports).Select(block => block.Code));

    /// <summary>The README repeats two statements of the admin's page.</summary>
    private static bool IsAdmins(CodeBlock block) => block.Code.Contains("UiKitAdmin", StringComparison.Ordinal);

    private static bool IsTailwindSetUp(CodeBlock block) =>
        block.Language is "sh" or "xml" || block.Path?.StartsWith("Styles/", StringComparison.Ordinal) == true;

    [GeneratedRegex(@"^using [\w.]+;\n", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();

    [GeneratedRegex("^(.+); // (\".*\")$", RegexOptions.Multiline)]
    private static partial Regex Assertion();

    private void Read(string page)
    {
        var (imports, usings) = (ImportsOf(page), new SortedSet<string>(StringComparer.Ordinal));
        foreach (var block in CodeBlock.In(page).Where(block => !block.IsImports && !IsAdmins(block) && !(page == "docs/theming.md" && IsTailwindSetUp(block))))
        {
            Assert.Contains(block.Language, new[] { "csharp", "cshtml", "js", "css", "text" });
            if (block.Path?.StartsWith("Views/", StringComparison.Ordinal) == true) Files.Add(block with { Code = imports + block.Code });
            else if (block.Path is not null) Files.Add(block);
            else if (block.Language == "cshtml") Views.Add((imports, block.Code));
            else if (block.Language == "js") Scripts.Add(block.Code);
            else if (block.Language == "csharp") AddStatements(block.Code, usings);
        }
    }

    private void AddStatements(string code, SortedSet<string> usings)
    {
        usings.UnionWith(UsingDirective().Matches(code).Select(match => match.Value));
        var (name, addsServices) = ($"Statements{_statementBlocks++}", code.Contains("builder.", StringComparison.Ordinal));
        Files.Add(new("csharp", name + ".cs", null, $$"""
            {{string.Concat(usings)}}
            static class {{name}}
            {
                public static async Task RunAsync(WebApplicationBuilder builder)
                {
                    {{(addsServices ? "" : "var app = builder.Build();")}}
                    {{Assertion().Replace(UsingDirective().Replace(code, ""), "Examples.Check($1, $2);")}}
                    {{(addsServices ? "await Examples.RenderAsync(builder.Build());" : "await Task.Yield();")}}
                }
            }
            """));
    }

    private string Runner() => $$"""
        static class Examples
        {
            public static async Task RunAsync()
            {
                {{string.Concat(Enumerable.Range(0, _statementBlocks).Select(index => $"await Statements{index}.RunAsync(NewBuilder());\n"))}}
            }

            public static Task RenderAsync(WebApplication app) => app.Services.GetRequiredService<UiKit.UiRenderer>().RenderAsync(new UiKit.Button());

            public static void Check(string? actual, string expected)
            {
                if (actual != expected) throw new Exception($"The docs say '{expected}', but it is '{actual}'.");
            }

            static WebApplicationBuilder NewBuilder()
            {
                var builder = WebApplication.CreateBuilder();
                builder.Services.AddControllersWithViews();
                builder.Services.AddUiKit();
                return builder;
            }
        }

        namespace TailwindMerge
        {
            class TwMerge
            {
                public string? Merge(params string?[] classNames) => string.Join(' ', classNames);
            }
        }
        """;
}
