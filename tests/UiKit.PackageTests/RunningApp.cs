using System.Collections.Concurrent;
using System.Diagnostics;

namespace UiKit.PackageTests;

/// <summary>An app in a process of its own, on a loopback port.</summary>
public sealed class RunningApp(Process process, string url) : IAsyncDisposable
{
    private readonly HttpClient _client = new() { BaseAddress = new(url) };
    private readonly ConcurrentQueue<string?> _log = [];

    public string Url => url;

    /// <summary>All that it has written so far.</summary>
    public string Log => string.Join('\n', _log);

    public static async Task<RunningApp> StartAsync(string folder, string[] arguments, Dictionary<string, string> environment)
    {
        var url = $"http://127.0.0.1:{Loopback.FreePort()}";
        var settings = new Dictionary<string, string>(environment) { ["DOTNET_WATCH_SUPPRESS_LAUNCH_BROWSER"] = "1" };
        var process = Process.Start(Command.Describe(folder, "dotnet", [.. arguments, "--urls", url], settings))!;
        var app = new RunningApp(process, url);
        process.OutputDataReceived += (_, line) => app._log.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => app._log.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        try
        {
            await app.UntilAsync("/", "");
            return app;
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    public async Task<string> GetAsync(string path)
    {
        using var response = await _client.GetAsync(path);
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, $"{path} answered {response.StatusCode}:\n{body[..Math.Min(body.Length, 1000)]}\n{string.Join('\n', _log.TakeLast(20))}");
        return body;
    }

    /// <summary>Waits until a page holds some text.</summary>
    public async Task UntilAsync(string path, string text)
    {
        for (var attempt = 0; attempt < 360 && !process.HasExited; attempt++)
        {
            try
            {
                if ((await GetAsync(path)).Contains(text, StringComparison.Ordinal)) return;
            }
            catch (HttpRequestException)
            {
                // Not listening yet.
            }

            await Task.Delay(500);
        }

        Assert.Fail($"{path} never held '{text}':\n{Log}");
    }

    public async Task UntilLoggedAsync(string text)
    {
        for (var attempt = 0; attempt < 600 && !Log.Contains(text, StringComparison.Ordinal); attempt++) await Task.Delay(100);
        Assert.Contains(text, Log);
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        process.Kill(entireProcessTree: true);
        while (!process.HasExited) await Task.Delay(50);
        process.Dispose();
    }
}
