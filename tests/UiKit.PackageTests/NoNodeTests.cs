namespace UiKit.PackageTests;

/// <summary>The build's own Tailwind, in apps from the SDK's templates, with no Node.</summary>
[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class NoNodeTests(CleanCopy workspace)
{
    private const string Index = "Views/Home/Index.cshtml";
    private const string Stylesheet = "/_uikit/any/uikit.css";
    private const string Emerald = "oklch(0.596 0.145 163.225)";

    [Fact]
    public async Task Any_class_takes_effect_with_three_lines_and_the_navbar_is_intact()
    {
        var library = workspace.Folder("Gadgets");
        await library.RunAsync("dotnet new razorclasslib --support-pages-and-views\ndotnet add package UiKit --version 0.4.0");
        await library.RunAsync("dotnet new uikit-component -n Gadget");
        library.Replace("Components/Gadget/Gadget.cs", "\"font-medium\"", "\"tracking-[7px]\"");
        library.Replace("Components/Gadget/Gadget.cshtml", "<output ", "<output class=\"indent-[9px]\" ");
        await library.RunAsync($"dotnet pack --output {workspace.Feed} -p:PackageId=Acme.Gadgets");

        var user = await NewAppAsync("Café shop");
        await user.RunAsync("dotnet add package Acme.Gadgets --version 1.0.0");
        user.Write(Index, """
            @addTagHelper *, Gadgets
            <ui-button id="button" class="bg-emerald-600 md:px-10 w-[13rem]">Save</ui-button>
            <ui-gadget />
            <p id="outside" class="bg-emerald-600">Outside</p>
            """);
        await user.RunAsync("dotnet build -c Release\ndotnet publish --no-build --output ../shop-published\ncd ../shop-published");
        Assert.DoesNotContain(Directory.GetFiles(user.Folder, "*.dll"), path => Path.GetFileName(path) is "Jint.dll" or "UiKit.Tailwind.dll");

        await using var app = await user.StartAsync("Shop.dll");
        await using var tab = await Tab.OpenAsync(app.Url, new() { Dark = true });
        await Expect(tab["#button"]).ToHaveCSSAsync("background-color", Emerald);
        await Expect(tab["#button"]).ToHaveCSSAsync("padding-left", "40px");
        await Expect(tab["#button"]).ToHaveCSSAsync("width", "208px");
        await Expect(tab["#outside"]).ToHaveCSSAsync("background-color", "rgba(0, 0, 0, 0)");
        await Expect(tab[".navbar-collapse a"].First).ToBeVisibleAsync();
        await Expect(tab["[data-ui=ui-gadget]"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
        await Expect(tab["[data-slot=label]"]).ToHaveCSSAsync("letter-spacing", "7px");
        await Expect(tab["output"]).ToHaveCSSAsync("text-indent", "9px");

        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", "gzip, br" } } };
        Assert.InRange((await client.GetByteArrayAsync(app.Url + Stylesheet)).Length, 5_000, 15_000);
    }

    [Fact]
    public async Task A_stylesheet_styles_the_whole_page_and_teaches_the_merger_and_one_property_turns_it_off()
    {
        var user = await NewAppAsync("whole");
        await user.ApplyAsync(CodeBlock.In("docs/theming.md").Single(block => block is { Path: "Styles/site.css", Place: null }));
        user.Write(Index, """
            <ui-button id="button" class="text-heading">Save</ui-button>
            <ui-card id="card" class-body="p-4">Body</ui-card>
            <p id="outside" class="bg-emerald-600">Outside</p>
            """);
        await using (var app = await user.StartAsync("run --"))
        {
            await using var tab = await Tab.OpenAsync(app.Url);
            await Expect(tab["#button"]).ToHaveCSSAsync("background-color", "rgb(15, 118, 110)");
            await Expect(tab["#button"]).ToHaveCSSAsync("color", "rgb(255, 255, 255)");
            await Expect(tab["#button"]).ToHaveCSSAsync("font-size", "32px");
            await Expect(tab["#button"]).Not.ToContainClassAsync("text-sm");
            await Expect(tab["#card [data-slot=body]"]).ToHaveCSSAsync("padding-top", "16px");
            await Expect(tab["#outside"]).ToHaveCSSAsync("background-color", Emerald);
            await Expect(tab[".navbar-collapse a"].First).ToBeVisibleAsync();
        }

        user.Write("Styles/site.css", "@import \"tailwindcss\";\n@plugin \"daisyui\";");
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => user.RunAsync("dotnet build"));
        Assert.Matches(@"site\.css\(2\): error UIKIT001: .*Build with Node", error.Message);

        await using var without = await user.StartAsync("run -p:UiKitCompileStyles=false --");
        var css = await without.GetAsync(Stylesheet);
        Assert.Contains(".bg-ui-primary", css);
        Assert.DoesNotContain(".bg-emerald-600", css);
    }

    [Fact]
    public async Task Under_watch_a_new_class_shows_on_the_next_load_and_none_is_silent()
    {
        var user = await NewAppAsync("watched");
        user.Write(Index, "<ui-button id=\"button\">First</ui-button>");
        await using var app = await user.StartAsync("watch --non-interactive run --");
        user.Write(Index, """
            <ui-button id="button" class="w-[17rem]">Second</ui-button>
            <ui-badge id="pieces" class="@("px-" + 11) bg-emerld-600 my-own-name" />
            """);
        await app.UntilAsync("/", "Second");

        await using var tab = await Tab.OpenAsync(app.Url);
        Assert.Equal("272px", await tab.StyleAsync("#button", "width"));
        Assert.Equal("44px", await tab.StyleAsync("#pieces", "padding-left"));
        await app.UntilLoggedAsync("'px-11' reached a component but is in no source file");
        Assert.Contains("'bg-emerld-600' reached a component, but UiKit's stylesheet has no rule", app.Log);
        Assert.DoesNotMatch("my-own-name|17rem", app.Log);
    }

    private async Task<Project> NewAppAsync(string folder)
    {
        var user = workspace.Folder(folder);
        await user.RunAsync("dotnet new mvc --name Shop --output .\ndotnet add package UiKit --version 0.4.0");
        user.SetUp("Views");
        return user;
    }
}
