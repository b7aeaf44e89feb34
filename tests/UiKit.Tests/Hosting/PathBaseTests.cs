using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace UiKit.Tests.Hosting;

public class PathBaseTests
{
    private const string Loader = "/_uikit/any/loader.js";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_app_that_has_shown_no_page_yet_responds_under_its_own_path_base_and_no_other(bool routesLate)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddUiKit().AddAuthentication().AddCookie();
        builder.Services.AddAuthorizationBuilder().SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        await using var app = builder.Build();
        app.UsePathBase("/shop");
        if (routesLate) app.UseRouting();
        app.UseAuthentication().UseAuthorization();
        app.Map("/admin/{**rest}", () => "The other app's").AllowAnonymous();
        app.MapFallback(() => "A page");
        await app.StartAsync();

        using var client = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false }) { BaseAddress = new(app.Urls.First()) };
        Assert.Contains("checkWiring", await client.GetStringAsync("/shop" + Loader));
        Assert.Contains("checkWiring", await client.GetStringAsync(Loader));
        Assert.Equal("The other app's", await client.GetStringAsync("/admin" + Loader));
        Assert.Equal("The other app's", await client.GetStringAsync("/shop/admin" + Loader));
        Assert.Equal(HttpStatusCode.Redirect, (await client.GetAsync("/other" + Loader)).StatusCode);
    }

    [Theory]
    [InlineData("cdn.example.com")]
    [InlineData("ftp://cdn.example.com")]
    [InlineData("https://cdn.example.com?a")]
    public void An_asset_host_is_a_whole_URL(string host) =>
        Assert.Throws<ArgumentException>(() => new UiKitOptions { AssetHost = new(host, UriKind.RelativeOrAbsolute) });
}
