using System.Net;
using System.Net.Http.Json;
using AngleSharp.Html.Parser;
using UiKit.RichText;

namespace UiKit.Data.Tests.RichText;

public class CleaningTests
{
    private static readonly string[] Allowed =
        "p br h2 h3 h4 strong b em i u s code pre a ul ol li blockquote hr table thead tbody tfoot tr th td".Split(' ');

    [Theory]
    [InlineData("<p onclick=x style='a:b' class=c id=d>a</p>", "<p>a</p>")]
    [InlineData("a<script>alert(1)</script><style>p{}</style><!-- c --><img src=x onerror=y>", "a")]
    [InlineData("<a href=' jAva&#9;script:alert(1)' target=_blank>a</a>", "<a>a</a>")]
    [InlineData("<a href='data:text/html,x'>a</a><a href='mailto:a@b.example'>b</a><a href='/c?d=1&e'>c</a>", "<a>a</a><a href=\"mailto:a@b.example\">b</a><a href=\"/c?d=1&amp;e\">c</a>")]
    [InlineData("<div data-controller=ui-form><h1>a</h1><div>b</div><div>c</div></div>", "<h2>a</h2><p>b</p><p>c</p>")]
    [InlineData("<table><caption>c</caption><tr><td colspan=99999 rowspan=2>a", "<p>c</p><table><tbody><tr><td rowspan=\"2\">a</td></tr></tbody></table>")]
    [InlineData("</div></form><form action=x><input name=a><b>open", "<b>open</b>")]
    [InlineData("1 < 2\r\n\r\nb & c\nd", "<p>1 &lt; 2</p><p>b &amp; c<br>d</p>")]
    [InlineData("<p> </p><p><br></p>", "")]
    [InlineData("<frameset><frame src=x>", "")]
    public void Only_the_allowed_markup_is_kept(string given, string expected) => Assert.Equal(expected, RichTextHtml.Clean(given));

    [Fact]
    public void Any_mixture_of_markup_stays_within_the_allowed_set_when_a_page_parses_it_again()
    {
        string[] pieces =
        [
            .. "p a b table tr td caption ul li div svg math mtext style script textarea title xmp plaintext noscript template select option form iframe pre h1 mglyph annotation-xml body"
                .Split(' ').SelectMany(tag => (string[])[$"<{tag}>", $"</{tag}>", $"<{tag} href=\"javascript:x\" onload=x title=\""]),
            "<img src=x onerror=x>", "<!--", "-->", "<![CDATA[", "]]>", "\"", "'", ">", "<", "&lt;script&gt;", "text", "\n", "\0",
        ];
        foreach (var dice in Seeds.First(3000).Select(seed => new Random(seed)))
        {
            var given = string.Concat(dice.GetItems(pieces, dice.Next(1, 16)));
            var page = new HtmlParser(new() { IsScripting = true }).ParseDocument($"<div id=in>{RichTextHtml.Clean(given)}</div><i id=after></i>");
            Assert.True(page.QuerySelector("body > #in + #after") is not null, given);
            Assert.All(page.QuerySelectorAll("#in *"), element => Assert.True(Allowed.Contains(element.LocalName) && element.Attributes.Length == 0, given));
        }
    }

    [Theory]
    [InlineData("<div>")]
    [InlineData("<b>")]
    [InlineData("<table><tr><td>")]
    [InlineData("<template>")]
    [InlineData("<svg>")]
    [InlineData("<p><b id=a><i id=b></p>x<blockquote>")]
    public void Markup_that_is_nested_without_end_is_shown_as_its_text(string opening)
    {
        var clean = RichTextHtml.Clean(string.Concat(Enumerable.Repeat(opening, 100_000)) + "1 &lt; 2");
        Assert.EndsWith("1 &lt; 2", clean);
        Assert.DoesNotContain("<", clean);
    }

    [Fact]
    public void Plain_text_has_a_line_for_each_block() => Assert.Equal(
        "Title\na > b & c\none\nx y",
        RichTextHtml.ToPlainText("<h2>Title</h2><p>a &gt;\n <a href='/?>'>b</a> &amp; c</p><ul><li><p>one</p></li></ul><table><tr><td>x</td><td>y</td></tr></table>"));

