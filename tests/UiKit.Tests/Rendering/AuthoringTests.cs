using System.Security.Claims;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Tests.Rendering;

public class AuthoringTests
{
    [Fact]
    public async Task A_component_gets_services_an_async_hook_the_user_the_request_and_urls()
    {
        var ui = new UiTester
        {
            Services = services => services.AddSingleton<Tally>(),
            User = new(new ClaimsIdentity([new(ClaimTypes.Name, "admin")], "test")),
            Url = "https://shop.example.test/search?q=tea",
        };
        Assert.Equal("1 admin tea https://shop.example.test/Cases/Save", (await ui.RenderAsync<Visitor>(null)).Root.Trimmed());
    }

    [Fact]
    public async Task A_component_may_decline_to_render() => Assert.Equal("", (await Ui.RenderAsync(new Note { Text = "" })).Html);

    [Fact]
    public async Task Templates_are_inherited_wrapped_and_overridden()
    {
        Assert.Equal("Note a", (await Ui.RenderAsync(new InheritingNote { Text = "a" })).Find("div > p").Trimmed());
        Assert.Equal("Note a", (await Ui.RenderAsync(new WrappingNote { Text = "a" })).Find("section > p").Trimmed());
        Assert.Equal("Original", (await Ui.RenderAsync(new Overridden())).Find("aside > p").Trimmed());
    }

    [Fact]
    public async Task A_request_chooses_alternate_templates_and_an_app_may_supply_them_for_the_kit()
    {
        static UiTester On(string device) => new() { App = typeof(Site).Assembly, Url = "/?d=" + device, Services = s => s.AddUiKit(kit => kit.AlternateTemplate = http => http.Request.Query["d"]) };
        Assert.Equal("Phone a", (await On("phone").RenderAsync(new WrappingNote { Text = "a" })).Find("section > p").Trimmed());
        Assert.Equal("Note a", (await On("../watch").RenderAsync(new Note { Text = "a" })).Find("p").Trimmed());
        Assert.Equal("Design Team", (await On("print").RenderAsync(new Avatar { Name = "Design Team" })).Root.Trimmed());
        Assert.Equal("DT", (await On("").RenderAsync(new Avatar { Name = "Design Team" })).Root.Trimmed());
    }

    [Fact]
    public async Task Restyling_comes_after_compounds_and_before_the_caller_and_stays_in_its_app()
    {
        var restyled = new UiTester
        {
            Services = services => services.AddUiKit(kit => kit
                .Restyle(Button.Variants, v => v.Base("rounded-none border-black").When(b => b.Size == ButtonSize.Small, "uppercase"))
                .Restyle(FromRecipe.Variants, """{ "base": "p-9" }""")),
        };
        var button = new DangerButton { Border = true, Size = ButtonSize.Small, Class = "rounded-xl" };
        Assert.Contains("border-black uppercase rounded-xl", (await restyled.RenderAsync(button)).Root.ClassName);
        Assert.DoesNotContain("border-ui-primary-accent", (await restyled.RenderAsync(new Button { Border = true })).Root.ClassList);
        Assert.Equal("p-9", (await restyled.RenderAsync(new FromRecipe { Size = ButtonSize.Small })).Root.ClassName);
        Assert.DoesNotContain("uppercase", (await Ui.RenderAsync(button)).Root.ClassList);
    }

    [Fact]
    public async Task A_subclass_extends_its_parents_classes_without_changing_them()
    {
        Assert.Equal(["bg-red-700"], (await Ui.RenderAsync(new DangerButton())).Root.ClassList.Where(name => name.StartsWith("bg-", StringComparison.Ordinal)));
        Assert.Contains("bg-ui-primary", (await Ui.RenderAsync(new Button())).Root.ClassList);
    }

    [Fact]
    public async Task Words_come_from_the_components_resources_or_the_apps()
    {
        var german = new UiTester { Culture = "de-DE", App = typeof(Site).Assembly, Services = s => s.AddLocalization(options => options.ResourcesPath = "Resources") };
        Assert.Equal("Schließen", (await german.RenderAsync(new Alert { Dismissible = true })).Find("button").GetAttribute("aria-label"));
        Assert.Equal("Notiz a", (await german.RenderAsync(new InheritingNote { Text = "a" })).Find("p").Trimmed());
        Assert.Equal("Entfernen", (await german.RenderAsync(new Badge { Removable = true })).Find("button").GetAttribute("aria-label"));
    }

    [Fact]
    public async Task A_background_job_renders_to_a_string()
    {
        var renderer = (await Site.SharedAsync()).Services.GetRequiredService<UiRenderer>();
        var link = await renderer.RenderAsync(new Button { AspController = "Cases", AspAction = "Save", AspProtocol = "https" }, http => http.Request.Host = new("mail.example.test"));
        Assert.Equal("https://mail.example.test/Cases/Save", new RenderedHtml(link).Root.GetAttribute("href"));
        Assert.Equal(await GetAsync("/case/Ways/tag"), await renderer.RenderAsync(Examples.Alert));
    }

    [Fact]
    public async Task A_worker_with_no_web_host_renders_too()
    {
        await using var services = new ServiceCollection().AddUiKit().BuildServiceProvider();
        var card = new PricingCard { Name = "Pro", Price = 1, Period = "" };
        Assert.Equal("Get started", new RenderedHtml(await services.GetRequiredService<UiRenderer>().RenderAsync(card)).Find("button").Trimmed());
    }

    [Fact]
    public async Task One_render_of_a_template_leaves_nothing_for_the_next()
    {
        var html = await CaseAsync("Slots/view-data");
        Assert.Equal(["shared fresh", "shared fresh", ""], html.FindAll("p").Select(Support.Trimmed));
    }

    [Fact]
    public async Task Many_components_can_be_awaited_together() =>
        Assert.Equal(Enumerable.Range(0, 300).Select(number => $"{number}"), (await CaseAsync("Slots/together")).FindAll("div").Select(Support.Trimmed));
}
