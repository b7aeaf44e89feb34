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
        var user = workspace.Folder("earlier");
        await Command.RunAsync(Repo.Root, "git", ["archive", "--output", user.PathOf("app.tar"), Release, "src/UiKit.Templates/content/app"]);
        await user.RunAsync($"""
            tar -xf app.tar
            dotnet new install {user.PathOf("src/UiKit.Templates/content/app")}
            dotnet new uikit-app -n Shop -o old --no-restore
            dotnet new install UiKit.Templates@0.4.0
            dotnet new uikit-app -n Shop -o new
            cd old
            """);
        user.Replace("Shop.csproj", "Version=\"0.3.0\"", "Version=\"0.4.0\"");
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
}
