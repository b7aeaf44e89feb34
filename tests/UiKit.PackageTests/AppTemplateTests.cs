using System.Net;

namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class AppTemplateTests(CleanCopy workspace)
{
    private const string Toast = "[data-slot=message]";
    private const string Summary = "[data-ui=ui-error-summary]:not([hidden])";

    [Fact]
    public async Task The_app_has_a_grid_dialogs_error_pages_and_the_gallery_and_takes_resources_after_its_first_start()
    {
        var user = workspace.Folder("template");
        await user.RunAsync("""
            dotnet new install UiKit.Templates@0.4.0
            dotnet new uikit-app -n My-Shop -o store
            cd store
            dotnet build -warnaserror
            """);
        await StartTwoAtOnceAndOnAnotherAppsDatabaseAsync(user);
        Assert.Equal(File.ReadAllText(Repo.PathOf("src/UiKit/llms.txt")), File.ReadAllText(user.PathOf("llms.txt")));
        await using (var first = await user.StartAsync("run --no-build --"))
        {
            await UseTheProductsAsync(first);
            await EditAsTwoPeopleAsync(first);
            await RefuseAPostWithoutATokenAsync(first);
        }

        var before = FilesIn(user);
        await user.RunAsync("dotnet new uikit-resource -n Supplier");
        Assert.Equal(["Data/AppDb.Suppliers.cs", "Models/Supplier.cs"], FilesIn(user).Except(before).Order());
        await user.RunAsync("""
            dotnet new uikit-resource -n Category
            dotnet new uikit-resource -n TaxClass
            dotnet new uikit-resource -n Person --plural People
            dotnet new uikit-resource -n Task
            dotnet new uikit-resource -n My_Shop
            dotnet new uikit-resource -n Measure
            dotnet new uikit-resource -n Ranking
            dotnet new uikit-component -n Rating --prefix shop
            """);
        user.Replace("Views/Home/Index.cshtml", "<div ", "<shop-rating /><div ");
        ExtendTasks(user);
        await user.RunAsync("dotnet build -warnaserror");
        await using var app = await user.StartAsync("run --no-build --");
        await using var tab = await Tab.OpenAsync(app.Url);
        await Expect(tab["[data-ui=shop-rating]"]).ToBeAttachedAsync();
        await Expect(tab["[data-ui=ui-metric] [data-slot=value]"]).ToHaveCountAsync(3);
        await tab.GoAsync(app.Url + "/admin");
        await Expect(tab["[data-ui=ui-ranking]"]).ToContainTextAsync("Couch");
        await tab.GoAsync(app.Url + "/admin/tax-classes");
        await Expect(tab["[data-ui=ui-nav] a"]).ToHaveTextAsync(["Home", "Categories", "Measures", "My shops", "People", "Products", "Rankings", "Suppliers", "Tasks", "Tax classes", "History"]);
        await Expect(tab["[data-ui=ui-empty-state]"]).ToContainTextAsync("Nothing to show");
        await tab.AddRecordAsync("New tax class", "Reduced");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Reduced"]);
        await ImportAndFindAsync(tab, app);
        await UseTheTasksAsync(tab, app);
        Assert.Contains("Couch", await app.GetAsync("/admin/products"));
        Assert.Contains("Rating", await app.GetAsync("/previews"));
        Assert.False(app.Log.Split("Application started")[1].Contains("warn:", StringComparison.Ordinal), app.Log);
    }

    private static async Task ImportAndFindAsync(Tab tab, RunningApp app)
    {
        await tab.GoAsync(app.Url + "/admin/suppliers/import");
        await tab["[type=file]"].SetInputFilesAsync(new FilePayload { Name = "new.csv", MimeType = "text/csv", Buffer = [.. "Name\nOak Mill"u8] });
        await tab.Button("Preview").ClickAsync();
        await tab.LeaveByAsync(() => tab.Button("Import").ClickAsync());
        await tab.PressAsync("Control+k");
        await tab.Page.Keyboard.TypeAsync("oak mill");
        await tab.LeaveByAsync(() => tab.PressAsync("Enter"));
        await Expect(tab["[data-ui-history]"]).ToContainTextAsync("Import: new.csv");
    }

    private static async Task StartTwoAtOnceAndOnAnotherAppsDatabaseAsync(Project user)
    {
        const string Start = "bin/Debug/net10.0/My-Shop.dll --ConnectionStrings:App=DataSource=";
        foreach (var server in await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => user.StartAsync(Start + "shared.db"))))
        {
            await using (server) await server.UntilAsync("/", "Welcome");
        }

        // Without --auth, only Development serves the admin.
        await using (var development = await user.StartAsync(Start + "shared.db --environment Development"))
        {
            Assert.Single(new RenderedHtml(await development.GetAsync("/admin/products?q=lamp")).FindAll("tbody tr"));
        }

        await using (var other = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={user.PathOf("other.db")};Pooling=false"))
        {
            await other.OpenAsync();
            await using var create = other.CreateCommand();
            create.CommandText = "CREATE TABLE Invoices (Id INTEGER PRIMARY KEY)";
            await create.ExecuteNonQueryAsync();
        }

        var refusal = await Record.ExceptionAsync(() => user.RunAsync($"dotnet {Start}other.db"));
        Assert.Contains("nothing was created", refusal?.Message);
    }

    /// <summary>Gives tasks a time, a list that the admin cannot edit, an owned type and a reference.</summary>
    private static void ExtendTasks(Project user)
    {
        user.Replace("Models/Task.cs", "[StringLength(80)]", """
            public DateTime Due { get; set; } = new(2027, 1, 31);
            public List<string> Tags { get; set; } = ["urgent"];
            public Place Place { get; set; } = new();
            public Product? Product { get; set; }
            """);
        user.Write("Models/Place.cs", """
            namespace My_Shop.Models;

            [Microsoft.EntityFrameworkCore.Owned]
            public class Place
            {
                public string Room { get; set; } = "A";
                public int Floor { get; set; } = 3;
            }
            """);
    }

    private static async Task UseTheTasksAsync(Tab tab, RunningApp app)
    {
        await tab.GoAsync(app.Url + "/admin/tasks");
        await tab.AddRecordAsync("New task", "Count the stock");
        await tab.GoAsync(app.Url + "/admin/tasks/details/1");
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Edit" }).ClickAsync();
        await tab.OpenedDialogAsync();
        await tab[":modal [name='Place.Room']"].FillAsync("B");
        await tab[":modal [role=combobox]"].PressSequentiallyAsync("couch");
        await tab.ClickAsync("[role=option]");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["dd"]).ToContainTextAsync(["1/31/2027", "urgent", "Couch", "Count the stock", "B", "3"]);
    }

    private static async Task UseTheProductsAsync(RunningApp app)
    {
        await using var tab = await Tab.OpenAsync(app.Url);
        await tab.AssertSoundAsync();
        await tab.GoAsync(app.Url + "/admin/products?sort=-price");
        await Expect(tab["main [data-ui=ui-button][href$=create]"]).ToHaveCSSAsync("background-color", "rgb(15, 118, 110)");
        await tab.AssertSoundAsync();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "New product" }).ClickAsync();
        await tab.OpenedDialogAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Summary + " li"]).ToHaveCountAsync(2);
        await tab.AssertSoundAsync();
        await tab[":modal [name=Name]"].FillAsync("Sofa");
        await tab[":modal [name=Price]"].FillAsync("19.999");
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Summary]).ToContainTextAsync("This would be rounded to 20.00.");
        await tab[":modal [name=Price]"].FillAsync("999.5");
        await tab[":modal [name=InStock][type=checkbox]"].CheckAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Toast]).ToHaveTextAsync("Saved.");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Sofa", "Standing desk", "Filing cabinet", "Desk lamp"]);

        await ChooseAsync(tab, "Sofa", "Edit");
        await tab.OpenedDialogAsync();
        await tab[":modal [name=Name]"].FillAsync("Couch");
        await tab[":modal [name=InStock][type=checkbox]"].UncheckAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["tbody tr"].First.Locator("th, td")).ToContainTextAsync(["Couch", "Furniture", "999.50", "No"]);
        await ChooseAsync(tab, "Filing cabinet", "Delete");
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab["tbody th"]).ToHaveCountAsync(3);
        await tab.GoAsync(app.Url + "/admin/products/details/1");
        await Expect(tab["[data-ui=ui-breadcrumbs] a"]).ToHaveTextAsync("Products");
        await Expect(tab["h1"]).ToHaveTextAsync("Standing desk");
        await tab.AssertSoundAsync();

        Assert.DoesNotContain(tab.Requests, request => request.Contains("jquery", StringComparison.Ordinal) || request.Contains("bootstrap", StringComparison.Ordinal));
        Assert.Equal(("br", null), (await EncodingForAsync("same-origin", app), await EncodingForAsync("cross-site", app)));
        await tab.GoAsync(app.Url + "/Products");
        await Expect(tab["[data-ui=ui-empty-state]"]).ToContainTextAsync("Not found");
        await tab.TakeChromiumErrorsAsync("404");
        await tab.AssertSoundAsync();
    }

    private static async Task EditAsTwoPeopleAsync(RunningApp app)
    {
        var form = app.Url + "/admin/products/edit/2";
        await using var one = await Tab.OpenAsync(form);
        await using var other = await Tab.OpenAsync(form);
        await other["[name=Price]"].FillAsync("55");
        await other.LeaveByAsync(() => other.Button("Save").ClickAsync());
        await one["[name=Name]"].FillAsync("Reading lamp");
        await one.Button("Save").ClickAsync();
        await Expect(one[Summary]).ToContainTextAsync("Price is now “$55.00”.");
        await Expect(one["[name=Name]"]).ToHaveValueAsync("Reading lamp");
        await one.LeaveByAsync(() => one.Button("Save").ClickAsync());
        await Expect(one["dd"]).ToContainTextAsync(["Reading lamp", "$55.00"]);
    }

    private static async Task RefuseAPostWithoutATokenAsync(RunningApp app)
    {
        using var client = new HttpClient();
        using var tokenless = await client.PostAsync(app.Url + "/admin/products/delete/1", null);
        Assert.Equal(HttpStatusCode.BadRequest, tokenless.StatusCode);
        Assert.Contains("That did not go through", await tokenless.Content.ReadAsStringAsync());
    }

    private static async Task ChooseAsync(Tab tab, string row, string action)
    {
        await tab.Button("Actions for " + row).ClickAsync();
        await tab[":popover-open"].GetByRole(AriaRole.Menuitem, new() { Name = action }).ClickAsync();
    }

    private static string[] FilesIn(Project user) =>
    [
        .. ((string[])["Controllers", "Data", "Models", "Views"])
            .SelectMany(folder => Directory.GetFiles(user.PathOf(folder), "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(user.Folder, file).Replace('\\', '/')),
    ];

    private static async Task<string?> EncodingForAsync(string site, RunningApp app)
    {
        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", "br" }, { "Sec-Fetch-Site", site } } };
        using var response = await client.GetAsync(app.Url + "/admin/products");
        return response.Content.Headers.ContentEncoding.SingleOrDefault();
    }
}
