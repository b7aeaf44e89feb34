using System.Runtime.CompilerServices;
using System.Security.Claims;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.FileProviders;
using UiKit.Samples;
using UiKit.TestApp.Components;

namespace UiKit.TestApp;

/// <summary>The test app on a loopback port. A UiKit error is returned as "Type: message" with status 500.</summary>
public sealed partial class Site(WebApplication app) : IAsyncDisposable
{
    private static readonly Lazy<Task<Site>> Default = new(() => StartAsync(new()));

    public string Url { get; } = app.Urls.First();

    public IServiceProvider Services => app.Services;

    /// <summary>What UiKit has logged.</summary>
    public IReadOnlyCollection<string> Warnings => Services.GetRequiredService<WarningLog>().Messages;

    public HttpClient Client { get; } = new(new HttpClientHandler { UseCookies = false }) { BaseAddress = new(app.Urls.First()) };

    public static Task<Site> SharedAsync() => Default.Value;

    public static async Task<Site> StartAsync(SiteSettings settings)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { ApplicationName = "UiKit.TestApp", EnvironmentName = settings.Environment, ContentRootPath = settings.ContentRoot });
        var log = new WarningLog();
        builder.Logging.ClearProviders().AddProvider(log).Services.AddSingleton(log).AddTransient<Stamp>();
        builder.WebHost.UseUrls(settings.Url);
        if (settings.UiKit is not null && settings.UiKitFirst) builder.Services.AddUiKit(settings.UiKit);
        builder.Services.AddControllersWithViews();
        builder.Services.AddRazorPages();
        if (settings.UiKit is not null && !settings.UiKitFirst) builder.Services.AddUiKit(settings.UiKit);
        builder.Services.AddLocalization(options => options.ResourcesPath = "Resources").AddSingleton<Tally>().AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddScoped<Cart>().AddTransient<Receipt>();
        settings.Services?.Invoke(builder.Services);

        var app = builder.Build();
        app.UsePathBase("/shop");
        app.Use(ReportAsync);
        app.Use(SignInAsync);
        app.UseRequestLocalization("en-US", "de-DE", "tr-TR", "ja-JP");
        app.UseStaticFiles();
        app.UseStaticFiles(new StaticFileOptions { RequestPath = "/npm", FileProvider = new PhysicalFileProvider(settings.NodeModules) });
        if (settings.HasSession) app.UseSession();
        app.UseRouting();
        app.MapGet("/", () => "Ready");
        app.MapGet("/tone/{seconds}.wav", (double seconds) => Results.Bytes(WaveFile.Of(seconds, time => Math.Sin(time * 2000) / 2), "audio/wav", enableRangeProcessing: true));
        app.MapControllerRoute("tenant", "tenant/{tenant}/{action}/{id?}", new { controller = "Tenant" });
        app.MapControllerRoute("areas", "{area:exists}/{controller}/{action}/{id?}");
        app.MapControllerRoute("default", "{controller}/{action}/{id?}");
        app.MapRazorPages();
        if (settings.UiKit is not null) app.MapUiKitPreviews(settings.Previews);
        await app.StartAsync();
        return new Site(app);
    }

    public async Task<string> GetAsync(string path, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        foreach (var (name, value) in headers) request.Headers.Add(name, value);
        using var response = await Client.SendAsync(request);
        return (await response.Content.ReadAsStringAsync()).Trim();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    [LoggerMessage(LogLevel.Error, "The request failed.")]
    private static partial void LogFailure(ILogger logger, Exception error);

    private static Task SignInAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Headers["X-User"] is [{ } name]) http.User = new(new ClaimsIdentity([new(ClaimTypes.Name, name)], "test"));
        return next(http);
    }

    private static async Task ReportAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Query["csp"] is [{ } policy]) http.Response.Headers.ContentSecurityPolicy = policy;
        try
        {
            await next(http);
        }
        catch (Exception error) when (!http.Response.HasStarted)
        {
            LogFailure(http.RequestServices.GetRequiredService<ILogger<Site>>(), error);
            await Results.Text($"{error.GetType().Name}: {error.Message}", statusCode: 500).ExecuteAsync(http);
        }
    }
}

public sealed class SiteSettings
{
    public string Url { get; init; } = "http://127.0.0.1:0";

    public string ContentRoot { get; init; } = Folder();

    public string NodeModules { get; init; } = Path.GetFullPath("../../node_modules", Folder());

    public string Environment { get; init; } = Environments.Production;

    /// <summary>Null leaves AddUiKit out.</summary>
    public Action<UiKitOptions>? UiKit { get; init; } = options => options.AlternateTemplate = http => http.Request.Query["device"];

    public bool HasSession { get; init; }

    public bool UiKitFirst { get; init; }

    public Action<IServiceCollection>? Services { get; init; }

    public Action<PreviewOptions>? Previews { get; init; } = options => options.AllowOutsideDevelopment = true;

    private static string Folder([CallerFilePath] string source = "") => Path.GetDirectoryName(source)!;
}

/// <summary>A transient service, which counts its own uses.</summary>
public sealed class Stamp
{
    private int _count;

    public int Next() => ++_count;
}

/// <summary>Counts how often a component loaded its data.</summary>
public sealed class Tally
{
    private int _count;

    public int Next() => Interlocked.Increment(ref _count);
}
