using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls.Tests;

/// <summary>What UiKit gives an app to write such components with.</summary>
public class AuthoringTests
{
    [Fact]
    public async Task A_bound_field_is_the_same_as_a_tag_and_invoked_and_a_callers_attributes_reach_its_control()
    {
        var fields = (await GetAsync("/case/ways")).FindAll("[data-ui=ui-input]");
        Assert.Equal(new RenderedHtml(fields[0].OuterHtml).Normalized, new RenderedHtml(fields[1].OuterHtml).Normalized);
        Assert.Single(fields[0].QuerySelectorAll("input#a[disabled][name=Email]:not([hidden])"));
        Assert.Single(fields[0].QuerySelectorAll("label[for=a]"));
        Assert.True(fields[0].Matches(".p-1[hidden]:not([disabled]):not([id])"));
    }

    [Fact]
    public async Task A_form_root_and_mvcs_helpers_in_a_template_write_what_mvcs_own_form_does()
    {
        var forms = (await GetAsync("/case/stock")).FindAll("form");
        string[] Inputs(int form) => [.. forms[form].QuerySelectorAll("input:not([name=__Ui])").Select(input => input.OuterHtml)];
        Assert.Equal(["/handle/x#end", "/handle/x#end"], forms.Select(form => form.GetAttribute("action")));
        Assert.Equal(4, Inputs(0).Length);
        Assert.Equal(Inputs(1), Inputs(0));
    }

    [Fact]
    public async Task Child_tags_fill_their_parent_and_children_find_it_unless_cached()
    {
        var html = await GetAsync("/case/steps");
        Assert.Equal(["3", "40"], html.FindAll("[data-ui=app-step]").Select(step => step.FirstChild!.TextContent));
        string[] ids = ["#inside", "#partial", "#cached", "#outside"];
        Assert.Equal(["Setup", "Setup", "nowhere", "nowhere"], ids.Select(id => html.Find(id).TextContent));
    }

    [Fact]
    public async Task The_apps_component_has_a_name_that_a_library_has_too() =>
        Assert.Equal("The app's own", (await GetAsync("/case/steps")).Find("[data-ui=app-repeater]").TextContent);

    [Fact]
    public async Task And_a_stimulus_identifier_too() =>
        Assert.Contains("The app's own alert", (await SendAsync("/_uikit/any/controllers/ui-alert.js", null)).Body);

    [Fact]
    public async Task A_librarys_settings_yield_to_the_apps_whichever_comes_first()
    {
        var tester = new UiTester
        {
            Services = services => services
                .AddUiKit(kit => kit.Restyle(Button.Variants, v => v.Base("p-9")))
                .AddUiKitLibrary(typeof(Form).Assembly, kit => kit.Restyle(Button.Variants, v => v.Base("p-7 italic"))),
        };
        Assert.EndsWith("italic p-9", (await tester.RenderAsync(new Button())).Root.ClassName);
    }

    [Theory]
    [InlineData("stray", "<app-step> is not directly inside a component that takes it")]
    [InlineData("object", "Field cannot hold 'Lines[0]', which is Line. Write a field for each of its properties")]
    [InlineData("nullable", "which is Boolean?. It needs a bool. For a bool? use <ui-radio-group>")]
    [InlineData("no-items", "Give it 'asp-items', after a failed post too.")]
    public async Task A_mistake_says_what_to_use(string name, string advice) => Assert.Contains(advice, (await SendAsync("/case/" + name, null)).Body);
}
