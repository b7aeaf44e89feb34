using System.Net;
using System.Net.Http.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace UiKit.Admin.Tests.App;

/// <summary>A browser without JavaScript. A response with the status 500 fails the test.</summary>
public sealed class Visitor
{
    private readonly CookieContainer _cookies = new();
    private readonly Uri _site;

    public Visitor(string url, string user)
    {
        _site = new(url);
        With("user", user);
    }

    public Visitor With(string cookie, string value)
    {
        _cookies.Add(_site, new System.Net.Cookie(cookie, value));
        return this;
    }

    public Task<Page> GetAsync(string url) => SendAsync(new(HttpMethod.Get, url));

    public Task<Page> PostAsync(string url, IEnumerable<(string Name, string Value)> values, Guid? submission = null)
    {
        var body = new FormUrlEncodedContent(values.Select(pair => KeyValuePair.Create(pair.Name, pair.Value)));
        var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = body };
        if (submission is { } id) request.Headers.Add("UI-Submission", $"{id:N}");
        return SendAsync(request);
    }

    public Task<Page> UploadAsync(
        string url, IEnumerable<(string Name, string Value)> values, Upload file, Guid? submission = null, string input = "File")
    {
        var body = new MultipartFormDataContent { { new ByteArrayContent(file.Bytes), input, file.Name } };
        foreach (var (name, value) in values) body.Add(new StringContent(value), name);
        var request = new HttpRequestMessage(HttpMethod.Post, url) { Content = body, Headers = { ExpectContinue = true } };
        if (submission is { } id) request.Headers.Add("UI-Submission", $"{id:N}");
        return SendAsync(request);
    }

    public async Task<Upload> DownloadAsync(string url)
    {
        using var client = NewClient();
        using var response = await client.GetAsync(url);
        var bytes = await response.Content.ReadAsByteArrayAsync();
        Assert.True(response.IsSuccessStatusCode, System.Text.Encoding.UTF8.GetString(bytes));
        return new(bytes, response.Content.Headers.ContentDisposition!.FileNameStar!);
    }

    public async Task<HttpResponseMessage> FetchAsync(string url)
    {
        using var client = NewClient();
        return await client.GetAsync(url);
    }

    public async Task<Widgets.PaletteLink[]> SearchAsync(string text)
    {
        using var client = NewClient();
        client.DefaultRequestHeaders.Accept.Add(new("application/json"));
        return (await client.GetFromJsonAsync<Widgets.PaletteLink[]>("/admin/search?q=" + Uri.EscapeDataString(text)))!;
    }

    /// <summary>Opens a page, and submits its form with these values in place of its own.</summary>
    public async Task<Page> SubmitAsync(string url, params (string Name, string? Value)[] values) =>
        await (await GetAsync(url)).SubmitAsync(values);

    private HttpClient NewClient() => new(new HttpClientHandler { CookieContainer = _cookies }) { BaseAddress = _site };

    private async Task<Page> SendAsync(HttpRequestMessage request)
    {
        using var client = NewClient();
        using var response = await client.SendAsync(request);
        var body = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode != HttpStatusCode.InternalServerError, $"{request.RequestUri}\n{body}");
        return new(
            this, response.RequestMessage!.RequestUri!.PathAndQuery, response.StatusCode, $"{response.Headers.CacheControl}", body);
    }
}

/// <summary>The response to a request, after any redirect.</summary>
public sealed record Page(Visitor Visitor, string Url, HttpStatusCode Status, string CacheControl, string Body)
{
    public const string MainForm = "main form[id^=ui-], main form[id$=-action], main form[id$=-editor-form]";

    public IHtmlDocument Document => field ??= new HtmlParser().ParseDocument(Body);

    public string Toast => string.Join(' ', Texts("[data-ui=ui-toast] [data-slot=message]"));

