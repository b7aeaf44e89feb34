using System.Collections.Concurrent;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Testing;

/// <summary>MVC apps that are built but never started.</summary>
internal static class TestApps
{
    private static readonly ConcurrentDictionary<Assembly, Lazy<WebApplication>> Plain = new();

    /// <summary>One per assembly, for all tests that add no services.</summary>
    public static WebApplication Shared(Assembly assembly) =>
        Plain.GetOrAdd(assembly, _ => new(() => Create(assembly, null))).Value;

    public static WebApplication Create(Assembly assembly, Action<IServiceCollection>? configure)
    {
        var builder = WebApplication.CreateEmptyBuilder(new()
        {
            ApplicationName = assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseKestrelCore().UseStaticWebAssets();
        builder.Services.AddControllersWithViews();
        builder.Services.AddRazorPages();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
        builder.Services.AddUiKit();
        configure?.Invoke(builder.Services);

        var app = builder.Build();
        app.UseRouting().UseEndpoints(routes =>
        {
            routes.MapControllerRoute("areas", "{area:exists}/{controller=Home}/{action=Index}/{id?}");
            routes.MapDefaultControllerRoute();
            routes.MapRazorPages();
        });
        return app;
    }
}
