using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Rendering;

public sealed class CacheSettingsTests : IAsyncLifetime
{
    private Site _site = null!;

    private Tally Tally => _site.Services.GetRequiredService<Tally>();

    public async Task InitializeAsync() => _site = await Site.StartAsync(new() { Environment = "Development" });

    public async Task DisposeAsync() => await _site.DisposeAsync();

    [Fact]
    public async Task What_cannot_be_keyed_is_rendered_uncached_and_the_log_says_why()
    {
        Assert.Equal(("1", "2"), (await LoadAsync(new Order(Tally) { Lines = () => 1 }), await LoadAsync(new Order(Tally) { Lines = () => 1 })));
        AssertMentions(Assert.Single(_site.Warnings), "Order was rendered but not cached", "prop 'lines' holds a Func", "VaryBy");
    }

    [Fact]
    public async Task A_component_may_declare_what_stands_for_its_objects()
    {
        Assert.Equal("1", await LoadAsync(new VersionedOrder(Tally) { Lines = () => 1 }));
        Assert.Equal("1", await LoadAsync(new VersionedOrder(Tally) { Lines = () => 1 }));
        Assert.Equal("2", await LoadAsync(new VersionedOrder(Tally) { Lines = () => 2 }));
        Assert.Equal("3", await LoadAsync(new VersionedOrder(Tally) { Lines = () => 2, Title = "Other" }));
        Assert.Equal("4", await LoadAsync(new VersionedOrder(Tally) { Lines = () => 2, Content = "Other" }));
        Assert.Empty(_site.Warnings);
        await AssertFailsAsync<UiKitException>(() => LoadAsync(new Misdeclared(Tally)), "varies by 'Titel'", "Did you mean 'Title'");
    }

    [Fact]
    public async Task Pages_share_entries_only_if_asked_and_tenants_never()
    {
        Task<string?> OnAsync(UiComponent component, string page, string tenant) => LoadAsync(component, http =>
            (http.Request.Path, http.Request.RouteValues) = ($"/{tenant}/{page}", new() { ["action"] = page, ["tenant"] = tenant }));

        Assert.Equal(("1", "2"), (await OnAsync(new Order(Tally), "a", "x"), await OnAsync(new Order(Tally), "b", "x")));
        Assert.Equal(("3", "3"), (await OnAsync(new Footer(Tally), "a", "x"), await OnAsync(new Footer(Tally), "b", "x")));
        Assert.Equal("4", await OnAsync(new Footer(Tally), "a", "y"));
    }

    [Fact]
    public async Task A_service_that_a_caller_made_shares_entries_only_with_itself()
    {
        var (one, another) = (new Tally(), new Tally());
        another.Next();
        Assert.Equal(("1", "2", "1"), (await LoadAsync(new Order(one)), await LoadAsync(new Order(another)), await LoadAsync(new Order(one))));
    }

    [Fact]
    public async Task A_culture_whose_formats_were_changed_has_entries_of_its_own()
    {
        CultureInfo.CurrentCulture = new("en-US");
        Assert.Equal("1", await LoadAsync(new Order(Tally)));
        CultureInfo.CurrentCulture = new("en-US") { DateTimeFormat = { ShortDatePattern = "yyyy-MM-dd" } };
        Assert.Equal("2", await LoadAsync(new Order(Tally)));
    }

    [Fact]
    public void A_callers_key_covers_constructor_arguments_sequences_and_the_tenant()
    {
        var renderer = _site.Services.GetRequiredService<UiRenderer>();
        string KeyFor(string tenant) => renderer.GetCacheKey(
            new Badge(), new DefaultHttpContext { RequestServices = _site.Services, Request = { RouteValues = { ["tenant"] = tenant } } });
        string KeyOf(int factor) => renderer.GetCacheKey(new Holder { Value = Enumerable.Range(1, 2).Select(number => number * factor) });

        Assert.Distinct([renderer.GetCacheKey(new Invoice(1)), renderer.GetCacheKey(new Invoice(2)), KeyFor("a"), KeyFor("b"), KeyOf(1), KeyOf(2)]);
        Assert.Equal((KeyFor("a"), KeyOf(1)), (KeyFor("a"), KeyOf(1)));
    }

    private async Task<string?> LoadAsync(UiComponent component, Action<HttpContext>? configure = null) =>
        new RenderedHtml(await _site.Services.GetRequiredService<UiRenderer>().RenderAsync(component, configure)).Root.GetAttribute("data-load");

    [CacheFragment]
    private class Order(Tally tally) : UiComponent
    {
        public string? Title { get; set; }

        public Func<int>? Lines { get; set; }

        protected override void Build(UiElement root) => root.Set("data-load", tally.Next());
    }

    [CacheFragment(VaryBy = [nameof(Version)])]
    private sealed class VersionedOrder(Tally tally) : Order(tally)
    {
        public int Version => Lines!();
    }

    [CacheFragment(VaryBy = ["Titel"])]
    private sealed class Misdeclared(Tally tally) : Order(tally);

    [CacheFragment(SharedByPages = true)]
    private sealed class Footer(Tally tally) : Order(tally);
}
