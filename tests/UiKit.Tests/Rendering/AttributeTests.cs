using CsCheck;
using Microsoft.AspNetCore.Html;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Rendering;

public class AttributeTests
{
    [Theory]
    [InlineData("literal")]
    [InlineData("expression")]
    public async Task Values_on_a_tag_are_encoded_exactly_once(string way)
    {
        var link = (await CaseAsync("Attributes/" + way)).Root;
        Assert.Equal(["?a=1&b=2", "click->x#y", "?a=1&b=2", "{\"a\":\"&\"}"], new[] { "href", "data-action", "data-url", "data-json" }.Select(link.GetAttribute));
        Assert.Contains("[&>svg]:size-4", link.ClassList);
    }

    [Fact]
    public async Task Character_references_mean_what_they_do_on_an_anchor()
    {
        var html = await CaseAsync("Attributes/references");
        var (button, anchor) = (html.Root, html.Find("a:not([data-ui])"));
        Assert.Equal("?a=1&b=2&copy=3", button.GetAttribute("href"));
        Assert.Equal((anchor.GetAttribute("title"), anchor.TextContent), (button.GetAttribute("title"), button.TextContent));
        Assert.All([button, html.Find("[data-slot=title]")], element => Assert.Contains("[&_b]:p-1", element.ClassList));
        Assert.Equal(["✓ <b>", "✓ &amp;"], html.FindAll("[data-slot=title], [data-slot=header]").Select(Support.Trimmed));
        Assert.StartsWith("a#b# ", html.Find("button").GetAttribute("data-action"));
    }

    [Fact]
    public async Task Text_from_an_expression_stays_exact_even_if_it_is_a_constant()
    {
        var link = (await CaseAsync("Attributes/constant")).Root;
        Assert.All([link.GetAttribute("href"), link.GetAttribute("title"), link.GetAttribute("data-x"), link.TextContent], text => Assert.Equal("&amp;&check;", text));
    }

    [Fact]
    public void Html_in_an_attribute_is_decoded_as_a_parser_decodes_it()
    {
        var pieces = Gen.OneOf("&", "&", "amp", "copy", "not", "notin", "check", "Afr", "nvlt", "AMP", ";", "=", "#", "#x", "65", "1F600", "9999999999", " ", "z");

        // AngleSharp drops the semicolon of "&;", which the standard keeps.
        foreach (var html in pieces.Array[1, 6].Select(string.Concat).Seeded(5000).Where(html => !html.Contains("&;", StringComparison.Ordinal)))
        {
            var parsed = new RenderedHtml($"<p title=\"{html}\">").Root.GetAttribute("title");
            Assert.Equal((html, parsed), (html, new UiAttributes().Set("title", new HtmlString(html))["title"]));
        }
    }

    [Fact]
    public async Task Booleans_and_null_mean_the_same_on_a_tag_and_as_arguments()
    {
        var attributes = new { aria_expanded = false, aria_pressed = true, hidden = false, inert = true, data_x = (string?)null, data_flag = "", name = "name" };
        foreach (var button in new[] { await CaseAsync("Attributes/booleans"), await Ui.RenderAsync<Button>(new { disabled = false, attributes }) })
        {
            Assert.Equal(
                ["aria-expanded=false", "aria-pressed=true", "data-flag=", "inert=", "name=name", "type=button"],
                button.Root.Attributes.Where(a => a.Name is not ("class" or "data-ui")).Select(a => $"{a.Name}={a.Value}").Order());
        }
    }

    [Fact]
    public async Task A_caller_replaces_single_attributes_and_joins_lists()
    {
        var attributes = new { ID = "mine", role = "log", data_controller = "extra ui-toast", data_action = "x#y", aria_describedby = "a", aria_live = (string?)null, @class = "p-1" };
        var html = await Ui.RenderAsync<Toast>(new { attributes, @class = "px-2" });
        var root = html.Root;
        Assert.Equal(("mine", "log", "ui-toast extra", "polite"), (root.Id, root.GetAttribute("role"), root.GetAttribute("data-controller"), root.GetAttribute("aria-live")));
        Assert.Matches("^ui-toast:show.* x#y$", root.GetAttribute("data-action"));
        Assert.EndsWith("p-1 px-2", root.ClassName);
        Assert.Equal(root.Attributes.Length, html.Html[..html.Html.IndexOf('>')].Split("=\"").Length - 1);

        var described = new UiAttributes().Set("aria-describedby", "a b").Set("ARIA-describedby", "b c").Set("style", "color: red;").Set("style", "top: 0");
        Assert.Equal(("a b c", "color: red; top: 0"), (described["aria-describedby"], described["style"]));
    }

