using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace UiKit.Tests;

/// <summary>A WebKitGTK of its own on a virtual display, driven over the WebDriver protocol.</summary>
public sealed class WebKitWindow : IWindow
{
    private const string ElementKey = "element-6066-11e4-a52e-4f735466cecf";

    /// <summary>An automated WebKit has no console to read and runs no JavaScript ahead of a page, so errors count from the end of its load.</summary>
    private const string CollectErrors = """
        if (!window.collectedErrors) {
          window.collectedErrors = [];
          console.error = (...parts) => collectedErrors.push(parts.join(' '));
          addEventListener('error', event => event.message && collectedErrors.push(event.message));
          addEventListener('unhandledrejection', event => collectedErrors.push(String(event.reason)));
          addEventListener('securitypolicyviolation', event => collectedErrors.push(`${event.violatedDirective} ${event.blockedURI}`));
        }
        """;

    private readonly List<Process> _processes = [];
    private readonly DirectoryInfo _home = Directory.CreateTempSubdirectory("uikit-webkit-");
    private readonly HttpClient _driver = new();
    private string _session = "session";

    public ConcurrentQueue<string> Errors { get; } = [];

    public static async Task<WebKitWindow> OpenAsync(string url)
    {
        var window = new WebKitWindow();
        AppDomain.CurrentDomain.ProcessExit += window.Stop;
        try
        {
            await window.StartAsync();
            await window.GoAsync(url);
            return window;
        }
        catch
        {
            window.Stop();
            throw;
        }
    }

    public async Task GoAsync(string url)
    {
        await SendAsync("/url", new { url });
        await this.SettleAsync();
    }

    /// <summary>Leaves it with a blank page, no cookies, and the mouse in a corner.</summary>
    public async Task EmptyAsync()
    {
        (await _driver.DeleteAsync(_session + "/cookie")).EnsureSuccessStatusCode().Dispose();
        await SendAsync("/url", new { url = "about:blank" });
        var corner = new[] { new { type = "pointerMove", x = 0, y = 0 } };
        await SendAsync("/actions", new { actions = new[] { new { type = "pointer", id = "mouse", actions = corner } } });
    }

    public async Task ClickAsync(string selector)
    {
        await this.UntilAsync($"document.querySelector({JsonSerializer.Serialize(selector)})?.checkVisibility()");
        var element = await SendAsync("/element", new { @using = "css selector", value = selector });
        await SendAsync($"/element/{element![ElementKey]}/click", new { });
    }

    public Task PressAsync(string key)
    {
        var value = key switch { "Enter" => "\uE006", "Escape" => "\uE00C", "Tab" => "\uE004", "ArrowRight" => "\uE014", _ => key };
        var strokes = new[] { new { type = "keyDown", value }, new { type = "keyUp", value } };
        return SendAsync("/actions", new { actions = new[] { new { type = "key", id = "keyboard", actions = strokes } } });
    }

    public async Task<T> ReadAsync<T>(string expression)
    {
        var script = $"{CollectErrors} return (async () => [({expression}), collectedErrors.splice(0)])()";
        var reply = (await SendAsync("/execute/sync", new { script, args = Array.Empty<object>() }))!;
        foreach (var error in reply[1].Deserialize<string[]>()!) Errors.Enqueue(error);
        return reply[0].Deserialize<T>()!;
    }

    public async Task<byte[]> ScreenshotAsync() =>
        Convert.FromBase64String((string)JsonNode.Parse(await _driver.GetStringAsync(_session + "/screenshot"))!["value"]!);

    public async ValueTask DisposeAsync()
    {
        try
        {
            await this.RunAsync("");
        }
        finally
        {
            Stop();
        }

        Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
    }

    private static string MiniBrowser()
    {
        var folders = Directory.GetDirectories("/usr/lib", "*-linux-gnu").SelectMany(folder => Directory.GetDirectories(folder, "webkit*gtk-*"));
        return Browsers.Require("MINIBROWSER_PATH", ["MiniBrowser", .. folders.Select(folder => Path.Combine(folder, "MiniBrowser"))]);
    }

    private async Task StartAsync()
    {
        var display = Start(Browsers.Require("XVFB_PATH", "Xvfb"), ["-displayfd", "1", "-screen", "0", "1400x1100x24", "-nolisten", "tcp"], []);
        var (inspector, port) = ($"127.0.0.1:{Loopback.FreePort()}", Loopback.FreePort());

        var browser = Start(MiniBrowser(), ["--automation", "--autoplay-policy=allow"], new()
        {
            ["DISPLAY"] = ":" + await display.StandardOutput.ReadLineAsync(),
            ["WEBKIT_INSPECTOR_SERVER"] = inspector,
            ["HOME"] = _home.FullName,
            ["NO_AT_BRIDGE"] = "1",
            ["WEBKIT_DISABLE_COMPOSITING_MODE"] = "1",
        });
        browser.BeginOutputReadLine();
        Start(Browsers.Require("WEBKITDRIVER_PATH", "WebKitWebDriver"), ["--host=127.0.0.1", $"--port={port}", $"--target={inspector}"], []);
        _driver.BaseAddress = new($"http://127.0.0.1:{port}/");
        await ConnectAsync();
        await SendAsync("/window/rect", new { width = 1280, height = 1000 });
    }

    private async Task ConnectAsync()
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                _session += "/" + (await SendAsync("", new { capabilities = new { } }))!["sessionId"];
                return;
            }
            catch (Exception error) when (attempt < 200 && error is HttpRequestException or InvalidOperationException)
            {
                await Task.Delay(150);
            }
        }
    }

    private Process Start(string program, string[] arguments, Dictionary<string, string> environment)
    {
        var process = Process.Start(Command.Describe(_home.FullName, program, arguments, environment))!;
        process.BeginErrorReadLine();
        _processes.Add(process);
        return process;
    }

    private async Task<JsonNode?> SendAsync(string path, object body)
    {
        // The driver cannot read a chunked request, which is what JsonContent sends.
        using var content = new StringContent(JsonSerializer.Serialize(body), Encoding.UTF8, "application/json");
        using var response = await _driver.PostAsync(_session + path, content);
        var value = JsonNode.Parse(await response.Content.ReadAsStringAsync())!["value"];
        return response.IsSuccessStatusCode ? value : throw new InvalidOperationException($"WebKit refused {path}: {value}");
    }

    private void Stop(object? sender = null, EventArgs? exit = null)
    {
        AppDomain.CurrentDomain.ProcessExit -= Stop;
        _driver.Dispose();

        // A test host that is ending may not get as far as the waiting.
        foreach (var process in Enumerable.Reverse(_processes)) process.Kill(entireProcessTree: exit is null);
        foreach (var process in _processes)
        {
            process.WaitForExit(TimeSpan.FromSeconds(10));
            process.Dispose();
        }

        _home.Delete(recursive: true);
    }
}
