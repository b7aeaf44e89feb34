namespace UiKit.PackageTests;

/// <summary>An app that the 0.3.0 template made, with today's packages and templates.</summary>
[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class EarlierTemplateTests(CleanCopy workspace)
{
    private const string Release = "8c956b9";

    [Fact]
    public async Task It_still_gets_a_controller_and_views_and_its_database_opens_in_a_new_app()
    {
        var user = await CreateBothAppsAsync("earlier");
        await user.RunAsync("dotnet restore\ndotnet new uikit-resource -n Supplier\ndotnet build -warnaserror");
        await using (var old = await user.StartAsync("run --no-build --"))
        {
            await using var tab = await Tab.OpenAsync(old.Url + "/Suppliers");
            await tab.AddRecordAsync("New supplier", "Fern Bakery");
        }

        await user.RunAsync("dotnet new uikit-resource -n Depot --kind admin");
        Assert.Equal((true, false), (File.Exists(user.PathOf("Models/Depot.cs")), Directory.Exists(user.PathOf("Views/Depots"))));

        foreach (var file in Directory.GetFiles(user.Folder, "app.db*")) File.Copy(file, user.PathOf("../new/" + Path.GetFileName(file)));
        await user.RunAsync("cd ../new\ndotnet new uikit-resource -n Supplier\ndotnet build -warnaserror");
        await using var app = await user.StartAsync("run --no-build --");
        await using var admin = await Tab.OpenAsync(app.Url + "/admin/suppliers");
        await admin.AddRecordAsync("New supplier", "Alder Books");
        await Expect(admin["tbody th"]).ToHaveTextAsync(["Fern Bakery", "Alder Books"]);
        Assert.Contains("Standing desk", await app.GetAsync("/admin/products"));

        await user.RunAsync("dotnet new uikit-resource -n Depot --kind controller");
        Assert.True(File.Exists(user.PathOf("Controllers/DepotsController.cs")));
    }

    /// <summary>Follows "Move to the admin" in docs/upgrading.md.</summary>
    [Fact]
    public async Task It_moves_to_the_admin_and_its_old_pages_notice_the_admins_edits()
    {
        var user = await CreateBothAppsAsync("moved");
        await user.RunAsync("dotnet add package UiKit.Admin --version 0.4.0");
        foreach (var file in new[] { "AppAdmin.cs", "UiKitAdmin/_Head.cshtml", "Models/Versioned.cs" })
        {
            user.Write(file, await File.ReadAllTextAsync(user.PathOf("../new/" + file)));
        }

        var program = await File.ReadAllLinesAsync(user.PathOf("../new/Program.cs"));
        string Line(string containing) => program.Single(line => line.Contains(containing, StringComparison.Ordinal)) + "\n";
        user.Replace("Program.cs", "using Shop.Data;", Line("using Shop;") + "using Shop.Data;");
        user.Replace("Program.cs", "var app =", Line("AddUiKitAdmin") + "var app =");
        user.Replace("Program.cs", "app.Run();", Line("MapUiKitAdmin") + "app.Run();");
        var context = await File.ReadAllTextAsync(user.PathOf("../new/Data/AppDb.cs"));
        var method = context[context.IndexOf("protected override void OnModelCreating", StringComparison.Ordinal)..].Split('}')[0];
        user.Replace("Data/AppDb.cs", "partial void", method + "}\n\npartial void");
        user.Replace("Shop.csproj", "</PropertyGroup>", "<UiKitResourceKind>admin</UiKitResourceKind></PropertyGroup>");
        await user.RunAsync("dotnet restore\ndotnet new uikit-resource -n Supplier\ndotnet build -warnaserror");
        Assert.False(Directory.Exists(user.PathOf("Views/Suppliers")));

        await using var app = await user.StartAsync("run --no-build --");
        await using var old = await Tab.OpenAsync(app.Url + "/Products/Edit/1");
        await using var admin = await Tab.OpenAsync(app.Url + "/admin/suppliers");
        await admin.AddRecordAsync("New supplier", "Fern Bakery");
        await admin.GoAsync(app.Url + "/admin/products/edit/1");
        await admin["[name=Name]"].FillAsync("Oak desk");
        await admin.LeaveByAsync(() => admin.Button("Save").ClickAsync());

        await Expect(admin["[data-ui-history] ins"]).ToHaveTextAsync("Oak desk");

        await old.Button("Save").ClickAsync();
        await Expect(old["main"]).ToContainTextAsync("Name is now “Oak desk”.");
    }

    /// <summary>Leaves the shell in "old", which has today's packages. Today's template made "new" beside it.</summary>
    private async Task<Project> CreateBothAppsAsync(string folder)
    {
        var user = workspace.Folder(folder);
        await Command.RunAsync(Repo.Root, "git", ["archive", "--output", user.PathOf("app.tar"), Release, "src/UiKit.Templates/content/app"]);
        await user.RunAsync($"""
            tar -xf app.tar
            dotnet new install {user.PathOf("src/UiKit.Templates/content/app")}
            dotnet new uikit-app -n Shop -o old
            dotnet new install UiKit.Templates@0.4.0
            dotnet new uikit-app -n Shop -o new
            cd old
            """);
        user.Replace("Shop.csproj", "Version=\"0.3.0\"", "Version=\"0.4.0\"");
        return user;
    }
}
