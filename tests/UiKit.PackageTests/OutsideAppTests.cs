namespace UiKit.PackageTests;

[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class OutsideAppTests(CleanCopy workspace)
{
    private const string FirstFive = """
        @using Microsoft.Extensions.DependencyInjection
        <ui-button id="button" clicked-text="Done">Press</ui-button>
        <ui-alert id="alert" type="Warning" title="Delayed" dismissible />
        <ui-avatar name="Design Team" url="data:image/png;base64,AAAA" />
        <ui-greeter />
        <div class="d-flex align-items-start">
            <ui-pricing-card name="A" price="1" features='["One"]' />
            @await Component.InvokeAsync("PricingCard", new { name = "B", price = 2, features = new[] { "One", "Two" } })
        </div>
        <p id="key">@(Context.RequestServices.GetRequiredService<UiKit.UiRenderer>().GetCacheKey(new UiKit.PricingCard { Name = "A", Features = ["One"], Attributes = { ["id"] = "a" } }, Context))</p>
        """;

    [Fact]
    public async Task The_first_publish_of_a_clean_copy_serves_a_styled_and_working_demo()
    {
        await using var demo = await RunningApp.StartAsync(workspace.PublishedDemo, ["UiKit.Demo.dll"], []);
        await using var tab = await Tab.OpenAsync(demo.Url + "/releases");
        await tab.Page.GetByLabel("Failed", new() { Exact = true }).CheckAsync();
        await Expect(tab["article:visible"]).ToHaveCountAsync(1);
        await Expect(tab.Button("New release")).ToHaveCSSAsync("background-color", "rgb(124, 54, 224)");
    }

    [Fact]
    public async Task A_new_mvc_app_with_no_node_shows_the_first_five_when_run_and_when_published()
    {
        var user = workspace.Folder("mvc");
        await user.RunAsync("dotnet new mvc\ndotnet add package UiKit --version 0.4.0");
        user.SetUp("Views");
        user.Replace("Program.cs", "builder.Services.AddUiKit();", "if (!args.Contains(\"--forget=true\")) builder.Services.AddUiKit();");
        user.Write("Views/Home/Index.cshtml", FirstFive);
        await using (var running = await user.StartAsync("run --")) await TryTheFirstFiveAsync(running.Url);

        var forgotten = await Assert.ThrowsAnyAsync<Exception>(() => user.StartAsync("run --no-build -- --forget=true"));
        Assert.Contains("Add builder.Services.AddUiKit(); to Program.cs.", forgotten.Message);

        user.Replace("Program.cs", "app.UseRouting();", "app.UsePathBase(\"/base\");\napp.UseRouting();");
        await user.RunAsync("dotnet publish --output ../mvc-published\ncd ../mvc-published");
        await using var first = await user.StartAsync("mvc.dll");
        await using var second = await user.StartAsync("mvc.dll");
        await TryTheFirstFiveAsync(first.Url + "/base/Home/Index");
        Assert.Matches("id=\"key\">[0-9a-f]{40}<", await first.GetAsync("/"));
        Assert.Equal(await first.GetAsync("/"), await second.GetAsync("/"));
    }

    [Fact]
    public async Task Views_compiled_at_run_time_and_generated_components_work_or_say_why_not()
    {
        var user = workspace.Folder("runtime");
        await user.RunAsync("""
            dotnet new mvc
            dotnet add package UiKit --version 0.4.0
            dotnet add package Microsoft.AspNetCore.Mvc.Razor.RuntimeCompilation --version 10.0.15
            dotnet new uikit-component -n Card
            dotnet new uikit-component -n Signup
            """);
        user.SetUp("Views");
        user.Replace("Program.cs", "AddControllersWithViews()", "AddControllersWithViews().AddRazorRuntimeCompilation()");
        user.Replace("Components/Signup/Signup.cshtml", "@Model.Content", "<form asp-action=\"Privacy\"></form>");
        await using var app = await user.StartAsync("run --");

        user.Write("Views/Home/Index.cshtml", """
            @addTagHelper *, runtime
            <ui-button id="a" href="?a=1&amp;b=2" /><ui-alert title="Late" class-title="text-lg" /><ui-signup />
            """);
        await app.UntilAsync("/", "Late");
        var html = new RenderedHtml(await app.GetAsync("/"));
        Assert.Equal("?a=1&b=2", html.Find("#a").GetAttribute("href"));
        Assert.Contains("text-lg", html.Find("[data-slot=title]").ClassList);
        Assert.Single(html.FindAll("form[action='/Home/Privacy'] [name=__RequestVerificationToken]"));

        user.Write("Views/Home/Privacy.cshtml", "@addTagHelper *, runtime\n<ui-card>Text</ui-card>");
        var error = await Assert.ThrowsAnyAsync<Exception>(() => app.UntilAsync("/Home/Privacy", "Text"));
        Assert.Contains("<ui-card> is the tag of both runtime.Components.Card and UiKit.Card", error.Message);
    }

    [Fact]
    public async Task A_project_reference_to_a_clone_finds_the_apps_own_sidecars_when_run_and_when_published()
    {
        var user = workspace.Folder("referencing");
        user.HasNode = true;
        await user.RunAsync("dotnet new mvc\ndotnet add reference ../../clone/src/UiKit\ndotnet new uikit-component -n StarCount");
        user.SetUp("Views");
        user.Write("Views/Home/Index.cshtml", FirstFive + "\n@await Component.InvokeAsync(\"StarCount\")");
        await user.RunAsync("dotnet publish --output ../referencing-published");
        foreach (var (folder, command) in new[] { (".", "run -c Release --no-build --"), ("../referencing-published", "referencing.dll") })
        {
            await user.RunAsync("cd " + folder);
            await using var app = await user.StartAsync(command);
            await TryTheFirstFiveAsync(app.Url);
            await using var tab = await Tab.OpenAsync(app.Url);
            await tab.Button("Count").ClickAsync();
            await Expect(tab["[data-ui=ui-star-count] output"]).ToHaveTextAsync("1");
        }
    }

    [Fact]
    public async Task A_razor_pages_app_with_its_own_tailwind_gets_the_classes_of_the_kit_and_of_a_packed_library()
    {
        var library = workspace.Folder("Widgets");
        await library.RunAsync("dotnet new razorclasslib --support-pages-and-views\ndotnet add package UiKit --version 0.4.0");
        await library.RunAsync("dotnet new uikit-component -n Widget");
        library.Replace("Components/Widget/Widget.cs", "\"font-medium\"", "\"tracking-[7px]\"");
        library.Replace("Components/Widget/Widget.cshtml", "<output ", "<output class=\"indent-[9px]\" ");
        await library.RunAsync($"dotnet pack --output {workspace.Feed} -p:PackageId=Acme.Widgets");

        var user = workspace.Folder("pages");
        user.HasNode = true;
        await user.RunAsync("dotnet new webapp\ndotnet add package Acme.Widgets --version 1.0.0\nnpm init --yes");
        user.SetUp("Pages");
        var steps = CodeBlock.In("docs/theming.md").SkipWhile(block => block.Language != "sh").ToDictionary(block => block.Language);
        await user.ApplyAsync(steps["sh"]);
        await user.ApplyAsync(steps["css"]);
        user.Replace("pages.csproj", "</Project>", steps["xml"].Code + "</Project>");
        user.Write("Pages/Shared/_Layout.cshtml", $"<!DOCTYPE html><html><head>{steps["cshtml"].Code}</head><body>@RenderBody()</body></html>");
        user.Write("Pages/Index.cshtml", "@page\n@addTagHelper *, Widgets\n<ui-widget /><ui-alert id=\"alert\" title=\"A\" class=\"md:p-[13px]\" />");
        await user.RunAsync("dotnet publish --output ../pages-published\ncd ../pages-published");

        await using var app = await user.StartAsync("pages.dll");
        await using var tab = await Tab.OpenAsync(app.Url);
        Assert.DoesNotContain(tab.Requests, url => url.EndsWith("uikit.css", StringComparison.Ordinal));
        await Expect(tab.Button("Count")).ToHaveCSSAsync("background-color", "rgb(15, 118, 110)");
        await Expect(tab["[data-slot=label]"]).ToHaveCSSAsync("letter-spacing", "7px");
        await Expect(tab["output"]).ToHaveCSSAsync("text-indent", "9px");
        await Expect(tab["#alert"]).ToHaveCSSAsync("padding", "13px");
        await tab.Button("Count").ClickAsync();
        await Expect(tab["output"]).ToHaveTextAsync("1");

        var light = await tab.StyleAsync("#alert", "background-color");
        await tab.Page.EvaluateAsync("document.documentElement.className = 'dark'");
        Assert.NotEqual(light, await tab.StyleAsync("#alert", "background-color"));
    }

    private static async Task TryTheFirstFiveAsync(string url)
    {
        await using var tab = await Tab.OpenAsync(url);
        await Expect(tab["#button"]).ToHaveCSSAsync("background-color", "rgb(124, 54, 224)");
        await Expect(tab["#alert"]).ToHaveCSSAsync("padding", "16px");
        await tab["#button"].ClickAsync();
        await Expect(tab["#button"]).ToHaveTextAsync("Done");
        await tab.Button("Dismiss").ClickAsync();
        await Expect(tab["#alert"]).ToHaveCountAsync(0);
        await Expect(tab.Page.GetByText("DT")).ToBeVisibleAsync();
        await tab.Page.GetByLabel("Your name").FillAsync("Team");
        await tab.Button("Greet").ClickAsync();
        await Expect(tab["[data-slot=output]"]).ToHaveTextAsync("Hello, Team!");
        await Expect(tab["[data-slot=features]"].First).ToHaveCSSAsync("height", "52px");
    }
}
