using System.Collections.Concurrent;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace UiKit.Tests.Rendering;

/// <summary>A cached component never shows one request what it made for another.</summary>
public class CacheIsolationTests
{
    [Fact]
    public async Task What_a_constructor_or_a_get_only_dictionary_holds_is_in_the_key()
    {
        foreach (var value in new[] { "1", "2" })
        {
            Assert.Equal($"Order {value}", (await CaseAsync("/result/invoice/" + value)).Root.Trimmed());
            Assert.Equal(value, (await CaseAsync("Caching/labels?secret=" + value)).Root.Trimmed());
            Assert.Equal($"Order {value}", (await Ui.RenderAsync(new Invoice(value[0] - '0'))).Root.Trimmed());
        }
    }

    [Theory]
    [InlineData("nosy", "query", "the query")]
    [InlineData("nosy", "header", "a header")]
    [InlineData("nosy", "cookie", "a cookie")]
    [InlineData("nosy", "items", "HttpContext.Items")]
    [InlineData("nosy", "feature", "IHttpRequestFeature")]
    [InlineData("nosy", "temp-data", "TempData")]
    [InlineData("nosy", "partial", "the query")]
    [InlineData("nosy", "view-data", null)]
    [InlineData("nosy", "prefix", null)]
    [InlineData("shared", "user", "the user")]
    [InlineData("shared", "nested", "the user")]
    public async Task Whatever_a_template_reads_of_the_request_is_keyed_or_else_not_kept(string view, string reads, string? objection)
    {
        await using var site = await Site.StartAsync(new() { Environment = "Development" });
        foreach (var secret in new[] { "first", "second" })
        {
            (string, string)[] headers = [("X-Secret", secret), ("Cookie", "secret=" + secret), ("X-User", view == "shared" ? secret : "same")];
            Assert.Contains(secret, await site.GetAsync($"/page/Caching/{view}?reads={reads}&secret={secret}", headers));
        }

        if (objection is null) Assert.Empty(site.Warnings);
        else AssertMentions(Assert.Single(site.Warnings), "Nosy was rendered but not cached", objection, "as a prop");
    }

    [Theory]
    [InlineData("nosy", "accessor", "a cookie")]
    [InlineData("nosy", "session", "session")]
    [InlineData("nosy", "singleton", "a cookie")]
    [InlineData("nosy", "cart", "the service Cart")]
    [InlineData("nosy", "cart-by-transient", "the service Receipt")]
    [InlineData("nosy", "cart-injected", "the service Cart")]
    [InlineData("nosy", "cart-in-a-child", "the service Cart")]
    [InlineData("cart", "", "the service Cart")]
    public async Task What_an_accessor_or_a_scoped_service_gave_one_anonymous_visitor_is_not_kept(string view, string reads, string objection)
    {
        await using var site = await Site.StartAsync(new()
        {
            Environment = "Development",
            HasSession = true,
            Services = services => services.AddHttpContextAccessor().AddSingleton<Welcome>().AddDistributedMemoryCache().AddSession(),
        });
        foreach (var secret in new[] { "first", "second" })
        {
            Assert.Contains(secret, await site.GetAsync($"/page/Caching/{view}?reads={reads}&secret={secret}", ("Cookie", "secret=" + secret)));
        }

        AssertMentions(Assert.Single(site.Warnings), "was rendered but not cached", objection);
    }

    [Theory]
    [InlineData("shared", null)]
    [InlineData("nosy", "ada")]
    public async Task A_scoped_service_does_not_stop_it_caching_for_all_or_for_one_who_is_signed_in(string view, string? user)
    {
        await using var site = await Site.StartAsync(new() { Environment = "Development" });
        (string, string)[] headers = user is null ? [] : [("X-User", user)];
        Assert.Contains("first", await site.GetAsync($"/page/Caching/{view}?reads=cart&secret=first", headers));
        Assert.Contains("first", await site.GetAsync($"/page/Caching/{view}?reads=cart&secret=second", headers));
        Assert.Empty(site.Warnings);
    }

