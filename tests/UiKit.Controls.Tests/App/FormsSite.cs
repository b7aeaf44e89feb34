using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;

namespace UiKit.Controls.Tests.App;

/// <summary>The test app on a loopback port, under a strict policy. A UiKit error is returned as text, with status 500.</summary>
public static class FormsSite
{
    public static readonly string[] Cultures =
        ["en-US", "de-DE", "sv-SE", "fr-CH", "ar-SA", "th-TH", "fa-IR", "fr-FR", "de-CH", "hi-IN", "pt-BR", "ja-JP", "da-DK", "he-IL"];

    private static readonly Lazy<Task<WebApplication>> Started = new(() => StartAsync());

    public static async Task<string> UrlOfAsync(string path) => (await Started.Value).Urls.First() + path;

    public static async Task<IServiceProvider> ServicesAsync() => (await Started.Value).Services;

    public static async Task<Tab> OpenAsync(string path, TabSettings? settings = null) => await Tab.OpenAsync(await UrlOfAsync(path), settings);

    public static async Task<RenderedHtml> GetAsync(string path) => new((await SendAsync(path, null)).Body);

    /// <summary>Posts the body if there is one, with a token. A whole URL reaches another site.</summary>
    public static async Task<(HttpStatusCode Status, string Body)> SendAsync(string path, string? body, params (string Name, string Value)[] headers)
    {
        using var client = new HttpClient { BaseAddress = new(await UrlOfAsync("/")) };
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path);
        foreach (var (name, value) in headers) request.Headers.Add(name, value);
        if (body is not null)
        {
            var form = new Uri(new Uri(client.BaseAddress, path), "/signup");
            var token = new RenderedHtml(await client.GetStringAsync(form)).Find("[name=__RequestVerificationToken]").GetAttribute("value");
            request.Content = new StringContent($"{body}&__RequestVerificationToken={token}", null, "application/x-www-form-urlencoded");
        }

        using var response = await client.SendAsync(request);
        return (response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    /// <summary>A site beside the shared one, for a test that changes its services.</summary>
    public static async Task<WebApplication> StartAsync(Action<IServiceCollection>? services = null, string environment = "Production")
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "UiKit.Controls.Tests", EnvironmentName = environment });
        ServerLog.AddTo(builder.Logging.ClearProviders());
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddUiKitControls().AddControllersWithViews();
        builder.Services.AddRazorPages(pages => pages.RootDirectory = "/App/Pages");
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddOutputCache();
        services?.Invoke(builder.Services);

        var app = builder.Build();
        app.Use(ReportAsync);
        app.Use(Board.ServeAsync);
        app.UseRequestLocalization(cultures => cultures.SetDefaultCulture(Cultures[0]).AddSupportedCultures(Cultures).AddSupportedUICultures(Cultures[0]));
        app.UseStaticFiles(new StaticFileOptions { RequestPath = "/npm", FileProvider = new PhysicalFileProvider(Repo.PathOf("node_modules")) });
        app.UseStatusCodePagesWithReExecute("/error");
        app.Use((http, next) =>
        {
            // Only a test that asks for it has an error page.
            http.Features.Get<IStatusCodePagesFeature>()?.Enabled = http.Request.Query.ContainsKey("errorPage");
            return next(http);
        });
        app.UseRouting();
        app.UseOutputCache();
        app.MapControllers();
        app.MapRazorPages();
        app.MapPost("/minimal", ([FromForm] SharedList shared) => BindingController.Describe(shared)).DisableAntiforgery();
        app.MapUiKitPreviews(previews => previews.AllowOutsideDevelopment = true);
        await app.StartAsync();
        return app;
    }

    private static async Task ReportAsync(HttpContext http, RequestDelegate next)
    {
        // Turbo, htmx and Bootstrap bring styles and images of their own.
        var isPlain = !http.Request.Query.ContainsKey("with");
        if (isPlain) http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
        try
        {
            await next(http);
        }
        catch (UiKitException error)
        {
            ServerLog.Write(error.ToString());
            await Results.Text(error.Message, statusCode: 500).ExecuteAsync(http);
        }
    }
}
