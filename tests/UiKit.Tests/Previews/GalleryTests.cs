using System.Net;
using AngleSharp.Html.Parser;

namespace UiKit.Tests.Previews;

public class GalleryTests
{
    [Fact]
    public async Task It_is_off_outside_development_unless_asked_for_and_its_route_can_be_chosen()
    {
        await using var production = await Site.StartAsync(new() { Previews = null });
        await using var development = await Site.StartAsync(new() { Environment = "Development", Previews = options => options.Route = "dev/gallery/" });
        Assert.Equal(HttpStatusCode.NotFound, (await production.Client.GetAsync("/previews")).StatusCode);
        Assert.Contains("src=\"/shop/dev/gallery/test-note/counted/frame\"", await development.GetAsync("/shop/dev/gallery"));
    }

    [Theory]
    [InlineData("/previews/test-note/hidden")]
    [InlineData("/previews/test-note/with-argument")]
    [InlineData("/previews/test-note/to-string/frame")]
    [InlineData("/previews/test-probe/default")]
    [InlineData("/previews/..%2fViews/Cases")]
    [InlineData("/previews/UiKit.xml")]
    public async Task A_url_reaches_declared_scenarios_only(string path) => Assert.Equal(HttpStatusCode.NotFound, (await (await Site.SharedAsync()).Client.GetAsync(path)).StatusCode);

    [Theory]
    [InlineData("ui-button/default?size=huge", "Valid values: Medium, Small, Large")]
    [InlineData("ui-button/default/frame?border=", "true or false")]
    [InlineData("ui-button/default?attributes=x", "no control 'attributes'")]
    [InlineData("ui-button/default?aspAction=x", "no control 'aspAction'")]
    [InlineData("ui-pricing-card/all-variants/frame?price=", "needs the prop 'price'")]
    [InlineData("ui-toast/default/frame?timeout=99999999999", "whole number")]
    [InlineData("ui-adaptive-chart/default?start=<script>", "cannot be '<script>'")]
    public async Task A_bad_control_value_gives_a_message(string path, string message)
    {
        using var response = await (await Site.SharedAsync()).Client.GetAsync("/previews/" + path);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(message, new HtmlParser().ParseDocument(await response.Content.ReadAsStringAsync()).QuerySelector("[role=alert]")!.TextContent);
    }

    [Fact]
    public async Task A_page_shows_the_razor_in_both_syntaxes_the_html_and_the_docs()
    {
        var page = await CaseAsync("/previews/ui-button/default?color=dark&border=true&text=Go");
        var code = page.FindAll("pre").Select(Support.Trimmed).ToList();
        Assert.Equal("""<ui-button color="Dark" border text="Go" />""", code[0]);
        Assert.Equal("""@await Component.InvokeAsync("Button", new { color = ButtonColor.Dark, border = true, text = "Go" })""", code[1]);
        Assert.Equal((await Ui.RenderAsync(new Button { Color = ButtonColor.Dark, Border = true, Text = "Go" })).Html, code[2]);
        Assert.Contains("Outlined instead of filled.", page.Find("table").TextContent);

        var own = await CaseAsync("/previews/test-note/in-razor");
        Assert.StartsWith("<test-note text=\"From Razor\" />", own.Find("pre").Trimmed());
        Assert.Equal("says", own.Find("td code").Trimmed());
        Assert.Equal(["flag", "footer"], own.FindAll("table")[1].QuerySelectorAll("th code").Select(Support.Trimmed));
    }

    [Theory]
    [InlineData("counted", false)]
    [InlineData("in-the-layout", true)]
    [InlineData("in-razor", true)]
    public async Task A_scenario_chooses_its_layout(string scenario, bool inApp)
    {
        var frame = await CaseAsync($"/previews/test-note/{scenario}/frame");
        Assert.Equal(inApp, frame.Html.Contains("data-layout=\"app\"", StringComparison.Ordinal));
        Assert.StartsWith("Note ", frame.Find("[data-ui=test-note] p").Trimmed());
    }

    [Fact]
    public async Task The_matrix_holds_every_variant() =>
        Assert.Equal(UiTester.VariantNames<Button>().Count, (await CaseAsync("/previews/ui-button/all-variants/frame")).FindAll("button").Count);
}
