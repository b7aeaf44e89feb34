using System.Text.Json;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Updates;

/// <summary>A board in a browser. Disposing it fails the test if the page was loaded again unexpectedly.</summary>
public sealed class BoardWindow(Board board, IWindow window) : IAsyncDisposable
{
    public const string Notice = "[data-slot=notice]";
    public const string Layer = "[data-ui-layer] > :modal";

    private const string IsIdle = "!document.querySelector('[aria-busy=true]')";

    public Board Board => board;

    public IWindow Window => window;

    /// <summary>Set by a test that expects a whole page.</summary>
    public bool MayLoad { get; set; }

    /// <summary>Set by a test that has requests fail, which browsers log.</summary>
    public bool MayFail { get; set; }

    public static async Task<BoardWindow> OpenAsync(string browser, string path = "", Board? board = null)
    {
        board ??= new();
        var window = await Browsers.OpenAsync(browser, await UrlOfAsync(board.Path + path));
        await window.RunAsync("window.isFirstLoad = true");
        board.Requests.Clear();
        return new(board, window);
    }

    public static string TextOf(string selector) => $"{One(selector)}?.textContent.trim()";

    public static string ValueOf(string selector) => $"{One(selector)}?.value";

    public static string HasFocus(string selector) => $"document.activeElement === {One(selector)}";

    public Task UntilAsync(params string[] conditions) => window.UntilAsync(string.Join(" && ", conditions.Select(each => $"({each})")));

    /// <summary>Waits for these cards, by their numbers, and for every request.</summary>
    public Task ShowsAsync(string cards, string query) => UntilAsync(
        $"[...document.querySelectorAll('[name=ids]')].map(box => box.value).join(' ') === '{cards}'", $"location.search === '{query}'", IsIdle);

    public Task IdleAsync() => UntilAsync(IsIdle);

    public Task AnnouncesAsync(string words) => UntilAsync($"{TextOf("[role=status][data-ui-permanent]")} === '{words}'");

    public Task ToastsAsync(params string[] messages) => UntilAsync(
        $"[...document.querySelectorAll('[data-slot=message]')].map(each => each.textContent.trim()).join('|') === {JsonSerializer.Serialize(string.Join('|', messages))}");

    public Task ClickAsync(string selector) => window.ClickAsync(selector);

    /// <summary>By keyboard.</summary>
    public async Task UseAsync(string selector)
    {
        await window.RunAsync($"{One(selector)}.focus({{ preventScroll: true }})");
        await window.PressAsync("Enter");
    }

    /// <summary>In place of what the control holds.</summary>
    public async Task TypeAsync(string selector, string text)
    {
        await window.RunAsync($"{One(selector)}.focus(); {One(selector)}.select()");
        await PressAsync(text);
    }

    public async Task PressAsync(string letters)
    {
        foreach (var letter in letters) await window.PressAsync($"{letter}");
    }

    public Task SetAsync(string selector, string value) => window.RunAsync($$"""
        const control = Object.assign({{One(selector)}}, { value: {{JsonSerializer.Serialize(value)}} });
        for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }))
        """);

    /// <summary>Drops files on the file field, each as "name:type:bytes".</summary>
    public Task DropAsync(params string[] files) => window.RunAsync($$"""
        const dataTransfer = new DataTransfer();
        for (const [name, type, size] of {{JsonSerializer.Serialize(files)}}.map(file => file.split(':'))) {
          const canvas = type === 'image/png' && document.createElement('canvas');
          const content = canvas ? await new Promise(done => canvas.toBlob(done)) : new Uint8Array(+size);
          dataTransfer.items.add(new File([content], name, { type, lastModified: 1 }));
        }
        {{One("[type=file]")}}.dispatchEvent(Object.assign(new Event('drop', { bubbles: true, cancelable: true }), { dataTransfer }))
        """);

    public async Task OpenDialogAsync(string link, int layers = 1)
    {
        await UseAsync(link);
        await UntilAsync($"{Count(Layer)} === {layers}", $"[...document.querySelectorAll('{Layer}')].at(-1).contains(document.activeElement)");
        await window.SettleAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await using var closing = window;
        var others = window.Errors.Where(error => !MayFail || !error.Contains("Failed to load resource", StringComparison.Ordinal)).ToList();
        window.Errors.Clear();
        others.ForEach(window.Errors.Enqueue);
        Assert.True(MayLoad || await window.ReadAsync<bool>("window.isFirstLoad === true"), "The page was loaded again.");
    }
}
