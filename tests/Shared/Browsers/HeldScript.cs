using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests;

/// <summary>Keeps the first request for one of the kit's scripts waiting, so that a test can act while it loads.</summary>
public sealed class HeldScript(string nameEnd) : IStartupFilter
{
    /// <summary>A response that leaves the browser on its page, as a download does.</summary>
    private const string Nowhere = "/nowhere";

    private readonly TaskCompletionSource _asked = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _released = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task Asked => _asked.Task.WaitAsync(Patience.Limit);

    /// <summary>First, to be ahead of the kit's own middleware.</summary>
    public void AddTo(IServiceCollection services) => services.Insert(0, ServiceDescriptor.Singleton<IStartupFilter>(this));

    /// <summary>
    /// Once the script is asked for, starts to leave the page and stays. The script is then let through.
    /// Playwright's locators wait for that navigation for ever, so go on by script.
    /// </summary>
    public async Task InterruptAsync(IWindow window)
    {
        await Asked;
        await window.RunAsync($"setTimeout(() => location.assign('{Nowhere}'))");
        await _released.Task.WaitAsync(Patience.Limit);
    }

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app => next(app.Use(HoldAsync));

    private async Task HoldAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Path == Nowhere)
        {
            http.Response.StatusCode = StatusCodes.Status204NoContent;
            _released.TrySetResult();
            return;
        }

        var isHeld = http.Request.Path.Value!.EndsWith(nameEnd, StringComparison.Ordinal) && _asked.TrySetResult();
        if (isHeld) await Task.WhenAny(_released.Task, Task.Delay(Timeout.Infinite, http.RequestAborted));
        await next(http);
    }
}
