using System.Net;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls.Tests.Screens;

public class MarkupTests
{
    private static readonly UiTester Ui = PreviewTests.Ui;

    [Theory]
    [InlineData("/orders", "Orders page")]
    [InlineData("/ORDERS/?q=1", "Orders page")]
    [InlineData("/orders/7", "Orders true")]
    [InlineData("/orders/new", "New page")]
    [InlineData("/orders?q=x&status=Paid", "Paid page")]
    [InlineData("/caf%C3%A9%20au%20lait", "Café page")]
    [InlineData("/orders-old", null)]
    [InlineData("/away", null)]
    public async Task One_link_of_a_nav_is_current_the_page_itself_or_its_section(string path, string? current)
    {
        var html = await GetAsync("/screen/nav" + path);
        Assert.Equal(current, html.FindAll("[aria-current]").Select(link => $"{link.TextContent} {link.GetAttribute("aria-current")}").SingleOrDefault());
        Assert.Empty(html.FindAll("nav [role]"));
    }

    [Theory]
    [InlineData("no-route", "No route matches Confirm's 'Act'")]
    [InlineData("mixed-tabs", "Links and panels cannot be mixed")]
    [InlineData("unknown-sort", "use one of: id, bin")]
    [InlineData("old-form", "write the outer one as a <form> or <ui-form> tag")]
    public async Task A_mistake_is_an_error_that_gives_the_fix(string screen, string advice)
    {
        var (status, body) = await SendAsync("/screen/" + screen, null);
        Assert.Equal(HttpStatusCode.InternalServerError, status);
        Assert.Contains(advice, body);
    }

    [Theory]
    [InlineData("pencill", "pencil")]
    [InlineData("left-arrow", "arrow-left")]
    [InlineData("ChevronDown", "chevron-down")]
    [InlineData("house\t", "house")]
    public async Task A_wrong_icon_gives_the_nearest(string name, string nearest)
    {
        var error = await Assert.ThrowsAsync<PropException>(() => Ui.RenderAsync(new Icon { Name = name }));
        Assert.Contains($"The nearest are '{nearest}'", error.Message);
    }

    [Fact]
    public async Task Every_lucide_icon_has_the_shapes_of_its_file()
    {
        var files = Directory.GetFiles(Repo.PathOf("node_modules/lucide-static/icons"));
        var icons = files.Select(file => new Icon { Name = Path.GetFileNameWithoutExtension(file) });
        var all = await Ui.RenderAsync(new Card { Content = new(new UiAttributes().Element("div", icons)) });
        static IEnumerable<string> ShapesOf(AngleSharp.Dom.IElement svg) => svg.Children.Select(shape => shape.OuterHtml);
        Assert.True(files.Length > 1500);
        Assert.Equal(
            files.SelectMany(file => ShapesOf(new RenderedHtml(File.ReadAllText(file)).Find("svg"))),
            all.FindAll("svg").SelectMany(ShapesOf));
    }

    [Theory]
    [InlineData("""<svg viewBox="0 0 8 8" fill="red"><path d="M0 0h8"/></svg>""")]
    [InlineData("\uFEFF" + """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- Exported -->
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:e="urn:editor" e:version="1" id="a" width="8px" height="8px" fill="red">
          <e:view /><metadata>Notes</metadata><path d="M0 0h8" />
        </svg>
        """)]
    public async Task An_apps_own_icon_is_read_as_an_editor_saves_it_and_replaces_lucides(string svg)
    {
        var ui = new UiTester { Services = services => services.AddUiKitControls().AddUiKitIcon("house", svg) };
        foreach (var user in new UiComponent[] { new Icon { Name = "house" }, new EmptyState { Title = "None", Icon = "house" } })
        {
            var icon = (await ui.RenderAsync(user)).Find("svg[fill=red][aria-hidden=true]:not([id])");
            Assert.Equal(("0 0 8 8", "M0 0h8"), (icon.GetAttribute("viewBox"), Assert.Single(icon.Children).GetAttribute("d")));
        }

        Assert.Contains("Give the text of the file", Assert.Throws<ArgumentException>(() => new ServiceCollection().AddUiKitIcon("a", "a.svg")).Message);
    }

