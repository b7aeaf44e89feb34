namespace UiKit.Tests.Rendering;

public class IdTests
{
    [Theory]
    [InlineData("/page/Ids/modals")]
    [InlineData("/page/Ids/cache-tag")]
    public async Task The_same_page_twice_is_the_same_bytes(string path)
    {
        Assert.Equal(await GetAsync(path), await GetAsync(path));
        Assert.Equal(await GetAsync(path), await GetAsync(path, ("Sec-Fetch-Dest", "empty"), ("X-Turbo-Request-Id", "1")));
    }

    [Theory]
    [InlineData("/fragment/Ids/modals", "Accept", "*/*")]
    [InlineData("/case/Ids/modals", "HX-Request", "true")]
    [InlineData("/case/Ids/modals", "Sec-Fetch-Dest", "empty")]
    [InlineData("/case/Ids/modals", "Turbo-Frame", "list")]
    [InlineData("/fragment/Ids/cache-tag", "Accept", "*/*")]
    public async Task A_fragment_fetched_twice_into_its_page_repeats_no_id(string path, string header, string value) =>
        AssertIdsHold(await GetAsync(path.Replace("fragment", "case", StringComparison.Ordinal)) + await GetAsync(path, (header, value)) + await GetAsync(path, (header, value)));

    [Theory]
    [InlineData("/stream/Ids/modals", "*/*")]
    [InlineData("/case/Ids/modals", "text/vnd.turbo-stream.html, text/html")]
    public async Task A_turbo_stream_that_returns_a_view_is_a_fragment(string path, string accept)
    {
        Task<string> FetchAsync() => GetAsync(path, ("Accept", accept), ("Sec-Fetch-Dest", "empty"), ("X-Turbo-Request-Id", "1"));
        AssertIdsHold(await GetAsync("/case/Ids/modals") + await FetchAsync() + await FetchAsync());
    }

    [Fact]
    public async Task A_page_that_comes_back_to_be_morphed_keeps_its_ids_whatever_is_new_above_them()
    {
        const string Path = "/case/Ids/shifting";
        var again = await GetAsync(Path, ("Accept", "text/vnd.turbo-stream.html"), ("Referer", "http://localhost" + Path), ("X-Notice", "1"));
        Assert.Contains("Saved", again);
        Assert.Equal((await CaseAsync(Path)).Find("dialog").Id, new RenderedHtml(again).Find("dialog").Id);
    }

    [Theory]
    [InlineData("/case/Ids/cached")]
    [InlineData("/case/Ids/cache-tag")]
    public async Task Cached_html_shown_twice_repeats_no_id(string path)
    {
        AssertIdsHold(await GetAsync(path));
        AssertIdsHold(await GetAsync(path));
    }

    private static void AssertIdsHold(string page)
    {
        var html = new RenderedHtml(page);
        var ids = html.FindAll("[id]").Select(element => element.Id).ToList();
        Assert.True(ids.Count >= 6, page);
        Assert.Distinct(ids);
        Assert.All(html.FindAll("dialog"), dialog => Assert.NotNull(dialog.QuerySelector($":scope > #{dialog.GetAttribute("aria-labelledby")}")));
        Assert.All(html.FindAll("[commandfor]"), button => Assert.NotNull(button.Closest("[data-ui=ui-modal]")!.QuerySelector($"#{button.GetAttribute("commandfor")}")));
    }
}
