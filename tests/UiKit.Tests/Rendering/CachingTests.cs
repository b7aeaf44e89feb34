using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.Caching.Distributed;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Rendering;

public class CachingTests
{
    [Fact]
    public async Task Different_props_content_or_cultures_never_share_a_key()
    {
        static Holder Of(object? value) => new() { Value = value };
        static UiComponent[] All() =>
        [
            Of(null), Of(""), Of("1"), Of(1), Of(1L), Of(new[] { "a", "b" }), Of(new[] { "ab" }), Of(new[] { "a", "b", null }), Of(new[] { new[] { "a" }, ["b"] }), Of(new[] { new[] { "a", "b" } }),
            Of(new Secretive(1)), Of(new Secretive(2)), Of(new Paged(1)), Of(new Paged(2)), Of(new DateTime(1)), Of(new DateTime(2)), Of(new Uri("/a", UriKind.Relative)),
            Of(new Dictionary<string, int> { ["a"] = 1 }), Of(new Dictionary<string, int> { ["a"] = 2 }), Of(new Secretive(1).Looped()),
            new Alert(), new Alert { Class = "a" }, new Alert { Classes = { ["title"] = "a" } }, new Alert { Attributes = { ["role"] = false } }, new Alert { Attributes = { ["role"] = "a" } },
            new Alert { Content = "<b>" }, new Alert { Content = new(new HtmlString("<b>")) }, new Alert { Content = new Badge { Text = "a" } }, new Alert { Content = new Badge { Text = "b" } },
            new Card { Header = "a" }, new Card { Footer = "a" }, new Card { Rows = [new() { Content = "a" }] }, new Card { Rows = [new() { Content = "a", Theme = CardRowTheme.Info }] },
            new Button(), new DangerButton(), new Button { AspRouteValues = { ["id"] = "1" } },
        ];
        var renderer = (await Site.SharedAsync()).Services.GetRequiredService<UiRenderer>();
        List<string> Keys(string culture)
        {
            CultureInfo.CurrentCulture = new(culture);
            return [.. All().Select(component => renderer.GetCacheKey(component))];
        }

        Assert.Distinct([.. Keys("en-US"), .. Keys("de-DE")]);
        Assert.Equal(Keys("en-US"), Keys("en-US"));
        AssertFails<PropException>(() => renderer.GetCacheKey(Of(new Func<int>(() => 1))), "Holder's prop 'value'", "cache key");
    }

    [Fact]
    public async Task A_cached_component_loads_once_for_each_input()
    {
        await using var site = await Site.StartAsync(new());
        var loads = new List<string?>();
        foreach (var query in new[] { "text=a", "text=a&other=1", "text=b", "text=a&content=x", "text=a&culture=de-DE", "text=a&device=phone", "text=a" })
        {
            loads.Add(new RenderedHtml(await site.GetAsync("/case/Ids/cached-text?" + query)).Root.GetAttribute("data-load"));
        }

        Assert.Equal(["1", "1", "2", "3", "4", "5", "1"], loads);
    }

    [Fact]
    public async Task Users_share_entries_only_if_asked_and_servers_share_the_distributed_cache()
    {
        await using var first = await Site.StartAsync(new());
        await using var second = await Site.StartAsync(new() { Services = services => services.AddSingleton(first.Services.GetRequiredService<IDistributedCache>()) });
        var tally = new Tally();
        static async Task<string?> LoadAsync(Site site, UiComponent component, string user) => new RenderedHtml(await site.Services.GetRequiredService<UiRenderer>()
            .RenderAsync(component, http => http.User = new(new ClaimsIdentity([new("id", user)], "test")))).Root.GetAttribute("data-load");

        Assert.Equal(("1", "2", "1"), (await LoadAsync(first, new Cached(tally), "a"), await LoadAsync(first, new Cached(tally), "b"), await LoadAsync(first, new Cached(tally), "a")));
        Assert.Equal(("3", "3"), (await LoadAsync(first, new SharedCached(tally), "a"), await LoadAsync(second, new SharedCached(tally), "b")));
    }

    private sealed class Secretive(int hidden)
    {
        public Secretive? Next { get; private set; }

        public Secretive Looped() => Next = this;

        public override int GetHashCode() => hidden;
    }

    private sealed class Paged(int page) : List<int>
    {
        public int Page => page;
    }
}
