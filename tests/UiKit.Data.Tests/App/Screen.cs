using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace UiKit.Data.Tests.App;

/// <summary>One test's grid, on a path base of its own, with a visitor who keeps cookies.</summary>
public sealed class Screen : IDisposable
{
    private static readonly ConcurrentDictionary<string, Screen> All = new();

    private readonly string _id = Guid.NewGuid().ToString("N");

    public Screen() => All[_id] = this;

    public required Func<HttpRequest, Task<GridPage>> ReadAsync { get; init; }

    public required Func<HttpRequest, Task<List<object>?>> SelectAsync { get; init; }

    /// <summary>Null if the list's action is written as it was for 0.3.0.</summary>
    public Func<ActionContext, Task<GridPage>>? HandleAsync { get; private set; }

    /// <summary>What each action has been given.</summary>
    public ConcurrentQueue<List<object>> Selections { get; } = [];

    /// <summary>What the action named Delete does with each row.</summary>
    public Action<object> Delete { get; set; } = _ => { };

    /// <summary>The case of List.cshtml that gives it actions.</summary>
    public string Actions { get; set; } = "plain";

    /// <summary>"turbo" or "htmx".</summary>
    public string? Library { get; set; }

    public HttpClient Client { get; } = new();

    public string Base => $"/screen/{_id}";

    public static Screen Of(HttpContext http) => All[http.Request.PathBase.Value!.Split('/')[^1]];

    public static Screen Of<T>(Grid<T> grid, Store store)
        where T : class => Of(grid, store.Query<T>);

    public static Screen Of<T>(Grid<T> grid, Func<HttpContext, IQueryable<T>> source) => new()
    {
        ReadAsync = request => grid.ReadAsync(source(request.HttpContext), request),
        SelectAsync = async request => (await grid.SelectedAsync(source(request.HttpContext), request))?.AsEnumerable().Cast<object>().ToList(),
    };

    /// <summary>One whose action also handles the grid's own actions and cells.</summary>
    public static Screen Handling<T>(Grid<T> grid, Store store, Func<IQueryable<T>, IQueryable<T>>? scope = null)
        where T : class
    {
        IQueryable<T> RowsFor(HttpContext http) => scope?.Invoke(store.Query<T>(http)) ?? store.Query<T>(http);
        var screen = Of(grid, RowsFor);
        screen.HandleAsync = context => grid.HandleAsync(RowsFor(context.HttpContext), context);
        return screen;
    }

    public string UrlOf(string query = "", string path = "/list") => $"{Site.Url}{Base}{path}{(query == "" ? "" : "?")}{query}";

    public async Task<RenderedHtml> GetAsync(string query = "", string path = "/list")
    {
        using var response = await Client.GetAsync(UrlOf(query, path));
        var html = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == HttpStatusCode.OK, $"{query}\n{html}");
        return new(html);
    }

    /// <summary>The keys of the rows, in their order.</summary>
    public async Task<string> KeysAsync(string query = "") => (await GetAsync(query)).Keys();

    /// <summary>Sends a page's bulk form with these rows checked, and returns the page that follows.</summary>
    public async Task<RenderedHtml> PostAsync(RenderedHtml page, params string[] keys)
    {
        var hidden = page.FindAll("form[autocomplete=off] input").Select(input => KeyValuePair.Create(input.GetAttribute("name")!, input.GetAttribute("value") ?? ""));
        using var body = new FormUrlEncodedContent(hidden.Concat(keys.Select(key => KeyValuePair.Create("ids", key))));
        using var response = await Client.PostAsync(Site.Url + page.Find("[data-ui=ui-bulk-action] [formaction]").GetAttribute("formaction"), body);
        return new(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
    }

    /// <summary>Posts the first action of a page's row, and returns the page that follows.</summary>
    public async Task<RenderedHtml> PostRowActionAsync(RenderedHtml page, int row)
    {
        const string Token = "__RequestVerificationToken";
        using var body = new FormUrlEncodedContent([new(Token, page.Find($"[name={Token}]").GetAttribute("value"))]);
        using var response = await Client.PostAsync(Site.Url + page.FindAll("[data-addresses]")[row].GetAttribute("data-addresses"), body);
        return new(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
    }

    /// <summary>Posts a form's hidden inputs and these values, and returns the page that follows.</summary>
    public async Task<RenderedHtml> SubmitAsync(RenderedHtml page, string form, params (string Name, string Value)[] values)
    {
        using var response = await SendAsync(page, form, page.Find(form).GetAttribute("action")!, values);
        var html = await response.Content.ReadAsStringAsync();
        Assert.True(response.IsSuccessStatusCode, html);
        return new(html);
    }

    /// <summary>The same, to any URL and whatever the status.</summary>
    public async Task<HttpResponseMessage> SendAsync(RenderedHtml page, string form, string url, params (string Name, string Value)[] values)
    {
        var hidden = page.FindAll($"{form} [type=hidden]").Select(input => (Name: input.GetAttribute("name")!, Value: input.GetAttribute("value") ?? ""));
        using var body = new FormUrlEncodedContent(values.Concat(hidden).Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));
        return await Client.PostAsync(url.StartsWith('/') ? Site.Url + url : url, body);
    }

    public void Dispose() => Client.Dispose();
}

public static class GridHtml
{
    public static string Keys(this RenderedHtml page) => string.Join(' ', page.FindAll("[name=ids]").Select(box => box.GetAttribute("value")));

    public static string[] Texts(this RenderedHtml page, string selector) =>
        [.. page.FindAll(selector).Select(element => string.Join(' ', element.TextContent.Split([' ', '\n', '\u00A0', '\u202F'], StringSplitOptions.RemoveEmptyEntries)))];
}