    [Fact]
    public async Task A_value_is_cleaned_in_a_form_a_record_and_a_JSON_body()
    {
        const string Dirty = "<p onclick=x>a<script>b</script></p>";
        using var client = new HttpClient { BaseAddress = new(Site.Url) };
        HttpResponseMessage[] responses =
        [
            await client.PostAsync("/notes/record", new FormUrlEncodedContent([new("Body", Dirty)])),
            await client.PostAsJsonAsync("/notes/json", new { body = Dirty }),
            await client.PostAsJsonAsync("/notes/minimal", new { body = Dirty }),
        ];
        foreach (var response in responses) Assert.Equal("<p>a</p>", await response.Content.ReadAsStringAsync());

        var refused = await client.PostAsJsonAsync("/notes/json", new { body = new string('a', 3001) });
        Assert.Equal(HttpStatusCode.BadRequest, refused.StatusCode);
        Assert.Contains("3,000 characters", await refused.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_client_cannot_supply_an_original_and_a_value_past_a_limit_keeps_the_rest_of_the_form()
    {
        using var client = new HttpClient { BaseAddress = new(Site.Url) };
        async Task<string> ErrorAsync(string body, string? original = null)
        {
            KeyValuePair<string, string?>[] values = [new("Title", "Mine"), new("Body", body), new("Body__UiOriginal", original)];
            using var response = await client.PostAsync("/notes", new FormUrlEncodedContent(values.Where(pair => pair.Value is not null)));
            var page = new RenderedHtml(await response.Content.ReadAsStringAsync());
            Assert.Equal("Mine", page.Find("[name=Title]").GetAttribute("value"));
            Assert.Contains("last", page.Find("textarea[name=Body]").TextContent);
            return page.Find("[data-valmsg-for=Body]").TextContent;
        }

        Assert.StartsWith("This form is out of date.", await ErrorAsync("last", "<script>x</script>last"));
        Assert.Equal("This text is too long. With its formatting, it may have 3,000 characters.", await ErrorAsync(new string('a', 3000) + "last"));
        Assert.StartsWith("This text has too many levels", await ErrorAsync(string.Concat(Enumerable.Repeat("<b>", 70)) + "last"));
    }

    [Fact]
    public async Task A_grid_shows_the_text_exports_the_HTML_and_refuses_to_edit_it_in_a_cell()
    {
        var grid = Grid.KeyedBy((Note note) => note.Title!).Column(note => note.Body).Exportable("notes");
        var rows = new[] { new Note { Title = "a", Body = "<p>One <b>two</b></p>" } }.AsQueryable();
        var request = new Microsoft.AspNetCore.Http.DefaultHttpContext { RequestServices = Site.Services }.Request;
        var html = await new Dashboards.Board().RenderAsync(new Grid { Caption = "Notes", Page = await grid.ReadAsync(rows, request) });
        Assert.Equal("One two", html.Find("tbody th").TextContent);

        using var file = new MemoryStream();
        (request.QueryString, request.HttpContext.Response.Body) = (new("?export=csv"), file);
        await (await grid.ReadAsync(rows, request)).Download!.ExecuteResultAsync(new(request.HttpContext, new(), new()));
        Assert.Contains(rows.Single().Body, System.Text.Encoding.UTF8.GetString(file.ToArray()));

        var editable = Grid.KeyedBy((Note note) => note.Title!).Column(note => note.Body, column => column.Editable(_ => Task.FromResult(1)));
        Assert.Contains("edit it in a form", (await Assert.ThrowsAsync<InvalidOperationException>(() => editable.ReadAsync(rows, request))).Message);
    }

    [Fact]
    public async Task The_field_needs_the_attribute_and_the_services()
    {
        var plain = new RichTextField { For = UiModelField.Sample(new Note(), note => note.Title) };
        var ui = new UiTester { Services = services => Microsoft.Extensions.DependencyInjection.UiKitRichTextServiceCollectionExtensions.AddUiKitRichText(services) };
        Assert.Contains("[UiRichText]", (await Assert.ThrowsAsync<PropException>(() => ui.RenderAsync(plain))).Message);
        Assert.Contains("AddUiKitRichText", (await Assert.ThrowsAsync<InvalidOperationException>(() => new Dashboards.Board().RenderAsync(plain))).Message);
    }
}