    [Fact]
    public async Task Links_versioned_files_and_nested_components_do_not_stop_it_caching()
    {
        await using var site = await Site.StartAsync(new() { Environment = "Development" });
        Assert.Equal(("1", "1"), (await LoadAsync(site, "nosy?reads=links&a=1"), await LoadAsync(site, "nosy?reads=links&a=2")));
        Assert.Empty(site.Warnings);
    }

    [Fact]
    public async Task What_was_posted_or_bound_is_shown_to_its_sender_alone()
    {
        const string Path = "/bound/Caching/nosy?reads=field";
        await using var site = await Site.StartAsync(new());
        async Task<string?> PostAsync(string email)
        {
            using var response = await site.Client.PostAsync(Path, new FormUrlEncodedContent([new("email", email)]));
            return EmailIn(await response.Content.ReadAsStringAsync());
        }

        Assert.Equal("a@example.test", await PostAsync("a@example.test"));
        Assert.Equal("", EmailIn(await site.GetAsync(Path)));
        Assert.Equal("b@example.test", await PostAsync("b@example.test"));
        Assert.Equal("c@example.test", EmailIn(await site.GetAsync(Path + "&email=c@example.test")));
        Assert.Equal("", EmailIn(await site.GetAsync(Path)));
    }

    [Theory]
    [InlineData("nosy?reads=form", "antiforgery token")]
    [InlineData("nosy?reads=token", "antiforgery token")]
    [InlineData("token-as-content", "antiforgery token")]
    [InlineData("in-a-form", "hidden field")]
    public async Task A_token_or_a_forms_hidden_field_is_never_kept(string path, string objection)
    {
        await using var site = await Site.StartAsync(new() { Environment = "Development" });
        Assert.Equal(("1", "2"), (await LoadAsync(site, path), await LoadAsync(site, path)));
        Assert.Contains(objection, Assert.Single(site.Warnings));
    }

    [Fact]
    public async Task Nothing_from_a_post_reaches_the_store()
    {
        var store = new CountingCache();
        await using var site = await Site.StartAsync(new() { Services = services => services.AddSingleton<IDistributedCache>(store) });
        var component = new SharedCached(site.Services.GetRequiredService<Tally>()) { Text = "posted" };
        var renderer = site.Services.GetRequiredService<UiRenderer>();
        await renderer.RenderAsync(component, http => http.Request.Method = "POST");
        Assert.Empty(store.Keys);
        await renderer.RenderAsync(component);
        Assert.Single(store.Keys);
    }

    [Fact]
    public async Task A_cached_link_leads_to_the_visitors_own_host_and_tenant()
    {
        foreach (var (host, tenant) in new[] { ("a.example.test", "a"), ("b.example.test", "a"), ("b.example.test", "b"), ("b.example.test:8443", "b") })
        {
            var link = new RenderedHtml(await GetAsync($"/tenant/{tenant}/Home", ("Host", host))).Root;
            Assert.Equal($"https://{host}/tenant/{tenant}/Home", link.GetAttribute("href"));
        }
    }

    private static string? EmailIn(string html) => new RenderedHtml(html).Find("input").GetAttribute("value");

    private static async Task<string?> LoadAsync(Site site, string path) =>
        new RenderedHtml(await site.GetAsync("/page/Caching/" + path)).Find("[data-load]").GetAttribute("data-load");

    private sealed class CountingCache() : MemoryDistributedCache(Options.Create(new MemoryDistributedCacheOptions())), IDistributedCache
    {
        public ConcurrentQueue<string> Keys { get; } = [];

        Task IDistributedCache.SetAsync(string key, byte[] value, DistributedCacheEntryOptions options, CancellationToken token)
        {
            Keys.Enqueue(key);
            return SetAsync(key, value, options, token);
        }
    }
}
