using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Updates;

/// <summary>What the server sends and saves, whatever the browser does.</summary>
public sealed class ResponseTests : IDisposable
{
    private readonly Board _board = new();
    private readonly HttpClient _client = new(new HttpClientHandler { AllowAutoRedirect = false });
    private string? _token;

    public void Dispose() => _client.Dispose();

    [Fact]
    public async Task An_update_holds_only_the_title_the_regions_and_the_toasts_and_is_never_kept()
    {
        var (whole, update) = (await SendAsync("?page=2"), await SendAsync("?page=2", null, "UI-Update: page"));
        Assert.Contains("id=\"layout\"", whole.Html);
        Assert.All(["id=\"layout\"", "id=\"parcel\"", "<!--"], text => Assert.DoesNotContain(text, update.Html));
        Assert.All(["<title>Cards, page 2</title>", "Card 06", "id=\"search\"", "\"cards forms\"", "ui-toast"], text => Assert.Contains(text, update.Html));
        Assert.All([whole, update], reply => Assert.Contains("UI-Update", reply.Response.Headers.Vary));
        Assert.True(update.Response.Headers.CacheControl!.NoStore);
    }

    [Fact]
    public async Task The_output_cache_keeps_the_page_and_serves_it_to_no_update_and_no_fragment_as_a_page()
    {
        var first = await SendAsync("/cached", null, "UI-Update: page");
        var (page, again) = (await SendAsync("/cached"), await SendAsync("/cached"));
        Assert.DoesNotContain("id=\"layout\"", first.Html);
        Assert.Contains("id=\"layout\"", page.Html);
        Assert.Equal(page.Html, again.Html);
        Assert.Contains("data-ui-layer", (await SendAsync("/cached", null, "UI-Update: dialog")).Html);
        Assert.NotEqual(first.Html, (await SendAsync("/cached", null, "UI-Update: page")).Html);
    }

    [Theory]
    [InlineData("UI-Page: {0}?sort=rank&page=3", "?sort=rank&page=3")]
    [InlineData("Referer: http://127.0.0.1{0}/?q=%C3%A9", "?q=%C3%A9")]
    [InlineData("Referer: http://elsewhere.invalid{0}?q=1", "")]
    [InlineData("UI-Page: //elsewhere.invalid{0}?q=1", "")]
    [InlineData("UI-Page: {0}/7?q=1", "")]
    [InlineData("UI-Page: {0}?q=a b", "")]
    [InlineData("Host: xn--bcher-kva.example|Referer: http://xn--bcher-kva.example{0}?q=1", "?q=1")]
    public async Task A_handler_returns_to_the_list_as_it_was_left_and_to_nowhere_else(string header, string query)
    {
        var list = _board.Path;
        var reply = await SendAsync("/forget", "ids=1", [.. header.Replace("{0}", list, StringComparison.Ordinal).Split('|'), "UI-Update: page"]);
        Assert.Equal(list + query, reply.Response.Headers.GetValues("UI-Location").Single());
    }

    [Theory]
    [InlineData("/cached")]
    [InlineData("/public")]
    public async Task No_request_header_changes_a_page_that_is_cached_for_everyone(string path)
    {
        var list = _board.Path;
        var page = await SendAsync(path, null, $"UI-Page: {list}?q=mine", $"Referer: http://127.0.0.1{list}?q=mine", $"Cookie: ui-lists=1%20{list}?q=mine");
        Assert.Equal(list, new RenderedHtml(page.Html).Find("#list").GetAttribute("href"));
    }

