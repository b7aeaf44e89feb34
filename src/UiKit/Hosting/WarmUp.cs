using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using UiKit.Rendering;

namespace UiKit.Hosting;

/// <summary>
/// Does in the background, as a web app starts, what its first page would wait for: reading the assets, compiling
/// the engine's own code and compressing the stylesheet. It renders nothing, and does not run in Development.
/// </summary>
internal sealed class WarmUp(IServiceProvider services) : IStartupFilter
{
    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        next(app);
        if (services.GetService<IWebHostEnvironment>()?.IsDevelopment() == false) _ = Task.Run(Run);
    };

    [SuppressMessage("Design", "CA1031", Justification = "A failure is not kept, so the first page reports it.")]
    private void Run()
    {
        try
        {
            var stylesheet = services.GetRequiredService<AssetCatalog>().Find(AssetCatalog.Stylesheet);
            var host = UiKitHostSource.In(services).Current;
            _ = host.Describe(typeof(Button)).Styles.For(new Button())[0];
            stylesheet?.CompressNow();
        }
        catch (Exception)
        {
        }
    }
}
