using System.Collections.Concurrent;

namespace UiKit.Tests;

/// <summary>A window that the next test gets too, emptied. In Firefox and WebKit a new one takes seconds.</summary>
public sealed class SharedWindow : IWindow
{
    private static readonly ConcurrentDictionary<string, Keeper> Keepers = new();

    private readonly Keeper _keeper;
    private readonly IOwnWindow _window;

    private SharedWindow(Keeper keeper, IOwnWindow window) => (_keeper, _window) = (keeper, window);

    public ConcurrentQueue<string> Errors => _window.Errors;

    public static async Task<IWindow> OpenAsync(string browser, string url, Func<Task<IOwnWindow>> openNew)
    {
        var keeper = Keepers.GetOrAdd(browser, _ => new());
        await keeper.Turn.WaitAsync();
        var window = Interlocked.Exchange(ref keeper.Idle, null);
        try
        {
            if (window is null) return new SharedWindow(keeper, await openNew());
            await window.GoAsync(url);
            return new SharedWindow(keeper, window);
        }
        catch
        {
            keeper.Turn.Release();
            if (window is not null) await window.DisposeAsync();
            throw;
        }
    }

    public Task GoAsync(string url) => _window.GoAsync(url);

    public Task ClickAsync(string selector) => _window.ClickAsync(selector);

    public Task PressAsync(string key) => _window.PressAsync(key);

    public Task<T> ReadAsync<T>(string expression) => _window.ReadAsync<T>(expression);

    public async ValueTask DisposeAsync()
    {
        try
        {
            await _window.RunAsync("sessionStorage.clear(); localStorage.clear(); addEventListener('beforeunload', event => event.stopImmediatePropagation(), true)");
            Assert.True(Errors.IsEmpty, string.Join('\n', Errors));
            await _window.EmptyAsync();

            // A page that is being left may complain of requests that it loses.
            Errors.Clear();
            _keeper.Idle = _window;
        }
        catch
        {
            await _window.DisposeAsync();
            throw;
        }
        finally
        {
            _keeper.Turn.Release();
        }
    }

    private sealed class Keeper
    {
        public IOwnWindow? Idle;

        public SemaphoreSlim Turn { get; } = new(1);
    }
}

/// <summary>A window that is not shared, and so closes when it is disposed.</summary>
public interface IOwnWindow : IWindow
{
    /// <summary>Leaves it with a blank page, no cookies, and the mouse in a corner.</summary>
    Task EmptyAsync();
}
