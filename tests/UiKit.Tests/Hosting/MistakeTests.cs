namespace UiKit.Tests.Hosting;

/// <summary>A mistake that still renders is logged in Development, with its fix.</summary>
public class MistakeTests
{
    [Theory]
    [InlineData("prop", "<ui-alert> has no prop 'titel'", "Did you mean 'title'?")]
    [InlineData("hyphenated-prop", "'clickd-text'", "Did you mean 'clicked-text'?")]
    [InlineData("foreign-prop", "'variant'", "Valid props: color, size")]
    [InlineData("html-attribute", "'tabindx'", "Did you mean 'tabindex'?")]
    [InlineData("part-class", "'clas-title'", "Did you mean 'class-title'?")]
    [InlineData("asp", "'asp-acton'", "Did you mean 'asp-action'?")]
    [InlineData("slot-prop", "<ui-slot> has no prop 'them'", "Did you mean 'theme'?")]
    [InlineData("mixed-url", "encoded twice", "write a plain '&'")]
    [InlineData("tag", "<ui-buton>, which is not a component", "Did you mean <ui-button>?")]
    [InlineData("own-tag", "<test-nots>, which is not a component", "Did you mean <test-no")]
    [InlineData("vc-tag", "<vc:note> that Razor did not process", "Write <test-note>")]
    [InlineData("modelless", "/Components/Mistaken/Modelless.cshtml is not used", "@model UiKit.TestApp.Components.Modelless")]
    [InlineData("defaulted", "/Components/Defaulted/Default.cshtml is not used", "Name it Defaulted.cshtml")]
    [InlineData("instance-variants", "InstanceVariants.Variants is not static", "static readonly")]
    [InlineData("misnamed-variants", "MisnamedVariants.Variant does not style", "named 'Variants'")]
    [InlineData("printed", "prints the text 'UiKit.Badge'", "@await Component.InvokeAsync(new Badge")]
    public async Task It_is_said_once(string name, string cause, string fix) =>
        AssertMentions(Assert.Single(await WarningsAsync("Development", "/page/Mistakes/" + name)), cause, fix);

    [Fact]
    public async Task Tag_helpers_that_a_template_did_not_import_are_named() => Assert.Collection(
        await WarningsAsync("Development", "/fragment/Mistakes/unimported"),
        warning => AssertMentions(warning, "<ui-button> that Razor did not process", "'@addTagHelper *, UiKit'"),
        warning => AssertMentions(warning, "<form asp-action>", "'@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers'"));

    [Theory]
    [InlineData("/case/Mistakes/button")]
    [InlineData("/Docs")]
    public async Task A_page_with_components_needs_the_assets(string path) =>
        AssertMentions(Assert.Single(await WarningsAsync("Development", path)), "no <ui-assets />", "layout's <head>");

    [Theory]
    [InlineData("Development", "/page/Mistakes/meant")]
    [InlineData("Development", "/fragment/Mistakes/button")]
    [InlineData("Development", "/result/instance")]
    [InlineData("Production", "/case/Mistakes/prop")]
    public async Task What_an_app_means_is_never_questioned_nor_anything_in_production(string environment, string path) =>
        Assert.Empty(await WarningsAsync(environment, path));

    [Fact]
    public async Task Two_components_on_one_tag_are_an_error() => AssertMentions(
        await GetAsync("/case/Mistakes/twins"), "UiKitException: <test-twin> is the tag of both", "FirstTwin", "SecondTwin", "[HtmlTargetElement(\"app-");

    private static async Task<List<string>> WarningsAsync(string environment, string path)
    {
        await using var site = await Site.StartAsync(new() { Environment = environment });
        for (var load = 0; load < 2; load++) (await site.Client.GetAsync(path)).EnsureSuccessStatusCode();
        return [.. site.Warnings];
    }
}
