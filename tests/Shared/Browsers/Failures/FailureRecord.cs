using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Xunit.Abstractions;

namespace UiKit.Tests;

/// <summary>What a test leaves in artifacts/failures if it fails: the servers' log, and a screenshot and the HTML of each window.</summary>
/// <remarks>
/// A test closes its windows before xUnit knows that it has failed.
/// So a window is captured as it closes if the test has thrown any exception, and the capture is saved only on a failure.
/// </remarks>
public sealed class FailureRecord(ITest test)
{
    private static readonly AsyncLocal<FailureRecord?> Running = new();
    private static readonly TimeSpan CaptureLimit = TimeSpan.FromSeconds(3);

    private readonly DateTime _started = DateTime.UtcNow;
    private readonly ConcurrentDictionary<string, byte[]> _files = [];
    private volatile Exception? _lastThrown;
    private int _windows;

    static FailureRecord() => AppDomain.CurrentDomain.FirstChanceException += (_, thrown) => Current?._lastThrown = thrown.Exception;

    /// <summary>The record of the test that is running. A fixture has none.</summary>
    public static FailureRecord? Current
    {
        get => Running.Value;
        set => Running.Value = value;
    }

    public ITest Test => test;

    public static bool MayBeFailing(IWindow window) => Current?._lastThrown is not null || !window.Errors.IsEmpty;

    /// <summary>A window calls this before it closes.</summary>
    public static async Task CaptureAsync(IWindow window)
    {
        if (Current is not { } record || !MayBeFailing(window)) return;
        var name = $"window-{Interlocked.Increment(ref record._windows)}";

        // A window that fails for its console errors takes the place of the exception that was on its way out.
        if (record._lastThrown is { } thrown) record._files[name + ".exception.log"] = Encoding.UTF8.GetBytes(thrown.ToString());
        await record.AddAsync(name + ".png", window.ScreenshotAsync());
        await record.AddAsync(name + ".html", HtmlOfAsync(window));
        record._files[name + ".console.log"] = Encoding.UTF8.GetBytes(string.Join('\n', window.Errors));
    }

    /// <summary>Writes the files, and returns their folder.</summary>
    public string Save()
    {
        // A theory's arguments may be long, or differ only in characters that a file name cannot hold.
        var words = Regex.Replace(test.DisplayName, @"[^\w.]+", "-", RegexOptions.ECMAScript);
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(test.DisplayName)))[..6];
        var folder = Repo.PathOf($"artifacts/failures/{words[..Math.Min(words.Length, 100)]}-{hash}");
        if (Directory.Exists(folder)) Directory.Delete(folder, recursive: true);
        Directory.CreateDirectory(folder);

        File.WriteAllLines(Path.Combine(folder, "server.log"), ServerLog.Since(_started));
        foreach (var (name, content) in _files) File.WriteAllBytes(Path.Combine(folder, name), content);
        return folder;
    }

    private static async Task<byte[]> HtmlOfAsync(IWindow window) =>
        Encoding.UTF8.GetBytes(await window.ReadAsync<string>("`<!-- ${location.href} -->\\n${document.documentElement.outerHTML}`"));

    /// <summary>A page that has hung must not hide the test's own failure.</summary>
    private async Task AddAsync(string name, Task<byte[]> content)
    {
        try
        {
            _files[name] = await content.WaitAsync(CaptureLimit);
        }
        catch (Exception error)
        {
            _files[name + ".error.log"] = Encoding.UTF8.GetBytes(error.Message);
        }
    }
}
