using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ViewComponents;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Tests.Rendering;

namespace UiKit.Tests.Hosting;

public class WaysInTests
{
    [Theory]
    [InlineData("/case/Ways/name")]
    [InlineData("/case/Ways/type")]
    [InlineData("/case/Ways/tag")]
    [InlineData("/case/Ways/instance")]
    [InlineData("/result/name")]
    [InlineData("/result/instance")]
    [InlineData("/Docs")]
    [InlineData("/Docs?way=tag")]
    public async Task Every_way_in_gives_the_same_bytes(string path) => Assert.Equal((await Ui.RenderAsync(Examples.Alert)).Html, await GetAsync(path));

    [Theory]
    [MemberData(nameof(KitNames), MemberType = typeof(Support))]
    public async Task The_fast_path_gives_the_same_bytes_as_mvcs_own_for_every_preview(string name)
    {
        static string Bytes(IHtmlContent html)
        {
            using var writer = new StringWriter();
            html.WriteTo(writer, HtmlEncoder.Default);
            return writer.ToString();
        }

        var fast = await BudgetTests.HelperAsync(services => services.GetRequiredService<IViewComponentHelper>());
        var stock = await BudgetTests.HelperAsync(services => ActivatorUtilities.CreateInstance<DefaultViewComponentHelper>(services));
        foreach (var example in ExamplesOf(name))
        {
            var arguments = PropsOf(example).ToDictionary(prop => prop.Name, prop => prop.GetValue(example));
            var expected = Bytes(await fast.InvokeAsync(example));
            Assert.Contains("data-ui=", expected);

            // The test app has taken the name Badge, so MVC does not list the kit's. Its subclass stands in.
            Assert.Equal(expected, Bytes(await stock.InvokeAsync(example is Badge ? typeof(ListedBadge) : example.GetType(), arguments)).Replace("listed-badge", "ui-badge", StringComparison.Ordinal));
        }
    }

    [Fact]
    public async Task An_apps_view_component_keeps_its_name_and_the_kits_stays_reachable()
    {
        var html = await CaseAsync("Ways/own-badge");
        Assert.Equal(["name", "tag"], html.FindAll("i.own").Select(Support.Trimmed));
        Assert.Equal(["type", "kit tag"], html.FindAll("[data-ui=ui-badge]").Select(Support.Trimmed));
        Assert.StartsWith("InvalidOperationException: A view component named 'Nothing' could not be found", await GetAsync("/case/Ways/unknown"));
    }

    [Fact]
    public async Task The_view_component_attribute_renames_a_component_and_harms_no_other() =>
        Assert.Equal(["renamed", "stock"], (await CaseAsync("Ways/renamed")).FindAll("*").Select(Support.Trimmed));

    [Theory]
    [InlineData("/case/Ways/instance")]
    [InlineData("/case/Ways/instances")]
    [InlineData("/case/Ways/name")]
    [InlineData("/result/instance")]
    [InlineData("/result/invoice/3")]
    public async Task An_apps_own_view_component_helper_gives_the_same_bytes(string path)
    {
        await using var site = await Site.StartAsync(new() { Services = services => services.AddTransient<IViewComponentHelper, DefaultViewComponentHelper>() });
        Assert.Equal((await CaseAsync(path)).Html, await site.GetAsync(path));
    }

    [Fact]
    public async Task A_vc_tag_points_to_the_ui_tag() =>
        Assert.Equal("UiKitException: <vc:button> cannot pass attributes to Button. Write <ui-button> instead.", await GetAsync("/case/Ways/vc-tag"));

    [Fact]
    public async Task A_component_named_like_an_html_element_is_told_to_take_a_tag() =>
        Assert.EndsWith("every <meter> element. Give it a tag of its own: [HtmlTargetElement(\"ui-meter\")].", await GetAsync("/case/Ways/captured"));

    [Fact]
    public async Task A_forgotten_AddUiKit_says_so()
    {
        await using var site = await Site.StartAsync(new() { UiKit = null });
        foreach (var way in new[] { "name", "type", "tag", "instance", "assets" }) Assert.Contains("Add builder.Services.AddUiKit()", await site.GetAsync("/case/Ways/" + way));
    }

    [Fact]
    public async Task Two_apps_in_one_process_keep_their_own_settings_in_either_order_of_set_up()
    {
        await using var unmerged = await Site.StartAsync(new() { UiKit = kit => kit.Merger = ClassMerger.None, UiKitFirst = true });
        Assert.Contains("p-4", new RenderedHtml(await unmerged.GetAsync("/case/Ways/instance")).Root.ClassList);
        Assert.DoesNotContain("p-4", (await CaseAsync("Ways/instance")).Root.ClassList);
    }

    [Theory]
    [InlineData("/case/Attributes/links", 5, "/orders")]
    [InlineData("/shop/case/Attributes/links", 5, "/shop/orders")]
    [InlineData("/shop/Admin/Users/List", 1, "/shop/Admin/Users/List/2")]
    public async Task A_button_links_wherever_an_anchor_would(string path, int count, string first)
    {
        var html = await CaseAsync(path);
        var buttons = html.FindAll("a[data-ui]").Select(link => link.GetAttribute("href")).ToList();
        Assert.Equal(html.FindAll("a:not([data-ui])").Select(link => link.GetAttribute("href")), buttons);
        Assert.Equal((count, first), (buttons.Count(href => !string.IsNullOrEmpty(href)), buttons[0]));
    }

    [Fact]
    public async Task A_button_takes_one_kind_of_destination()
    {
        Assert.Contains("both 'href' and an asp-* attribute", await GetAsync("/case/Attributes/href-and-action"));
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new Button { AspAction = "A", AspPage = "/B" }), "only one");
    }
}
