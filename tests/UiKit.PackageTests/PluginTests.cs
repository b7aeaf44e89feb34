namespace UiKit.PackageTests;

/// <summary>docs/adopting.md on Razor Pages, in an app whose stylesheet has plugins and a font from a package.</summary>
[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class PluginTests(CleanCopy workspace)
{
    private const string Controls = "[data-ui] :is(input, select, textarea):not([type=hidden]):visible";

    private const string StylesOf = """
        all => all.flatMap(control => [false, true].map(isFocused => {
          if (isFocused) control.focus();
          for (const animation of control.getAnimations()) animation.finish();
          const style = getComputedStyle(control);
          const names = [...style].filter(name => !/^--|user-select/.test(name));
          return `${control.name} ${isFocused}\n` + names.map(name => `${name}: ${style.getPropertyValue(name)}`).join('\n');
        }))
        """;

    [Fact]
    public async Task Plugins_and_fonts_need_no_node_fields_look_as_they_did_and_clean_leaves_nothing()
    {
        var (user, page) = (workspace.Folder("plugins"), CodeBlock.In("docs/adopting.md"));
        var library = workspace.Folder("Gizmos");
        await library.RunAsync("dotnet new razorclasslib --support-pages-and-views");
        await library.ApplyAsync(page[0]);
        await library.RunAsync("dotnet new uikit-component -n Widget --prefix shop");
        await user.RunAsync("dotnet new webapp --name Shop --output .\ndotnet add reference ../Gizmos");
        await user.ApplyAsync(page[0]);
        user.SetUpWithoutImports("Pages");
        user.Replace("Program.cs", "AddUiKit()", "AddUiKitControls()");
        user.Replace("Pages/_ViewImports.cshtml", "@addTagHelper", DocsExamples.ImportsOf("docs/adopting.md") + "@addTagHelper *, Gizmos\n@addTagHelper");
        user.Replace("Shop.csproj", "</Project>", "<!-- Tailwind needs no set-up. --></Project>");
        user.Write("package.json", """{ "devDependencies": { "prettier-plugin-tailwindcss": "1" } }""");
        user.Write("node_modules/@fonts/icons/package.json", """{ "exports": { "./*": "./*.css", "./*.css": "./*.css" } }""");
        user.Write("node_modules/@fonts/icons/400.css", "@font-face { font-family: Icons; src: url(./files/icons.ttf) }");
        user.Write("node_modules/@fonts/icons/files/icons.ttf", "");
        File.Copy(Repo.PathOf("node_modules/lucide-static/font/lucide.ttf"), user.PathOf("node_modules/@fonts/icons/files/icons.ttf"), overwrite: true);
        user.Write("Styles/site.css", "@import \"tailwindcss\";\n@import \"@fonts/icons/400.css\";\n");
        user.Write("Pages/Staff.cshtml", $$"""
            @page
            @{ Layout = null; }
            @functions {
                [BindProperty] public string Name { get; set; } = "";
                [BindProperty] public int? DepartmentID { get; set; }
                public IActionResult OnPost() => ModelState.IsValid ? Content($"Saved {Name} {DepartmentID}") : Page();
            }
            <!DOCTYPE html><ui-assets />
            {{page[3].Code}}
            <ui-textarea name="notes" label="Notes" /><ui-input name="day" label="Day" type="date" />
            <ui-checkbox name="ticked" label="Ticked" checked /><ui-checkbox name="clear" label="Clear" /><ui-switch name="on" label="On" checked />
            <ui-radio-group name="size" label="Size" value="S"><option>S</option><option>M</option></ui-radio-group>
            <ui-combobox name="town" label="Town"><option>Oslo</option></ui-combobox><ui-file name="file" label="File" />
            <ui-select name="many" label="Many" multiple><option>One</option></ui-select>
            <shop-widget /><input id="own" aria-label="Own"><article class="prose"><p>Words</p></article>
            """);

        await using (var app = await user.StartAsync("run --"))
        {
            await using var tab = await Tab.OpenAsync(app.Url + "/Staff");
            var without = await tab[Controls].EvaluateAllAsync<string[]>(StylesOf);
            Assert.InRange(without.Length, 2 * 11, int.MaxValue);

            await user.ApplyAsync(CodeBlock.In("docs/theming.md").Single(block => block is { Path: "Styles/site.css", Place: "append" }));
            await tab.GoAsync(app.Url + "/Staff");
            await Expect(tab["#own"]).ToHaveCSSAsync("padding", "8px 12px");
            await Expect(tab["[data-ui=shop-widget]"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 255)");
            await Expect(tab[".prose"]).ToHaveCSSAsync("line-height", "28px");
            var with = await tab[Controls].EvaluateAllAsync<string[]>(StylesOf);
            Assert.Empty(without.Zip(with).SelectMany(pair => pair.Second.Split('\n').Except(pair.First.Split('\n')).Select(line => $"{pair.First.Split('\n')[0]} {line}")));
            Assert.Equal(1, await tab.ReadAsync<int>("(await document.fonts.load('1em Icons')).length"));

            await tab["[name=Name]"].FillAsync("Ann");
            await tab["[name=DepartmentID]"].SelectOptionAsync("7");
            await tab.Button("Save").ClickAsync();
            await Expect(tab["body"]).ToHaveTextAsync("Saved Ann 7");
        }

        await using (var built = await user.StartAsync("run --no-build --no-launch-profile --"))
        {
            await using var tab = await Tab.OpenAsync(built.Url + "/Staff");
            Assert.Equal(1, await tab.ReadAsync<int>("(await document.fonts.load('1em Icons')).length"));
        }

        await user.RunAsync("dotnet clean");
        Assert.False(Directory.Exists(user.PathOf("obj/uikit")));
    }
}
