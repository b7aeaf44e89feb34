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
        Assert.Contains("href=\"/shop/dev/gallery/test-note\"", await development.GetAsync("/shop/dev/gallery"));
        Assert.Contains("src=\"/shop/dev/gallery/test-note/counted/frame\"", await development.GetAsync("/shop/dev/gallery/test-note"));
    }

    [Theory]
    [InlineData("/previews/test-note/hidden")]
    [InlineData("/previews/test-note/with-argument")]
    [InlineData("/previews/test-note/to-string/frame")]
    [InlineData("/previews/test-probe/default")]
    [InlineData("/previews/..%2fViews/Cases")]
    [InlineData("/previews/test-probe")]
    [InlineData("/previews/UiKit.xml")]
    public async Task A_url_reaches_declared_scenarios_only(string path) => Assert.Equal(HttpStatusCode.NotFound, (await (await Site.SharedAsync()).Client.GetAsync(path)).StatusCode);

    [Theory]
    [InlineData("ui-button/default?size=huge", "Valid values: Medium, Small, Large")]
    [InlineData("ui-button/default/frame?border=", "true or false")]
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
    public async Task A_url_sets_no_prop_that_has_no_control()
    {
        var plain = await CaseAsync("/previews/ui-button/default/frame");
        var other = await CaseAsync("/previews/ui-button/default/frame?attributes=x&aspAction=x&page=2");
        Assert.Equal(plain.Find(".uikit-preview").InnerHtml, other.Find(".uikit-preview").InnerHtml);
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

    [Fact]
    public async Task The_overview_has_every_previewed_component_in_its_group_with_the_apps_first()
    {
        var page = await CaseAsync("/previews");
        Assert.Equal(["UiKit.TestApp", "Actions", "Overlays", "Data", "Feedback", "Content"], page.FindAll(".part > h2").Select(Support.Trimmed));
        var previewed = UiTester.PreviewNames(typeof(PreviewOptions).Assembly).Select(name => name.Split('.')[0]);
        Assert.Empty(previewed.Append("Note").Except(page.FindAll(".tile:has(.picture [data-ui]) > h3").Select(Support.Trimmed)));
        Assert.Equal(["ui-adaptive-chart"], page.FindAll("[data-controller]").Select(part => part.GetAttribute("data-controller")));
    }

    [Fact]
    public async Task A_components_page_has_its_scenarios_with_code_as_a_person_writes_it_its_defaults_and_its_keys()
    {
        var chart = await CaseAsync("/previews/ui-adaptive-chart");
        Assert.Equal(["Default", "Gaps and part years", "One point", "No data"], chart.FindAll(".scenario h2").Select(Support.Trimmed).Take(4));
        Assert.Equal(
            """
            @{
                ChartSeries[] series =
                [
                    new("Web", [40, 46, 52, 49, 61, 70]),
                    new("Shop", [30, 28, 33, 31, 29, 35]),
                ];
            }
            <ui-adaptive-chart title="Orders" series="series" start="new DateOnly(2025, 1, 1)" />
            """,
            chart.Find("pre").TextContent);
        Assert.Equal("<ui-adaptive-chart", chart.Find("[data-kind=tag]").TextContent);

        var toast = await CaseAsync("/previews/ui-toast");
        Assert.Equal(["timeout", "int", "6000"], toast.Find(".props tbody tr").Children.Take(3).Select(Support.Trimmed));
        var player = await CaseAsync("/previews/ui-audio-player");
        Assert.Equal(["Space or K plays and pauses.", "Left and Right skip.", "M mutes."], player.FindAll(".keys li").Select(Support.Trimmed));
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
