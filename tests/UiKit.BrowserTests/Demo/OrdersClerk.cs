using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace UiKit.BrowserTests.Demo;

/// <summary>Uses the orders app with a person's habits, over a connection that loses and delays responses.</summary>
public sealed class OrdersClerk(Tab tab, DemoSite demo, Random random)
{
    public const string Notice = "[data-slot=notice]";

    /// <summary>The last thing that the page has said: a failure, the first error of a form, or a toast.</summary>
    public Task<string> HeardAsync() => tab.ReadAsync<string>($"""
        ({One(Notice + " p")} ?? {One("[data-ui=ui-error-summary]:not([hidden]) li")} ?? [...document.querySelectorAll('[data-slot=message]')].at(-1))
          ?.textContent.trim() ?? ''
        """);

    public Task PauseAsync() => tab.UntilAsync($"!{One("[aria-busy=true]")} && pendingWork.size === 0");

    /// <summary>Now and then the pause between two keys is long enough for the page to update.</summary>
    public async Task TypeAsync(string selector, string text)
    {
        await tab[selector].First.FocusAsync();
        await tab[selector].First.EvaluateAsync("control => control.type === 'date' || control.select()");
        foreach (var key in text)
        {
            await tab.Page.Keyboard.TypeAsync($"{key}");
            if (random.Next(3) == 0) await PauseAsync();
        }
    }

    public async Task OpenDialogAsync(ILocator link)
    {
        await link.ClickAsync();
        await Expect(tab[":modal [role=combobox]"]).ToBeFocusedAsync();
        await tab.SettleAsync();
    }

    /// <summary>Presses a button that posts, once or twice. Returns whether the response was lost after the server had acted.</summary>
    public async Task<bool> PostAsync(ILocator button, bool mayFail = true)
    {
        await PauseAsync();
        await tab.RunAsync("document.querySelectorAll('[data-slot=message]').forEach(toast => toast.remove())");
        var (fate, arrived, gate) = (mayFail ? random.Next(3) : 0, new TaskCompletionSource(), new TaskCompletionSource());
        demo.Meddle = async (http, next) =>
        {
            if (!HttpMethods.IsPost(http.Request.Method) || http.Request.Headers.ContainsKey("UI-Refresh") || !arrived.TrySetResult())
            {
                await next(http);
                return;
            }

            if (fate == 1) http.Response.OnStarting(() => gate.Task);
            await (fate == 2 ? LoseAsync(http, next) : next(http));
        };

        // A delayed response comes after the second click, and any other between the two.
        async Task BetweenAsync()
        {
            await arrived.Task.WaitAsync(Patience.Limit);
            if (fate != 1) await PauseAsync();
        }

        await (random.Next(3) == 0 ? button.ClickAsync() : tab.DoubleClickAsync(button, BetweenAsync));
        await arrived.Task.WaitAsync(Patience.Limit);
        gate.SetResult();
        await PauseAsync();
        return fate == 2;
    }

    /// <summary>After the headers, since a browser itself repeats a request that gets none.</summary>
    private static async Task LoseAsync(HttpContext http, RequestDelegate next)
    {
        var real = http.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        http.Features.Set<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(Stream.Null));
        await next(http);
        http.Features.Set(real);
        http.Response.Headers.Remove("Content-Encoding");
        http.Response.ContentLength = 1000;
        await http.Response.WriteAsync("<!DOCTYPE html>");
    }
}