    [Theory]
    [InlineData("ж")]
    [InlineData("👩‍👩‍👧")]
    [InlineData("<")]
    public async Task Long_toasts_stay_under_a_proxys_limit_and_end_with_a_whole_grapheme(string letter)
    {
        var response = (await SendAsync("/toasts", "text=" + Uri.EscapeDataString(string.Concat(Enumerable.Repeat(letter, 600))))).Response;
        Assert.InRange(response.Headers.GetValues("Set-Cookie").Sum(cookie => cookie.Length), 1, 3200);
        var messages = new RenderedHtml((await SendAsync("")).Html).FindAll("[data-slot=message]");
        Assert.Equal(5, messages.Count);
        Assert.All(messages, message => Assert.Matches($"^({letter})+…$", message.TextContent.Trim()));
    }

    [Fact]
    public async Task A_post_without_JavaScript_has_the_same_submission_id_only_if_it_is_an_exact_repeat()
    {
        var first = (await SendAsync("/submission", "a=1")).Html;
        Assert.NotEqual(Guid.Empty, Guid.Parse(first));
        Assert.Equal(first, (await SendAsync("/submission", "a=1")).Html);
        Assert.NotEqual(first, (await SendAsync("/submission", "a=2")).Html);
        _token = null;
        Assert.NotEqual(first, (await SendAsync("/submission", "a=1")).Html);
    }

    [Theory]
    [InlineData("Message=", "'Message':''")]
    [InlineData("Message=long", "'Message':''")]
    [InlineData("Message=ok", "'Message':'ok'")]
    [InlineData("Ribbon.Colour=purple", "'Ribbon':{'Bows':0}")]
    [InlineData("Spare.Bows=40", "'Spare':{'Bows':0}")]
    [InlineData("IsGift=true&Message=ok&Ribbon.Colour=purple", "invalid")]
    public async Task An_invalid_hidden_value_is_cleared_in_an_object_with_no_setter_and_text_is_never_null(string body, string expected) =>
        Assert.Contains(expected, (await SendAsync("/delivery", body)).Html);

