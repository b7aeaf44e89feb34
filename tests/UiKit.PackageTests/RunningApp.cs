using System.Collections.Concurrent;
using System.Diagnostics;

namespace UiKit.PackageTests;

/// <summary>An app in a process of its own, on a loopback port.</summary>
public sealed class RunningApp(Process process, string url) : IAsyncDisposable
{
    /// <summary><c>dotnet run</c> and <c>dotnet watch</c> restore and build before they respond.</summary>
    private static readonly TimeSpan BuildLimit = TimeSpan.FromMinutes(3);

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
        process.OutputDataReceived += (_, line) => app.Note(line.Data);
        process.ErrorDataReceived += (_, line) => app.Note(line.Data);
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
    public Task UntilAsync(string path, string text)
    {
        string DescribeFailure() => $"{path} never held '{text}':\n{Log}";
        async Task<bool> HoldsAsync()
        {
            if (process.HasExited) Assert.Fail(DescribeFailure());
            try
            {
                return (await GetAsync(path)).Contains(text, StringComparison.Ordinal);
            }
            catch (HttpRequestException)
            {
                // Not listening yet.
                return false;
            }
        }

        return Patience.UntilAsync(HoldsAsync, DescribeFailure, BuildLimit);
    }

    public Task UntilLoggedAsync(string text) =>
        Patience.UntilAsync(() => Log.Contains(text, StringComparison.Ordinal), () => $"'{text}' was never logged:\n{Log}", Patience.ForWork);

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        process.Kill(entireProcessTree: true);

        // WaitForExitAsync would also wait for a compiler server that has inherited the output.
        await Patience.UntilAsync(() => process.HasExited, () => "The app did not stop.");
        process.Dispose();
    }

    private void Note(string? line)
    {
        _log.Enqueue(line);
        ServerLog.Write(line);
    }
}
