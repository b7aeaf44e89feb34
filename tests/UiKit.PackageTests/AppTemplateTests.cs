namespace UiKit.PackageTests;

[Collection(Workspace.SecondLane)]
public class AppTemplateTests(Workspace workspace)
{
    [Fact]
    public async Task The_app_template_gives_a_themed_app_with_a_table_a_form_and_the_gallery()
    {
        var user = workspace.Folder("template");
        await user.RunAsync("""
            dotnet new install UiKit.Templates@0.3.0
            dotnet new uikit-app -n My-Shop
            cd My-Shop
            dotnet build -warnaserror
            dotnet new uikit-component -n Rating --prefix shop
            """);
        Assert.Equal(File.ReadAllText(Repo.PathOf("src/UiKit/llms.txt")), File.ReadAllText(user.PathOf("llms.txt")));
        user.Replace("Views/Home/Index.cshtml", "<div ", "<shop-rating /><div ");
        await using var app = await user.StartAsync("run --");
        await using var tab = await Tab.OpenAsync(app.Url);
        await Expect(tab["[data-ui=shop-rating]"]).ToBeAttachedAsync();
        await Expect(tab["main [data-ui=ui-button][href]"]).ToHaveCSSAsync("background-color", "rgb(15, 118, 110)");

        await FollowAsync(tab, "Products");
        await FollowAsync(tab, "New product");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-ui=ui-error-summary] li"]).ToHaveCountAsync(2);
        await tab.AssertSoundAsync();
        await tab["[name=Name]"].FillAsync("Sofa");
        await tab["[name=Price]"].FillAsync("999.5");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("Sofa is saved.");

        await FollowAsync(tab, "Price");
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Sofa", "Standing desk", "Filing cabinet", "Desk lamp"]);
        await tab.ClickAsync("tbody [aria-haspopup=menu]");
        await tab.ClickAsync(":popover-open a");
        await tab["[name=Name]"].FillAsync("Couch");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Couch", "Desk lamp", "Filing cabinet", "Standing desk"]);
        await tab.ClickAsync("tbody [aria-haspopup=menu]");
        await tab.ClickAsync(":popover-open [command=show-modal]");
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab["tbody th"]).ToHaveCountAsync(3);

        Assert.DoesNotContain(tab.Requests, request => request.Contains("jquery", StringComparison.Ordinal) || request.Contains("bootstrap", StringComparison.Ordinal));
        Assert.Equal(("br", null), (await EncodingForAsync("same-origin", app), await EncodingForAsync("cross-site", app)));
        Assert.Contains("Rating", await app.GetAsync("/previews"));
        Assert.DoesNotContain("warn:", app.Log.Split("Application started")[1]);
    }

    private static async Task<string?> EncodingForAsync(string site, RunningApp app)
    {
        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", "br" }, { "Sec-Fetch-Site", site } } };
        using var response = await client.GetAsync(app.Url + "/Products");
        return response.Content.Headers.ContentEncoding.SingleOrDefault();
    }

    private static async Task FollowAsync(Tab tab, string link)
    {
        await tab.Page.WaitForLoadStateAsync();
        await tab.SettleAsync();
        await tab.AssertSoundAsync();
        await tab.GoAsync(await tab.Page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).EvaluateAsync<string>("link => link.href"));
    }
}