    /// <summary>Each message of the error summary, after the name of its input.</summary>
    public string[] Errors =>
    [
        .. Document.QuerySelectorAll("[data-ui=ui-error-summary] li, [data-editor] [data-slot=error]")
            .Select(item => $"{item.GetAttribute("data-name")}: {TextOf(item)}".TrimStart(':', ' ')),
    ];

    /// <summary>The names of the form's own inputs.</summary>
    public string[] Inputs =>
        [.. Values().Select(pair => pair.Name).Where(name => !name.Contains("__", StringComparison.Ordinal)).Distinct()];

    /// <summary>The first cell of each row.</summary>
    public string[] Rows => Texts("tbody th");

    public string this[string name] => Values().First(pair => pair.Name == name).Value;

    public string[] Texts(string selector) => [.. Document.QuerySelectorAll(selector).Select(TextOf)];

    public IElement Find(string selector) =>
        Document.QuerySelector(selector) ?? throw new InvalidOperationException($"{Url} ({Status}) has no {selector}.");

    /// <summary>The value beside a term of a details page.</summary>
    public string Detail(string term) =>
        TextOf(Document.QuerySelectorAll("dt").First(each => TextOf(each) == term).NextElementSibling!);

    public string LinkTo(string text) => Document.QuerySelectorAll("main a").First(link => TextOf(link) == text).GetAttribute("href")!;

    /// <summary>Fails unless the POST before it was saved.</summary>
    public Page Saved()
    {
        Assert.True(
            Toast is "Saved." or "Deleted.",
            $"{Url} ({Status}) says: {Toast} {string.Join(" / ", Errors)} {string.Join(' ', Texts("[data-ui-status]"))}");
        return this;
    }

    /// <summary>What a browser would post for a form.</summary>
    public List<(string Name, string Value)> Values(string form = MainForm) =>
    [
        .. from control in Find(form).QuerySelectorAll("input[name], select[name], textarea[name]")
           where !control.HasAttribute("disabled")
           from value in ValuesOf(control)
           select (control.GetAttribute("name")!, value),
    ];

    /// <summary>A null value removes that name.</summary>
    public List<(string Name, string Value)> ValuesWith(params (string Name, string? Value)[] changes) =>
    [
        .. Values().Where(pair => !changes.Any(change => change.Name == pair.Name)),
        .. changes.Where(change => change.Value is not null).Select(change => (change.Name, change.Value!)),
    ];

    public Task<Page> SubmitAsync(params (string Name, string? Value)[] changes) =>
        Visitor.PostAsync(Find(MainForm).GetAttribute("action")!, ValuesWith(changes));

    public Task<Page> UploadAsync(string input, Upload file, params (string Name, string? Value)[] changes) =>
        Visitor.UploadAsync(Find(MainForm).GetAttribute("action")!, ValuesWith(changes), file, input: input);

    /// <summary>Presses one of a grid's bulk buttons, with these rows selected.</summary>
    public Task<Page> BulkAsync(string button, params string[] keys)
    {
        var pressed = Document.QuerySelectorAll("[data-ui=ui-bulk-action] [formaction]").First(each => TextOf(each) == button);
        return Visitor.PostAsync(
            pressed.GetAttribute("formaction")!, [.. Values("#" + pressed.GetAttribute("form")), .. keys.Select(key => ("ids", key))]);
    }

    public static string TextOf(INode node) =>
        string.Join(' ', node.TextContent.Split([' ', '\n', '\u00A0', '\u202F'], StringSplitOptions.RemoveEmptyEntries));

    private static IEnumerable<string> ValuesOf(IElement control) => control switch
    {
        IHtmlTextAreaElement area => [area.TextContent.ReplaceLineEndings("\r\n")],
        IHtmlSelectElement select => select.Options.Where(option => option.HasAttribute("selected")).Select(option => option.Value),
        IHtmlInputElement { Type: "checkbox" or "radio", IsChecked: false } => [],
        _ => [control.GetAttribute("value") ?? ""],
    };
}
