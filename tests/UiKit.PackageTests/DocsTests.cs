using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class DocsTests(CleanCopy workspace)
{
    /// <summary>Fills the database of the grid's examples, and tries its grid as that page says.</summary>
    private const string Invoices = """
        using (var scope = app.Services.CreateScope())
        {
            var db = scope.ServiceProvider.GetRequiredService<Shop.Models.ShopDb>();
            db.Database.EnsureCreated();
            db.Invoices.AddRange(new() { Customer = "Oak", Due = new(2026, 3, 31), Total = 7.5m }, new() { Customer = "Elm", Stage = Shop.Models.Stage.Sent });
            db.SaveChanges();
            await Shop.Controllers.BillingController.Invoices.VerifyAsync(db.Invoices);
            await ReportController.Invoices.VerifyAsync(db.Invoices);
            using var file = new MemoryStream();
            await new Shop.Models.ReportJob(db, scope.ServiceProvider).ExportAsync("due-in-year=2026", new(), file);
            Examples.Check(System.Text.Encoding.UTF8.GetString(file.ToArray()).Split('\n')[1].Trim(), "Oak;7,5");
        }

        """;

    private readonly HashSet<string> _shownModels = [];

    [Fact]
    public async Task The_code_in_the_docs_and_in_the_gallery_compiles_and_does_what_it_says()
    {
        var docs = new DocsExamples();
        var gallery = await GallerySnippetsAsync();
        var everyImport = DocsExamples.ImportsOf("docs/grid.md") + DocsExamples.ImportsOf("docs/dashboards.md")
            + "@using UiKit.RichText\n@addTagHelper *, UiKit.RichText\n";
        string[] views = [.. docs.Views.Select(view => view.Imports + view.Razor), .. gallery.Select(snippet => everyImport + snippet.Razor.Replace("@model ", "@model Gallery."))];

        var user = workspace.Folder("docs");
        await user.RunAsync("dotnet new mvc -o Shop\ncd Shop\ndotnet add package UiKit.Previews --version 0.4.0\ndotnet add package UiKit.Testing --version 0.4.0");
        var (provider, connect) = Environment.GetEnvironmentVariable("UIKIT_POSTGRES") is { } server
            ? ("Npgsql.EntityFrameworkCore.PostgreSQL --version 10.0.4", $"AddNpgsql<Shop.Models.ShopDb>(\"{server};Database=docs{Guid.NewGuid():N}\")")
            : ("Microsoft.EntityFrameworkCore.Sqlite --version 10.0.15", "AddSqlite<Shop.Models.ShopDb>(\"Data Source=shop.db\")");
        await user.RunAsync($"dotnet add package UiKit.Widgets --version 0.4.0\ndotnet add package UiKit.RichText --version 0.4.0\ndotnet add package {provider}");
        user.SetUpWithoutImports("Views");
        user.Replace("Views/Shared/_Layout.cshtml", "<!DOCTYPE", "@addTagHelper *, UiKit\n<!DOCTYPE");
        user.Replace("Program.cs", "AddUiKit()", "AddUiKitWidgets().AddUiKitRichText()." + connect);
        user.Replace("Program.cs", "app.Run();", Invoices + "app.Run();");
        foreach (var file in docs.Files) await user.ApplyAsync(file);
        foreach (var (index, view) in views.Index()) user.Write($"Views/Home/Example{index}.cshtml", view);
        user.Write("GalleryModel.cs", GalleryModel("src/UiKit.Controls/Forms/Customer.cs"));
        user.Write("GalleryArticle.cs", GalleryModel("src/UiKit.RichText/Field/Article.cs"));

        // The same snippets as they are copied, with the model that the gallery shows beside them.
        Assert.Equal(2, _shownModels.Count);
        user.Write("ShownModels.cs", string.Join('\n', _shownModels));
        foreach (var (index, snippet) in gallery.Where(snippet => snippet.IsBound).Index()) user.Write($"Views/Home/Copied{index}.cshtml", everyImport + snippet.Razor);
        user.Replace("Program.cs", "app.UseRouting();", "app.UseRequestLocalization(\"en-US\");\napp.UseRouting();");
        user.Replace("Program.cs", "app.Run();", "app.MapUiKitPreviews();\nawait Examples.RunAsync();\napp.Run();");
        user.Replace("Controllers/HomeController.cs", "public IActionResult Index()", """
            public IActionResult Example(int id) => View($"Example{id}");
            public IActionResult Bare(int id) => PartialView($"Example{id}", new Gallery.Customer());
            public IActionResult Article(int id) => PartialView($"Example{id}", new Gallery.Article());
            public IActionResult Index()
            """);

        // A tag that a page has not imported compiles all the same, with this warning.
        await user.RunAsync("dotnet build -warnaserror:UIK012");
        await using var app = await user.StartAsync("run --no-build --");
        foreach (var (index, view) in docs.Views.Index()) await TryViewAsync(app, index, view.Razor, docs.Scripts.Single());
        foreach (var (index, snippet) in gallery.Index())
        {
            var action = snippet.Razor.StartsWith("@model Article", StringComparison.Ordinal) ? "Article" : "Bare";
            var shown = await app.GetAsync($"/Home/{action}/{docs.Views.Count + index}");
            var html = WithoutAdvice(WithoutOwnPath(new RenderedHtml(shown).Normalized));

            // A bound field's error comes from a post, which its code does not show.
            var showsAPost = snippet.IsBound && snippet.Html.Contains("aria-invalid=\"true\"", StringComparison.Ordinal);
            if (showsAPost) Assert.Equal(ControlsIn(snippet.Html), ControlsIn(html));
            else Assert.Equal(snippet.Html, html);
        }

        await TryTheDashboardAndRichTextAsync(app);
        await TryTheGridsAsync(app);
        await TryTheGridsExtensionsAsync(app);
        await TryTheGridsFormsAsync(app);
        await TryTheTablesAsync(app);
        await TryThePaletteAsync(app);
        await TryTheUpdatesAsync(app);
        Assert.Contains("Updated at noon", await app.GetAsync("/previews/shop-panel/in-the-site/frame"));
        Assert.Contains(">Two<", await app.GetAsync("/previews/shop-panel/side-by-side/frame"));
    }

    private static async Task TryTheDashboardAndRichTextAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Home/Privacy?period.from=2026-01-01&period.until=2026-12-31");
        await Expect(tab["[data-slot=value]"]).ToHaveTextAsync(["$7.50", "1"]);
        await Expect(tab["[data-ui=ui-ranking] li"]).ToHaveTextAsync(["Oak$7.50"]);
        await tab.UntilAsync(IsPainted());

        await tab.GoAsync(app.Url + "/Stories");
        await tab.Button("Bold").ClickAsync();
        await tab.Page.Keyboard.TypeAsync("Once");
        await tab.LeaveByAsync(() => tab.Button("Save").ClickAsync());
        await Expect(tab["[data-ui=ui-rich-text-view] strong"]).ToHaveTextAsync("Once");
    }

    private static async Task TryTheGridsAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Invoices");
        await tab["[type=search]"].FillAsync("oak");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Oak"]);
        await Expect(tab["tfoot [data-number]"]).ToHaveTextAsync("7.50");
        Assert.Equal("Customer,Due,Total\r\nOak,2026-03-31,7.5\r\n", await app.GetAsync("/Invoices?q=oak&export=csv"));

        await tab.GoAsync(app.Url + "/Billing?view=unpaid");
        await tab.Button("Actions for 1").ClickAsync();
        await tab.PressAsync("Enter");
        await Expect(tab[":modal [data-ui=ui-value] bdi"]).ToHaveTextAsync("Oak");

        await tab.GoAsync(app.Url + "/Billing?view=unpaid");
        await tab.Page.GetByLabel("Select all rows").CheckAsync();
        await tab.Button("Send the drafts").ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("1 sent.");
    }

    private static async Task TryTheGridsExtensionsAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Report");
        await tab.Button("Filters").ClickAsync();
        await tab.Page.GetByLabel("Due in year").FillAsync("2026");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Oak"]);
        await Expect(tab["tbody meter"]).ToHaveAttributeAsync("value", "7.5");
        Assert.Equal("{\"customer\":\"Oak\",\"total\":7.5}\n", await app.GetAsync("/Report?due-in-year=2026&export=jsonl"));
    }

    private static async Task TryTheGridsFormsAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Billing");
        await tab.Page.GetByLabel("Select 2").CheckAsync();
        await tab.Button("Set the due date").ClickAsync();
        await tab[":modal [name=Due]"].FillAsync("2027-05-01");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["tr[data-ui-key='2'] [data-label=Due]"]).ToHaveTextAsync("5/1/2027");

        await tab.GoAsync(app.Url + "/Ledger");
        await tab.Page.GetByLabel("Select all rows").CheckAsync();
        await tab.Button("Set the total").ClickAsync();
        await tab[":modal [name=Total]"].FillAsync("20");
        await tab.PressAsync("Enter");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("2 changed.");
        await tab.ClickAsync("[data-edit]");
        await tab["[name=cell]"].FillAsync("21");
        await tab.PressAsync("Enter");
        await Expect(tab["[data-edit]"]).ToHaveTextAsync(["21.00", "20.00"]);
    }

    private static async Task TryThePaletteAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Find");
        await tab.PressAsync("/");
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Home", "Lima", "Oslo"]);
        await tab.Page.Keyboard.TypeAsync("osl");
        await tab.LeaveByAsync(() => tab.PressAsync("Enter"));
        await Expect(tab["tbody a"]).ToHaveTextAsync(["Oslo"]);
    }

    private static async Task TryTheTablesAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Products");
        await tab.Page.GetByLabel("Select Desk").CheckAsync();
        await tab.Button("Delete").ClickAsync();
        await tab.ClickAsync(":modal button[type=submit]");
        await Expect(tab["tbody td:nth-child(2)"]).ToHaveTextAsync(["Chair", "Lamp"]);
    }

    private static async Task TryTheUpdatesAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url + "/Trips");
        await tab.RunAsync("window.isFirstLoad = true");
        await tab["[name=q]"].FillAsync("Os");
        await Expect(tab["tbody a"]).ToHaveTextAsync(["Oslo"]);
        await tab.ClickAsync("tbody a");
        await Expect(tab["[name=City]"]).ToBeFocusedAsync();
        await Expect(tab["[name=Airport]"]).ToBeHiddenAsync();
        await tab["[name=Nights]"].FillAsync("3");
        await tab["[name=City]"].FillAsync("Osaka");
        await Expect(tab[":modal [data-ui-status]"]).ToHaveTextAsync("Hotel: 240 euros");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Osaka is saved.");
        await Expect(tab["tbody a"]).ToHaveTextAsync(["Osaka"]);
        Assert.True(await tab.ReadAsync<bool>("window.isFirstLoad"));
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

        if (razor.StartsWith("<app-note", StringComparison.Ordinal))
        {
            await Expect(tab["[data-ui=app-note] h2"]).ToHaveTextAsync(["Delayed", "Shipped"]);
            await Expect(tab["[data-ui=app-note]"].First).ToHaveCSSAsync("padding-top", "32px");
        }

        if (razor.StartsWith("<shop-dropdown>", StringComparison.Ordinal))
        {
            await tab.Button("Menu").ClickAsync();
            await tab.Button("Cancel").ClickAsync();
            await Expect(tab.Button("Done")).ToBeHiddenAsync();
        }
    }

    /// <summary>A pager links to whichever page it is on. The length of its attributes also decides where their lines break.</summary>
    private static string WithoutOwnPath(string html) => Regex.Replace(Regex.Replace(html, "(?<=(href|action|url-value|data-addresses)=\")/(previews|Home)/[^\"?]*", ""), @"\s+", " ");

    /// <summary>Only in Development does a form name the setting for its size, and a widget its exception. The gallery is the published one.</summary>
    private static string WithoutAdvice(string html) =>
        Regex.Replace(html, " FormOptions.ValueCountLimit is [^\"]*| <p [^>]*> ?Value was either too large[^<]*</p>", "");

    private static IEnumerable<string?> ControlsIn(string html) =>
        new RenderedHtml(html).FindAll("[data-slot=control]").Select(control => control.GetAttribute("name"));

    /// <summary>A model that the gallery's fields are bound to, as a class of the app's.</summary>
    private static string GalleryModel(string path) => File.ReadAllText(Repo.PathOf(path))
        .Replace("namespace UiKit.RichText.Previews;", "using UiKit.RichText;\nnamespace Gallery;", StringComparison.Ordinal)
        .Replace("namespace UiKit.Controls.Previews;", "using UiKit;\nusing UiKit.Controls;\nnamespace Gallery;", StringComparison.Ordinal)
        .Replace("internal sealed class", "public sealed class", StringComparison.Ordinal);

    /// <summary>The Razor that the gallery offers for each of the kit's previews, with the HTML it should give.</summary>
    private async Task<List<(string Razor, string Html, bool IsBound)>> GallerySnippetsAsync()
    {
        await using var demo = await RunningApp.StartAsync(workspace.PublishedDemo, ["UiKit.Demo.dll"], []);
        var snippets = new List<(string Razor, string Html, bool IsBound)>();
        var pages = new RenderedHtml(await demo.GetAsync("/previews")).FindAll(".tile h3 a").Select(link => link.GetAttribute("href")!);
        foreach (var page in pages)
        {
            foreach (var scenario in new RenderedHtml(await demo.GetAsync(page)).FindAll(".scenario:has(pre)"))
            {
                var codes = scenario.QuerySelectorAll("pre").Select(code => code.TextContent).ToList();
                var isBound = codes[0].Contains("asp-for", StringComparison.Ordinal);
                if (codes[0].StartsWith("@model", StringComparison.Ordinal))
                {
                    _shownModels.Add(codes[^1]);
                    codes.RemoveAt(codes.Count - 1);
                }

                var frame = await demo.GetAsync(scenario.QuerySelector("iframe")!.GetAttribute("src")!);
                var html = new RenderedHtml(new RenderedHtml(frame).Find(".uikit-preview").InnerHtml).Normalized;
                snippets.AddRange(codes.Select(code => (code, WithoutOwnPath(html), isBound)));
            }
        }

        Assert.True(snippets.Count > 100);
        Assert.True(snippets.Count(snippet => snippet.IsBound) > 20);
        return snippets;
    }
}