    [Theory]
    [InlineData(0.125, false, "+12.5%", "text-ui-success-accent")]
    [InlineData(0.125, true, "+12.5%", "text-ui-danger-accent")]
    [InlineData(-0.5, false, "-50.0%", "text-ui-danger-accent")]
    [InlineData(-0.0001, false, "0.0%", null)]
    [InlineData(double.PositiveInfinity, false, null, null)]
    public async Task A_stat_signs_and_colours_its_change(double change, bool lowerIsBetter, string? text, string? color)
    {
        var html = await Ui.RenderAsync(new Stat { Label = "Cost", Value = "1", Change = change, LowerIsBetter = lowerIsBetter });
        var shown = html.FindAll("[data-slot=change]").SingleOrDefault();
        Assert.Equal((text, color), (shown?.TextContent, shown?.ClassList.SingleOrDefault(name => name.StartsWith("text-ui", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData(1.5, 3.0, "1.5", "50 %")]
    [InlineData(9.0, 3.0, "3", "100 %")]
    [InlineData(0.0, 0.0, "1", "100 %")]
    [InlineData(double.NaN, 3.0, null, null)]
    public async Task Progress_stays_in_range_in_any_culture(double value, double max, string? written, string? shown)
    {
        var ui = new UiTester { Culture = "de-DE", Services = services => services.AddUiKitControls() };
        var html = await ui.RenderAsync(new Progress { Label = "Import", Value = value, Max = max });
        Assert.Equal(written, html.Find("progress").GetAttribute("value"));
        Assert.Equal(shown, html.FindAll("[data-slot=amount]").SingleOrDefault()?.TextContent.Replace('\u00a0', ' '));
    }

    [Fact]
    public async Task A_page_fetches_only_the_script_that_it_uses()
    {
        await using var tab = await OpenAsync("/screen/nav");
        IEnumerable<string> Scripts() => tab.Requests.Select(url => url.Split('/')[^1]).Where(name => name.EndsWith(".js", StringComparison.Ordinal));
        Assert.Equal(["loader.js"], Scripts());
        await tab.GoAsync(await UrlOfAsync("/Parts"));
        await tab.GoAsync(await UrlOfAsync("/previews/ui-tabs/default/frame"));
        Assert.Equal(["check.js", "loader.js", "stimulus.js", "ui-tabs.js"], Scripts().Distinct().Order());
    }

    [Fact]
    public async Task A_link_into_a_panel_shows_it()
    {
        await using var tab = await OpenAsync("/screen/all#deep");
        await Expect(tab["#deep"]).ToBeVisibleAsync();
        await tab.RunAsync("location.hash = 'two'");
        await Expect(tab["#two"]).ToBeVisibleAsync();
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_panels_popovers_tooltips_and_drawers_still_show()
    {
        await using var tab = await OpenAsync("/screen/all", new() { Script = false });
        await Expect(tab["[role=tabpanel]:visible > [data-slot=heading]"]).ToHaveTextAsync(["One", "A", "B", "Two", "Three"]);
        await tab.Button("Save").HoverAsync();
        await Expect(tab["[role=tooltip]"]).ToBeVisibleAsync();
        await tab.Button("Filter").ClickAsync();
        await Expect(tab.Page.GetByLabel("Words")).ToBeVisibleAsync();
        await tab.Button("Basket").ClickAsync();
        await Expect(tab["#drawer dialog"]).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_tables_header_stays_while_it_scrolls_by_itself()
    {
        await using var tab = await OpenAsync("/previews/ui-table/default/frame", new() { Width = 240 });
        var (scroller, head) = (One("[data-slot=scroller]"), One("thead"));
        await tab.RunAsync($"{scroller}.style.height = '6rem'; {scroller}.scrollTo(500, 500)");
        await tab.UntilAsync($"{scroller}.scrollTop > 20 && {scroller}.scrollLeft > 20");
        Assert.Equal(0, await tab.ReadAsync<double>($"{head}.getBoundingClientRect().top - {scroller}.getBoundingClientRect().top"), 1.0);
        await tab.AssertCleanAsync();
    }
}