    [Fact]
    public async Task Attribute_values_are_written_the_same_in_every_culture()
    {
        var attributes = new { data_ratio = 1.5, data_day = new DateOnly(2024, 3, 1), data_kind = ButtonColor.SecondaryLight };
        var root = (await new UiTester { Culture = "de-DE" }.RenderAsync<Badge>(new { attributes })).Root;
        Assert.Equal(["1.5", "2024-03-01", "secondary-light"], new[] { "data-ratio", "data-day", "data-kind" }.Select(root.GetAttribute));
    }

    [Theory]
    [InlineData("on click")]
    [InlineData("a\"b")]
    [InlineData("a'b")]
    [InlineData("a>b")]
    [InlineData("a=b")]
    [InlineData("")]
    public Task A_bad_attribute_name_is_an_error(string name) =>
        AssertFailsAsync<UiKitException>(() => Ui.RenderAsync<Button>(new { attributes = new Dictionary<string, string> { [name] = "x" } }), $"'{name}' cannot name an HTML attribute");

    [Theory]
    [InlineData("javascript:alert(1)")]
    [InlineData(" \u0001JaVaScRiPt:alert(1)")]
    [InlineData("java\tscr\nipt:alert(1)")]
    [InlineData("vbscript:x")]
    [InlineData("data:text/html,<script>alert(1)</script>")]
    public async Task A_script_url_never_reaches_the_page(string url)
    {
        UiComponent[] components =
        [
            new Button { Href = url }, new Button { Href = url, Type = "submit" }, new Button { Attributes = { ["FormAction"] = url } }, new Avatar { Name = "A", Url = url },
            new PricingCard { Name = "A", Price = 1, Href = url }, new AudioPlayer { Url = url }, new AudioPlayer { Playlist = [new(url)] },
        ];
        foreach (var component in components)
        {
            var urls = (await Ui.RenderAsync(component)).FindAll("*").SelectMany(e => e.Attributes).Where(a => a.Name is "href" or "src" or "formaction").ToList();
            Assert.NotEmpty(urls);
            Assert.All(urls, attribute => Assert.Equal("about:invalid", attribute.Value));
        }
    }

    [Theory]
    [InlineData("mailto:a@example.test")]
    [InlineData("/javascript:guide")]
    [InlineData("data:image/png;base64,AAAA")]
    [InlineData("java&#115;cript:x")]
    public async Task Other_urls_are_left_as_they_are(string url) => Assert.Equal(url, (await Ui.RenderAsync(new Button { Href = url })).Root.GetAttribute("href"));

    [Fact]
    public async Task A_plain_element_keeps_its_own_attributes_beside_those_it_is_handed() => Assert.Equal(
        """<input class="m-1 p-4" data-action="x#y own#a" data-own-target="field" type="search">""", (await CaseAsync("Attributes/plain-element")).Normalized);

    [Fact]
    public async Task A_remembered_start_tag_never_carries_one_renders_attributes_into_another()
    {
        var renderer = (await Site.SharedAsync()).Services.GetRequiredService<UiRenderer>();
        foreach (var (href, pathBase, expected) in new[] { ("~/a", "/one", "/one/a"), ("~/a", "/two", "/two/a"), ("/b", "", "/b"), ("/c", "", "/c") })
        {
            var html = await renderer.RenderAsync(new Button { Href = href, Class = href[0] == '~' ? "relative-to-app" : "absolute-path", Text = "Go" }, http => http.Request.PathBase = pathBase);
            Assert.Equal(expected, new RenderedHtml(html).Root.GetAttribute("href"));
        }
    }

    [Fact]
    public void An_element_and_the_attributes_it_came_from_change_apart()
    {
        var source = new UiAttributes().Set("id", "a").Set("title", "a").Set("lang", "en");
        var (first, second) = (source.Element("b"), source.Element("i"));
        source.Set("id", "source").Set("dir", "ltr");
        first.Set("role", "note").Set("title", "first");

        static string Listed(UiAttributes all) => string.Join(' ', all.Select(pair => $"{pair.Key}={pair.Value}"));
        Assert.Equal("id=source title=a lang=en dir=ltr", Listed(source));
        Assert.Equal("id=a title=first lang=en role=note", Listed(first));
        Assert.Equal("id=a title=a lang=en", Listed(second));
    }

    [Fact]
    public void An_element_name_cannot_carry_markup() => AssertFails<UiKitException>(() => new UiAttributes().Element("a onclick=x"), "cannot name an HTML element");
}