    [Theory]
    [InlineData("{'message':'long'}", "'Message':''")]
    [InlineData("{'message':null}", "'Message':''")]
    [InlineData("{'more':[{'bows':40},{'bows':4}]}", "'More':[{'Bows':0},{'Bows':4}]")]
    [InlineData("{'more':[{'colour':'red','bows':40}]}", "invalid")]
    public async Task So_is_one_anywhere_in_a_JSON_body(string json, string expected)
    {
        using var body = new StringContent($"[{json.Replace('\'', '"')}]", null, "application/json");
        using var response = await _client.PostAsync(await UrlOfAsync(_board.Path + "/deliveries"), body);
        Assert.Contains(expected, await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("/booking?habit=validate")]
    [InlineData("/memo?handler=Again")]
    public async Task A_handler_that_clears_ModelState_and_validates_again_saves_nothing_for_a_refresh(string path)
    {
        Assert.Equal(HttpStatusCode.OK, (await SendAsync(path, "City=Lima&__UiRefresh=1")).Response.StatusCode);
        Assert.Empty(_board.Saves);
        await SendAsync(path, "City=Lima");
        Assert.Single(_board.Saves);
    }

    [Fact]
    public async Task One_that_only_clears_it_fails_loudly_in_Development()
    {
        await using var site = await StartAsync(environment: "Development");
        var response = await FormsSite.SendAsync($"{site.Urls.First()}{_board.Path}/booking?habit=clear", "__UiRefresh=1");
        Assert.Equal(HttpStatusCode.InternalServerError, response.Status);
        Assert.Contains("Request.IsRefresh()", response.Body);
    }

    [Fact]
    public async Task A_toast_shows_once_as_text_with_its_type_and_only_the_last_five_wait()
    {
        for (var count = 1; count <= 7; count++) await SendAsync("/delete", string.Concat(Enumerable.Repeat("ids=0&", count)));
        var messages = new RenderedHtml((await SendAsync("")).Html).FindAll("[data-slot=message]");
        Assert.Equal([.. Enumerable.Range(3, 5).Select(count => $"<b>{count}</b> deleted.")], messages.Select(message => message.TextContent.Trim()));
        Assert.Contains("text-ui-warning-accent", messages[0].ClassList);
        Assert.Empty(new RenderedHtml((await SendAsync("")).Html).FindAll("[data-slot=message]"));
    }

    [Theory]
    [InlineData("Shipping=0&Bows=", "Standard||False|1||")]
    [InlineData("Shipping=0&Phone=123&Gift=true&Bows=4", "Standard|123|True|4||")]
    [InlineData("Shipping=0&Phone=1234567&Gift=true&Bows=40", "Standard||True|0||")]
    [InlineData("Shipping=0&Depot.Street=", "Standard||False|1||")]
    [InlineData("Shipping=2&Depot.Street=", "The Street field is required.")]
    [InlineData("Shipping=1&Phone=", "The Phone field is required.")]
    [InlineData("Shipping=2&Gift=true&Bows=40", "The field Bows must be between 1 and 9.")]
    [InlineData("Packets[0].Fragile=false&Packets[1].Fragile=true", "Packets, row 2: The Wrapping field is required.")]
    public async Task A_hidden_value_has_no_error_and_is_kept_only_if_it_is_valid(string body, string outcome) =>
        Assert.Equal(outcome, new RenderedHtml((await SendAsync("/parcel", body)).Html).Find($"#saved, {Summary} li").TextContent);

    [Theory]
    [InlineData("a.TXT", "application/octet-stream", 1, 1, null)]
    [InlineData("a.bin", "image/webp", 3_000_000, 1, null)]
    [InlineData("a.txt.exe", "text/plain", 1, 1, "Choose a file of this type: TXT, Image.")]
    [InlineData("a.txt", "text/plain", 3_000_001, 1, "Choose a file of at most 3 MB.")]
    [InlineData("a.txt", "text/plain", 1, 3, "Choose no more files than 2.")]
    public async Task The_server_holds_files_to_the_same_limits(string name, string type, int size, int count, string? error)
    {
        using var form = new MultipartFormDataContent { { new StringContent("A"), "Name" }, { new StringContent(await TokenAsync()), "__RequestVerificationToken" } };
        for (; count > 0; count--) form.Add(new ByteArrayContent(new byte[size]) { Headers = { ContentType = new(type) } }, "Files", name);
        using var response = await _client.PostAsync(await UrlOfAsync($"{_board.Path}/1"), form);
        var errors = new RenderedHtml(await response.Content.ReadAsStringAsync()).FindAll(Summary + " li");
        Assert.Equal((error, error is null ? 1 : 0), (errors.SingleOrDefault()?.TextContent, _board.Saves.Count));
    }

    [Fact]
    public async Task A_hidden_field_is_hidden_from_the_first_paint_and_a_body_past_the_limit_is_called_too_large()
    {
        var hidden = new RenderedHtml((await SendAsync("/parcel")).Html).FindAll("[data-ui-show=false] [data-valmsg-for]");
        Assert.Equal(["Phone", "Gift", "Bows", "Depot.Street", "Packets[0].Wrapping"], hidden.Select(note => note.GetAttribute("data-valmsg-for")));

        _client.DefaultRequestHeaders.ExpectContinue = true;
        var reply = await SendAsync("/1", "Notes=" + new string('a', 4_000_000), "UI-Update: page");
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, reply.Response.StatusCode);
    }

    [Theory]
    [InlineData("/careless")]
    [InlineData("/memo?handler=Shout")]
    [InlineData("/memo?handler=None")]
    [InlineData("/../minimal")]
    public async Task A_refresh_is_refused_by_whatever_has_not_opted_in(string path)
    {
        var reply = await SendAsync(path, "Text=a", "UI-Update: page", "UI-Refresh: 1");
        Assert.Equal(HttpStatusCode.Conflict, reply.Response.StatusCode);
        Assert.Contains("[UiRefresh]", reply.Html);
        Assert.Empty(_board.Saves);
    }

    [Theory]
    [InlineData("/careless", HttpStatusCode.Conflict)]
    [InlineData("/../minimal", HttpStatusCode.Conflict)]
    [InlineData("/parcel", HttpStatusCode.OK)]
    public async Task A_refresh_that_has_lost_its_headers_still_saves_nothing(string path, HttpStatusCode status)
    {
        Assert.Equal(status, (await SendAsync(path, "Shipping=0&__UiRefresh=1")).Response.StatusCode);
        Assert.Empty(_board.Saves);
    }

    [Theory]
    [InlineData(nameof(Mistaken.Unknown), "does not name a property")]
    [InlineData(nameof(Mistaken.OtherType), "values of the type Shipping")]
    [InlineData(nameof(Mistaken.Circle), "depends on itself")]
    [InlineData(nameof(Mistaken.File), "cannot accept 'pdf'")]
    public async Task A_mistaken_annotation_says_what_is_wrong(string property, string words)
    {
        var metadata = (IModelMetadataProvider)(await ServicesAsync()).GetService(typeof(IModelMetadataProvider))!;
        var field = new Field { For = new(property, metadata.GetModelExplorerForType(typeof(Mistaken), new Mistaken()).GetExplorerForProperty(property)) };
        Assert.Contains(words, (await Assert.ThrowsAsync<PropException>(() => PreviewTests.Ui.RenderAsync(field))).Message);
    }

    [Theory]
    [InlineData("nameless", "ui-region needs a name")]
    [InlineData("post", "the form needs method=\"get\"")]
    [InlineData("default-post", "the form needs method=\"get\"")]
    [InlineData("word", "ui-dialog cannot be 'huge'. Its values are")]
    public async Task A_mistaken_attribute_says_what_is_wrong(string kind, string words) =>
        Assert.Contains(words, (await SendAsync("/mistake?kind=" + kind)).Html);

    [Fact]
    public async Task A_toast_in_a_cache_neither_keeps_a_message_nor_uses_it_up()
    {
        await SendAsync("/delete", "ids=1");
        Assert.DoesNotContain("deleted", (await SendAsync("/mistake?kind=cached-toast")).Html);
        Assert.Contains("deleted", (await SendAsync("")).Html);
    }

    [Theory]
    [InlineData("/1", "500")]
    [InlineData("/1?import", "1024")]
    public async Task A_button_that_sends_a_form_elsewhere_has_room_for_the_values_of_any_action(string path, string limit) =>
        Assert.Equal(limit, new RenderedHtml((await SendAsync(path)).Html).Find("#card").GetAttribute("data-ui-form-limit-value"));

    private async Task<string> TokenAsync() => _token ??=
        new RenderedHtml(await _client.GetStringAsync(await UrlOfAsync(_board.Path + "/1"))).Find("[name=__RequestVerificationToken]").GetAttribute("value")!;

    private async Task<(HttpResponseMessage Response, string Html)> SendAsync(string path, string? body = null, params string[] headers)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, await UrlOfAsync(_board.Path + path));
        foreach (var header in headers.Select(line => line.Split(": "))) request.Headers.TryAddWithoutValidation(header[0], header[1]);
        if (body is not null) request.Content = new StringContent($"{body}&__RequestVerificationToken={await TokenAsync()}", null, "application/x-www-form-urlencoded");
        var response = await _client.SendAsync(request);
        return (response, await response.Content.ReadAsStringAsync());
    }

    private sealed class Mistaken
    {
        public Shipping Shipping { get; set; }

        [ShowWhen("Nothing", 1)]
        public string? Unknown { get; set; }

        [ShowWhen(nameof(Shipping), "Express")]
        public string? OtherType { get; set; }

        [ShowWhen(nameof(Circle), true)]
        public bool Circle { get; set; }

        [UiFile(Accept = "pdf")]
        public IFormFile? File { get; set; }
    }
}
