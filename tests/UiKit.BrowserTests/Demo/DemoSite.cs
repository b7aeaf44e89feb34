using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Demo.Controllers;

namespace UiKit.BrowserTests.Demo;

/// <summary>The demo on a loopback port, with state and a small database of its own.</summary>
public sealed class DemoSite : WebApplicationFactory<HomeController>
{
    public const int Orders = 500;

    private readonly string _environment;
    private DirectoryInfo? _folder;

    /// <summary>As it is published. In Development every page waits for its stylesheet to be built again.</summary>
    public DemoSite()
        : this("Production")
    {
    }

    private DemoSite(string environment, DirectoryInfo? folder = null)
    {
        (_environment, _folder) = (environment, folder ?? Directory.CreateTempSubdirectory("uikit-demo-"));

        // Given a port, the factory sets it on a server that may have started already.
        UseKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        StartServer();
    }

    public string Database => Path.Combine(_folder!.FullName, "orders.db");

    /// <summary>Middleware ahead of the whole app.</summary>
    public Func<HttpContext, RequestDelegate, Task> Meddle { get; set; } = (http, next) => next(http);

    public static DemoSite InDevelopment() => new("Development");

    public Task<Tab> OpenAsync(string path, int width = 1280, bool dark = false, bool script = true) =>
        Tab.OpenAsync(UrlOf(path), new() { Width = width, Dark = dark, Script = script });

    public string UrlOf(string path)
    {
        using var client = CreateClient();
        return new Uri(client.BaseAddress!, path).AbsoluteUri;
    }

    /// <summary>Stops this one, and starts another on the same database.</summary>
    public DemoSite Restart()
    {
        (var folder, _folder) = (_folder!, null);
        Dispose();
        return new(_environment, folder);
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder) => builder
        .UseEnvironment(_environment)
        .UseSetting("Orders:File", Database)
        .UseSetting("Orders:Count", $"{Orders}")
        .ConfigureServices(services => services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter>(new Meddling(this))))
        .ConfigureLogging(logging => ServerLog.AddTo(logging.ClearProviders()));

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        Interlocked.Exchange(ref _folder, null)?.Delete(recursive: true);
    }

    private sealed class Meddling(DemoSite site) : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use((http, rest) => site.Meddle(http, rest)));
    }
}
