namespace UiKit.PackageTests;

[Collection(CleanCopy.FirstLane)]
[Trait(Levels.Level, Levels.All)]
public class PackagedSiteTests(PackagedSite site) : IClassFixture<PackagedSite>
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Every_components_main_flow_runs_clean(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, site.Url + "/shop/page/Kit/static");
        Assert.Equal("rgb(124, 54, 224)", await window.ReadAsync<string>($"getComputedStyle({Flows.One("button")}).backgroundColor"));
        foreach (var tag in Flows.Tags)
        {
            await window.GoAsync($"{site.Url}/shop/page/Flow/{tag}");
            await Flows.RunAsync(window, tag);
            await window.AssertCleanAsync();
        }
    }

    [Fact]
    public async Task A_large_result_needs_no_temporary_folder()
    {
        await using var app = await site.StartAnotherAsync(new() { ["ASPNETCORE_TEMP"] = Path.Combine(Path.GetTempPath(), Guid.NewGuid().ToString()) });
        Assert.Contains(new string('x', 40_000), await app.GetAsync("/result/large"));
    }
}
