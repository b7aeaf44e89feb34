using System.Collections.Concurrent;

namespace UiKit.Tests;

/// <summary>A WebKit that the next test gets too, emptied. A new one takes seconds.</summary>
public sealed class SharedWindow : IWindow
{
    private static readonly SemaphoreSlim Turn = new(1);
    private static WebKitWindow? _idle;

    private readonly WebKitWindow _window;

    private SharedWindow(WebKitWindow window) => _window = window;

    public ConcurrentQueue<string> Errors => _window.Errors;

    public static async Task<IWindow> OpenAsync(string url)
    {
        await Turn.WaitAsync();
        var window = Interlocked.Exchange(ref _idle, null);
        try
        {
            if (window is null) return new SharedWindow(await WebKitWindow.OpenAsync(url));
            await window.GoAsync(url);
            return new SharedWindow(window);
        }
        catch
        {
            Turn.Release();
            if (window is not null) await window.DisposeAsync();
            throw;
        }
    }

    public Task GoAsync(string url) => _window.GoAsync(url);

    public Task ClickAsync(string selector) => _window.ClickAsync(selector);

    public Task PressAsync(string key) => _window.PressAsync(key);

    public Task<T> ReadAsync<T>(string expression) => _window.ReadAsync<T>(expression);

    public Task<byte[]> ScreenshotAsync() => _window.ScreenshotAsync();

    public async ValueTask DisposeAsync()
    {
        try
        {
            await FailureRecord.CaptureAsync(this);
            await _window.ForgetAsync();
            Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
            await _window.EmptyAsync();

            // A page that is being left may complain of requests that it loses.
            Errors.Clear();
            _idle = _window;
        }
        catch
        {
            await _window.DisposeAsync();
            throw;
        }
        finally
        {
            Turn.Release();
        }
    }
}
