namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class FormsPageTests(CleanCopy workspace)
{
    [Fact]
    public async Task The_forms_page_leads_to_a_styled_form_that_validates_and_binds_with_no_node()
    {
        var user = workspace.Folder("forms");
        await user.RunAsync("""
            dotnet new mvc --name Shop --output .
            dotnet add package UiKit.Controls --version 0.4.0
            dotnet add package UiKit.Previews --version 0.4.0
            dotnet new uikit-component -n Select --prefix shop
            """);
        user.SetUpWithoutImports("Views");
        user.Replace("Program.cs", "AddUiKit()", "AddUiKitControls()");
        user.Replace("Program.cs", "app.Run();", "app.MapUiKitPreviews();\napp.Run();");
        user.Replace("Views/Shared/_Layout.cshtml", "</body>", "<script src=\"~/js/rules.js\"></script></body>");
        user.Write("Views/Home/Index.cshtml", """
            @await Component.InvokeAsync("Select")
            @await Component.InvokeAsync("Rating", new { name = "Stars", label = "Stars", value = "4" })
            """);
        foreach (var block in CodeBlock.In("docs/forms.md")) await user.ApplyAsync(block);

        await using var app = await user.StartAsync("run --");
        var home = new RenderedHtml(await app.GetAsync("/"));
        Assert.Single(home.FindAll("[data-controller=shop-select]"));
        Assert.Equal("4 of 5", home.Find("[data-ui=shop-rating] [checked]").GetAttribute("aria-label"));
        Assert.Contains("Shows the choices as a row of joined buttons.", await app.GetAsync("/previews/ui-radio-group/default"));

        await using var tab = await Tab.OpenAsync(app.Url + "/Orders/Edit");
        await Expect(tab["[data-slot=frame]"]).ToHaveCSSAsync("border-top-left-radius", "8px");
        await tab.Button("Add a line").ClickAsync();
        await tab["[name$=Kilos]"].EvaluateAsync("input => input.dataset.valEven = 'Odd.'");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-ui=ui-error-summary] li"]).ToHaveTextAsync(["The Email field is required.", "The Product field is required.", "Odd."]);

        await tab["[name=Email]"].FillAsync("a@b");
        await tab["[name$=Product]"].FillAsync("Tea");
        await tab["[name$=Kilos]"].FillAsync("2");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["body"]).ToContainTextAsync("""{"email":"a@b","shipping":0,"lines":[{"product":"Tea","kilos":2}]}""");
    }
}
