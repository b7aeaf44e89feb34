using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;

namespace UiKit.Data.Tests.App;

/// <summary>
/// The test app, under a strict policy. The query may set its culture, zone and role. An error is returned as text.
/// </summary>
public static class Site
{
    private static readonly Lazy<WebApplication> Started = new(Start);

    public static string Url => Started.Value.Urls.First();

    public static IServiceProvider Services => Started.Value.Services;

    private static WebApplication Start()
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "UiKit.Data.Tests", EnvironmentName = "Production" });
        ServerLog.AddTo(builder.Logging.ClearProviders());
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Services.AddUiKitWidgets().AddUiKitRichText().AddUiKitData(data => (data.TimeZone, data.MaxConcurrentExports) = (ZoneOf, 100)).AddControllersWithViews();
        builder.Services.AddRazorPages(pages => pages.RootDirectory = "/App/Pages");
        builder.Services.AddHttpContextAccessor().AddDataProtection().UseEphemeralDataProtectionProvider();

        var app = builder.Build();
        app.Use(ServeAsync);
        app.UseRequestLocalization(cultures => cultures
            .SetDefaultCulture("en-US")
            .AddSupportedCultures("en-US", "de-DE", "sv-SE", "ar-SA", "tr-TR")
            .AddSupportedUICultures("en-US", "ru"));
        app.UseStaticFiles(new StaticFileOptions { RequestPath = "/npm", FileProvider = new PhysicalFileProvider(Repo.PathOf("node_modules")) });
        app.UseRouting();
        app.MapControllers();
        app.MapPost("/notes/minimal", (NoteRecord note) => note.Body);
        app.MapRazorPages();
        app.MapUiKitPreviews(previews => previews.AllowOutsideDevelopment = true);
        app.Start();
        return app;
    }

    private static TimeZoneInfo? ZoneOf(HttpContext http) =>
        http.Request.Query["zone"] is [{ } zone] ? TimeZoneInfo.FindSystemTimeZoneById(zone) : null;

    private static async Task ServeAsync(HttpContext http, RequestDelegate next)
    {
        var request = http.Request;
        if (request.Path.Value!.Split('/', 4) is ["", "screen", var id, var rest]) (request.PathBase, request.Path) = ($"/screen/{id}", "/" + rest);
        var hasLibrary = request.PathBase.HasValue ? Screen.Of(http).Library is not null : request.Query["with"] is ["turbo" or "htmx"];
        if (!hasLibrary) http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
        if (request.Query["role"] is [{ } role]) http.User = new(new ClaimsIdentity([new(ClaimTypes.Role, role)], "test"));
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            ServerLog.Write(error.ToString());
            await Results.Text(error.ToString(), statusCode: 500).ExecuteAsync(http);
        }
    }
}
