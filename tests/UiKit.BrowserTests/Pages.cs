using Microsoft.Extensions.DependencyInjection;

namespace UiKit.BrowserTests;

public static class Pages
{
    private static readonly Lazy<Task<Site>> Shared = new(() => StartSiteAsync());

    public static Task<Site> SharedSiteAsync() => Shared.Value;

    /// <summary>A site beside the shared one, for a test that changes its services or its environment.</summary>
    public static Task<Site> StartSiteAsync(Action<IServiceCollection>? configure = null, string environment = "Production") => Site.StartAsync(new()
    {
        Environment = environment,
        Services = services =>
        {
            services.AddLogging(ServerLog.AddTo);
            configure?.Invoke(services);
        },
    });

    /// <summary>Opens a case of the test app, such as "Kit/button", or any path of it.</summary>
    public static Task<Tab> OpenAsync(string path, int width = 1280, bool dark = false, bool script = true, Func<IPage, Task>? prepare = null) =>
        OpenAsync(path, new TabSettings { Width = width, Dark = dark, Script = script, Prepare = prepare });

    public static async Task<Tab> OpenAsync(string path, TabSettings settings) => await Tab.OpenAsync(await UrlOfAsync(path), settings);

    public static async Task<string> UrlOfAsync(string path) => (await SharedSiteAsync()).Url + (path.StartsWith('/') ? path : "/page/" + path);

    /// <summary>Fetches a case as a fragment and appends it to an element.</summary>
    public static async Task InsertAsync(this Tab tab, string into, string path)
    {
        await tab[into].EvaluateAsync("async (element, url) => element.insertAdjacentHTML('beforeend', await (await fetch(url)).text())", "/fragment/" + path);
        await tab.SettleAsync();
    }

    /// <summary>Keeps in <c>window.watched</c> how many elements are under a ResizeObserver.</summary>
    public static Task CountObserversAsync(IPage page) => page.AddInitScriptAsync("""
        window.watched = 0;
        window.ResizeObserver = class extends ResizeObserver {
          own = new Set();
          observe(element, options) { watched += this.own.has(element) ? 0 : 1; this.own.add(element); super.observe(element, options); }
          disconnect() { watched -= this.own.size; this.own.clear(); super.disconnect(); }
        };
        """);
}
