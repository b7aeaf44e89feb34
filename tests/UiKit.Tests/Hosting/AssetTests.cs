using System.IO.Compression;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Hosting;

public class AssetTests
{
    [Fact]
    public async Task Assets_are_fingerprinted_compressed_and_revalidated()
    {
        var client = (await Site.SharedAsync()).Client;
        var url = (await CaseAsync("/shop/case/Ways/assets")).Find("link").GetAttribute("href")!;
        Assert.Matches("^/shop/_uikit/[0-9a-f]{12}/uikit.css$", url);

        using var response = await client.SendAsync(new(HttpMethod.Get, url) { Headers = { { "Accept-Encoding", "gzip, br" } } });
        Assert.Equal(("text/css", "br"), (response.Content.Headers.ContentType!.MediaType, response.Content.Headers.ContentEncoding.Single()));
        Assert.Contains("immutable", response.Headers.CacheControl!.ToString());
        using var unpacked = new StreamReader(new BrotliStream(await response.Content.ReadAsStreamAsync(), CompressionMode.Decompress));
        Assert.Equal(await client.GetStringAsync(url), await unpacked.ReadToEndAsync());

        using var again = await client.SendAsync(new(HttpMethod.Get, url) { Headers = { { "Accept-Encoding", "br" }, { "If-None-Match", response.Headers.ETag!.Tag } } });
        Assert.Equal(HttpStatusCode.NotModified, again.StatusCode);
    }

    [Theory]
    [InlineData("GZIP", "gzip")]
    [InlineData("x-gzip", "gzip")]
    [InlineData("*", "br")]
    [InlineData("br;q=0, *", "gzip")]
    [InlineData("br;q=0.1, gzip;q=0.9", "gzip")]
    [InlineData("gzip;q=0.5, identity", null)]
    [InlineData("gzip;q=0.5", "gzip")]
    [InlineData("*;q=0", null)]
    [InlineData("deflate, zstd", null)]
    [InlineData("", null)]
    public async Task The_encoding_is_the_one_that_the_client_ranks_highest(string accepted, string? expected)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, "/_uikit/any/loader.js");
        request.Headers.TryAddWithoutValidation("Accept-Encoding", accepted);
        using var response = await (await Site.SharedAsync()).Client.SendAsync(request);
        Assert.Equal(expected, response.EnsureSuccessStatusCode().Content.Headers.ContentEncoding.SingleOrDefault());
    }

    [Fact]
    public async Task An_old_fingerprint_is_served_but_not_kept_and_nothing_else_is_served()
    {
        var client = (await Site.SharedAsync()).Client;
        Assert.True((await client.GetAsync("/_uikit/old/loader.js")).Headers.CacheControl!.NoCache);
        foreach (var path in new[] { "/_uikit/", "/_uikit/old/controllers/nothing.js", "/_uikit/old/..%2fSite.cs", "/_uikit/old/Components/Note.cshtml" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(path)).StatusCode);
        }
    }

    [Fact]
    public async Task In_development_a_controller_is_compressed_lightly_since_each_request_compresses_it_again()
    {
        static async Task<int> SizeAsync(Site site)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, "/_uikit/any/controllers/ui-audio-player.js");
            request.Headers.AcceptEncoding.Add(new("br"));
            using var response = await site.Client.SendAsync(request);
            Assert.Equal(["br"], response.Content.Headers.ContentEncoding);
            return (await response.Content.ReadAsByteArrayAsync()).Length;
        }

        await using var development = await Site.StartAsync(new() { Environment = "Development" });
        Assert.True(await SizeAsync(development) > await SizeAsync(await Site.SharedAsync()));
    }

    [Fact]
    public async Task The_engine_warms_up_before_any_request_and_leaves_a_failure_for_the_first_render()
    {
        var tried = new TaskCompletionSource();
        var broken = ClassMerger.From(_ =>
        {
            tried.TrySetResult();
            throw new InvalidOperationException("The merger is broken.");
        });

        await using var site = await Site.StartAsync(new() { Environment = "Production", UiKit = kit => kit.Merger = broken });
        await tried.Task.WaitAsync(TimeSpan.FromMinutes(1));
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.GetRequiredService<UiRenderer>().RenderAsync(new Button()));
        Assert.Equal("The merger is broken.", error.Message);
    }

    [Fact]
    public async Task The_stylesheet_can_be_left_out_and_a_nonce_given()
    {
        var script = Assert.Single((await CaseAsync("Ways/assets-without-stylesheet")).FindAll("*"));
        Assert.Equal(("script", "abc", ""), (script.LocalName, script.GetAttribute("nonce"), script.TextContent));
    }

    [Fact]
    public async Task A_page_with_one_alert_needs_under_15_kb_of_script()
    {
        var client = (await Site.SharedAsync()).Client;
        var total = 0L;
        foreach (var file in new[] { "loader.js", "stimulus.js", "controllers/ui-alert.js" })
        {
            using var response = await client.SendAsync(new(HttpMethod.Get, "/_uikit/any/" + file) { Headers = { { "Accept-Encoding", "gzip" } } });
            total += (await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync()).Length;
        }

        Assert.InRange(total, 1, 14_999);
    }

    [Theory]
    [MemberData(nameof(KitNames), MemberType = typeof(Support))]
    public async Task Every_class_that_a_component_can_emit_is_in_the_built_stylesheet(string name)
    {
        var css = await GetAsync("/_uikit/any/uikit.css");
        var defined = Regex.Matches(css, @"\.((?:\\.|[\w-])+):where\(\[data-ui\]").Select(match => Regex.Unescape(match.Groups[1].Value)).ToHashSet();
        var emitted = new HashSet<string>();
        foreach (var example in ExamplesOf(name))
        {
            foreach (var variant in VariantsOf(example))
            {
                var attributes = (await Ui.RenderVariantAsync(example, variant)).FindAll("*").SelectMany(element => element.Attributes);
                emitted.UnionWith(attributes.Where(attribute => attribute.Name.EndsWith("class", StringComparison.Ordinal)).SelectMany(attribute => attribute.Value.Split(' ')));
            }
        }

        // The definition as well, in every slot and every combination, since no example shows every part.
        var definition = KitComponents.Single(type => type.Name == name).GetField("Variants")!.GetValue(null)!;
        var render = definition.GetType().GetMethod("Render")!;
        foreach (var props in Combinations(ExamplesOf(name)[0]))
        {
            foreach (var slot in Enum.GetValues(Nullable.GetUnderlyingType(render.GetParameters()[1].ParameterType)!))
            {
                emitted.UnionWith(((string)render.Invoke(definition, [props, slot, null])!).Split(' ', StringSplitOptions.RemoveEmptyEntries));
            }
        }

        Assert.NotEmpty(emitted);
        Assert.Empty(emitted.Except(defined));
    }

    private static IEnumerable<UiComponent> Combinations(UiComponent props) => PropsOf(props)
        .Where(prop => prop.PropertyType.IsEnum || prop.PropertyType == typeof(bool))
        .Aggregate((IEnumerable<UiComponent>)[props], (all, prop) => all.SelectMany(_ => (prop.PropertyType.IsEnum ? Enum.GetValues(prop.PropertyType) : new[] { false, true }).Cast<object>().Select(value =>
        {
            prop.SetValue(props, value);
            return props;
        })));
}
