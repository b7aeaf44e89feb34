using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

[Collection(nameof(Workspace))]
public class DocsTests(Workspace workspace)
{
    private static readonly string[] Pages = ["README.md", .. Directory.GetFiles(Repo.PathOf("docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)).Order()];

    [Fact]
    public async Task The_code_in_the_docs_and_in_the_gallery_compiles_and_does_what_it_says()
    {
        // The tutorial, the forms page and the steps of the Tailwind set-up, have tests of their own.
        static bool IsTailwindSetUp(CodeBlock block) => block.Language is "sh" or "xml" || block.Path?.StartsWith("Styles/", StringComparison.Ordinal) == true;
        var blocks = Pages.Except(["docs/tutorial.md", "docs/forms.md"])
            .SelectMany(page => CodeBlock.In(page).Where(block => !(page == "docs/theming.md" && IsTailwindSetUp(block))))
            .ToList();
        Assert.All(blocks, block => Assert.Contains(block.Language, new[] { "csharp", "cshtml", "js", "css", "text" }));
        var loose = blocks.Where(block => block.Path is null).ToLookup(block => block.Language, block => block.Code);
        var gallery = await GallerySnippetsAsync();
        string[] views = [.. loose["cshtml"], .. gallery.Select(snippet => snippet.Razor)];

        var user = workspace.Folder("docs");
        await user.RunAsync("dotnet new mvc -o Shop\ncd Shop\ndotnet add package UiKit.Previews --version 0.2.0\ndotnet add package UiKit.Testing --version 0.2.0");
        user.SetUp("Views");
        user.Replace("Views/_ViewImports.cshtml", "@using Shop.Models", "@using Shop.Models\n@using Shop.Components\n@using UiKit\n@addTagHelper *, Shop");
        foreach (var file in blocks.Where(block => block.Path is not null)) await user.ApplyAsync(file);
        foreach (var (index, view) in views.Index()) user.Write($"Views/Home/Example{index}.cshtml", view);
        user.Write("Examples.cs", ExamplesClass(loose["csharp"]));
        user.Replace("Program.cs", "app.UseRouting();", "app.UseRequestLocalization(\"en-US\");\napp.UseRouting();");
        user.Replace("Program.cs", "app.Run();", "app.MapUiKitPreviews();\nawait Examples.RunAsync();\napp.Run();");
        user.Replace("Controllers/HomeController.cs", "public IActionResult Index()", """
            public IActionResult Example(int id, bool bare) => bare ? PartialView($"Example{id}") : View($"Example{id}");
            public IActionResult Index()
            """);

        await using var app = await user.StartAsync("run --");
        for (var index = 0; index < loose["cshtml"].Count(); index++) await TryViewAsync(app, index, views[index], loose["js"].Single());
        foreach (var (index, snippet) in gallery.Index())
        {
            Assert.Equal(snippet.Html, new RenderedHtml(await app.GetAsync($"/Home/Example/{loose["cshtml"].Count() + index}?bare=true")).Normalized);
        }

        Assert.Contains("Updated at noon", await app.GetAsync("/previews/ui-panel/in-the-site/frame"));
        Assert.Contains(">Two<", await app.GetAsync("/previews/ui-panel/side-by-side/frame"));
    }

    [Fact]
    public void Links_between_pages_lead_somewhere()
    {
        var links = Pages.SelectMany(page => Regex.Matches(File.ReadAllText(Repo.PathOf(page)), @"\]\((?!http)([^)#]*)#?([^)]*)\)").Select(link => (Page: Repo.PathOf(page), Link: link.Groups))).ToList();
        Assert.NotEmpty(links);
        Assert.All(links, entry =>
        {
            var text = File.ReadAllText(entry.Link[1].Value == "" ? entry.Page : Path.GetFullPath(entry.Link[1].Value, Path.GetDirectoryName(entry.Page)!));
            if (entry.Link[2].Value != "") Assert.Matches($"(?im)^#+ {entry.Link[2].Value.Replace("-", "[- ]", StringComparison.Ordinal)}$", text);
        });
    }

    private static async Task TryViewAsync(RunningApp app, int index, string razor, string showToast)
    {
        // Two examples name files that only a real app has.
        await using var tab = await Tab.OpenAsync($"{app.Url}/Home/Example/{index}", new() { Prepare = page => page.RouteAsync(new Regex("(mp3|/app.css)$"), route => route.FulfillAsync()) });
        await WiringCheck.AssertAsync(script => tab.Page.EvaluateAsync<string[]>(script));
        if (!razor.Contains("<ui-assets", StringComparison.Ordinal)) await Expect(tab["main [data-ui]"].First).ToBeAttachedAsync();
        if (razor.StartsWith("<ui-toast>", StringComparison.Ordinal))
        {
            await tab.Page.EvaluateAsync(showToast);
            await Expect(tab["[data-slot=text]"]).ToHaveTextAsync("Saved");
        }

        if (razor.StartsWith("<ui-dropdown>", StringComparison.Ordinal))
        {
            await tab.Button("Menu").ClickAsync();
            await tab.Button("Cancel").ClickAsync();
            await Expect(tab.Button("Done")).ToBeHiddenAsync();
        }
    }

    private static string ExamplesClass(IEnumerable<string> statements) => $$"""
        using Shop.Components;
        using UiKit;
        using UiKit.Testing;

        static class Examples
        {
            public static async Task RunAsync()
            {
                {{string.Concat(statements.Select(code => $$"""
                    {
                        var builder = WebApplication.CreateBuilder();
                        builder.Services.AddControllersWithViews();
                        builder.Services.AddUiKit();
                        {{(code.Contains("builder.", StringComparison.Ordinal) ? "" : "var app = builder.Build();")}}
                        {{Regex.Replace(code, "^(.+); // (\".*\")$", "Check($1, $2);", RegexOptions.Multiline)}}
                        {{(code.Contains("builder.", StringComparison.Ordinal) ? "await builder.Build().Services.GetRequiredService<UiRenderer>().RenderAsync(new Button());" : "")}}
                    }

                    """))}}
            }

            static void Check(string? actual, string expected)
            {
                if (actual != expected) throw new Exception($"The docs say '{expected}', but it is '{actual}'.");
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

    /// <summary>The Razor that the gallery offers for each of the kit's previews, with the HTML it should give.</summary>
    private async Task<List<(string Razor, string Html)>> GallerySnippetsAsync()
    {
        await using var demo = await RunningApp.StartAsync(workspace.PublishedDemo, ["UiKit.Demo.dll"], []);
        var snippets = new List<(string, string)>();
        var links = new RenderedHtml(await demo.GetAsync("/previews")).FindAll(".tree a").Select(link => link.GetAttribute("href")!);
        foreach (var link in links.Where(link => !link.EndsWith("all-variants", StringComparison.Ordinal)))
        {
            var html = new RenderedHtml(new RenderedHtml(await demo.GetAsync(link + "/frame")).Find(".uikit-preview").InnerHtml).Normalized;
            snippets.AddRange(new RenderedHtml(await demo.GetAsync(link)).FindAll("pre:not(.html)").Select(code => (code.TextContent, html)));
        }

        Assert.True(snippets.Count > 40);
        return snippets;
    }
}
