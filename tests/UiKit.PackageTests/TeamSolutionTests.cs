using System.Text.RegularExpressions;

namespace UiKit.PackageTests;

[Collection(CleanCopy.SecondLane)]
[Trait(Levels.Level, Levels.All)]
public class TeamSolutionTests(TeamSolution team) : IClassFixture<TeamSolution>
{
    private const string Stylesheet = "/_uikit/any/uikit.css";
    private const string Errors = "[data-valmsg-for]:not(:empty)";

    private string Url => team.Published.Url;

    [Fact]
    public async Task No_existing_page_changes_and_a_converted_one_is_the_same_in_Development()
    {
        foreach (var (path, before) in TeamSolution.ExistingPages.Zip(team.Before)) (await Appearance.OfAsync(Url + path)).AssertSameAs(before);
        (await Appearance.OfAsync(team.Development.Url + "/Staff/New")).AssertSameAs(await Appearance.OfAsync(Url + "/Staff/New"));
    }

    [Fact]
    public async Task A_rule_of_the_kits_that_reached_an_existing_page_would_be_noticed()
    {
        static async Task LeakAsync(IRoute route)
        {
            var response = await route.FetchAsync();
            await route.FulfillAsync(new() { Response = response, Body = await response.TextAsync() + "h1 { color: rgb(33, 37, 42) !important }" });
        }

        await using var tab = await Tab.OpenAsync(Url, new() { Prepare = page => page.RouteAsync("**/uikit.css", LeakAsync) });
        var leaked = await Appearance.OfAsync(tab);
        Assert.Contains("rgb(33, 37, 42)", Assert.ThrowsAny<Exception>(() => leaked.AssertSameAs(team.Before[0])).Message);
    }

    [Fact]
    public async Task A_librarys_view_components_keep_their_names_whether_or_not_the_kit_is_set_up()
    {
        await using var unused = await team.StartAnotherAsync("--Unused=true");
        foreach (var app in new[] { team.Published, unused }) Assert.Contains("The team's menu The team's alert", await app.GetAsync("/Staff/Menu"));
    }

    [Fact]
    public async Task Development_and_production_have_one_stylesheet_and_a_class_that_only_the_app_finds_is_a_warning()
    {
        var css = await team.Published.GetAsync(Stylesheet);
        Assert.Equal(css, await team.Development.GetAsync(Stylesheet));
        var found = Regex.Matches(css, @"\.z-(\d+)").Select(match => match.Groups[1].Value).ToHashSet();
        Assert.Empty(Enumerable.Range(101, 7).Concat(Enumerable.Range(1000, 600)).Select(number => $"{number}").Except(found));

        // A new process, so that the other tests' stylesheet stays as it was built.
        await using var app = await team.Shop.StartAsync("run --no-build --");
        await app.GetAsync("/Staff/Pieces");
        await app.UntilAsync(Stylesheet, ".z-900");
        await app.UntilLoggedAsync("'z-900' reached a component but is in no source file, so it works only in Development");
        Assert.False(Directory.Exists(team.Shop.PathOf("obj/uikit")));
    }

    [Fact]
    public async Task The_converted_form_checks_by_FluentValidation_and_by_its_labels_and_saves()
    {
        await using var tab = await Tab.OpenAsync(Url + "/Staff/New");
        await Expect(tab["label"]).ToHaveTextAsync(["Name*", "Department*"]);
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Errors]).ToHaveTextAsync(["'Name' must not be empty.", "The Department field is required."]);

        await tab["[name=Name]"].FillAsync("a12b");
        await tab["select"].SelectOptionAsync("7");
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Errors]).ToHaveTextAsync(["'Name' is not in the correct format."]);
        Assert.Single(tab.Requests, request => request.Contains("/Staff/New", StringComparison.Ordinal));

        await tab["[name=Name]"].FillAsync("a123b");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["body"]).ToContainTextAsync("""{"name":"a123b","departmentID":7,""");
    }

    [Theory]
    [InlineData("Mixed")]
    [InlineData("Taken")]
    public async Task Beside_jQuery_a_field_shows_its_message_and_a_number_is_read_in_its_culture(string view)
    {
        await using var tab = await Tab.OpenAsync($"{Url}/Staff/{view}?culture=de-DE&ui-culture=en-US");
        await tab["[name=Salary]"].FillAsync("9.999,50");
        await tab["[name=Salary]"].PressAsync("Enter");
        await Expect(tab[Errors + ":visible"]).ToHaveTextAsync(["'Name' must not be empty.", "The field Pay must be between 1 and 5000."]);

        await tab["[name=Name]"].FillAsync("123");
        await tab["[name=Salary]"].FillAsync("1.234,50");
        await tab["[name=Salary]"].PressAsync("Enter");
        await Expect(tab["body"]).ToContainTextAsync("\"salary\":1234.5");
    }

    [Fact]
    public async Task The_apps_editor_templates_stand_inside_the_kits_label_and_error_and_post_their_values()
    {
        await using var tab = await Tab.OpenAsync(Url + "/Staff/Templates");
        await Expect(tab["label, legend"]).ToHaveTextAsync(["Rating*", "Home", "Town*", "Started", "Plain*"]);
        await Expect(tab["[name=Started]"]).ToHaveAttributeAsync("data-own", "date");
        await Expect(tab.Page.GetByRole(AriaRole.Group, new() { Name = "Rating" })).ToHaveAccessibleDescriptionAsync("From one to five.");
        await tab["input.stars"].FillAsync("0");
        await tab["[name='Home.Town']"].FillAsync("Oslo");
        await tab.Button("Save unchecked").ClickAsync();
        await Expect(tab["[data-ui=ui-field] [data-valmsg-for=Stars]"]).ToHaveTextAsync("The field Rating must be between 1 and 5.");
        await Expect(tab["[name='Home.Town']"]).ToHaveValueAsync("Oslo");

        await tab.Page.GetByRole(AriaRole.Spinbutton, new() { Name = "Rating" }).FillAsync("4");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["body"]).ToContainTextAsync("\"stars\":4,\"home\":{\"town\":\"Oslo\"}");
    }

    [Fact]
    public async Task A_template_for_text_takes_neither_a_password_nor_several_lines()
    {
        var page = new RenderedHtml(await team.Published.GetAsync("/Home/Privacy"));
        Assert.Equal("account.Name", Assert.Single(page.FindAll("[data-own=text]")).GetAttribute("name"));
        Assert.Single(page.FindAll("[type=password]"));
        Assert.Single(page.FindAll("textarea"));
        Assert.DoesNotContain("hunter2", page.Html);
    }

    [Fact]
    public async Task A_field_with_a_template_comes_and_goes_with_its_condition()
    {
        await using var tab = await Tab.OpenAsync(Url + "/Staff/Gift");
        await Expect(tab["input:visible"]).ToHaveCountAsync(1);
        await tab["[type=checkbox]"].CheckAsync();
        await Expect(tab["input:visible"]).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task Option_tags_are_what_they_are_in_MVCs_select()
    {
        await using var tab = await Tab.OpenAsync(Url + "/Staff/Options");
        Task<string[]> OptionsOfAsync(string select) => tab[select + " option"].EvaluateAllAsync<string[]>("""
            all => all.map(one => [one.value, one.label, one.selected, one.matches(':disabled'), one.parentNode.label, one.dataset.code].join('|'))
            """);
        var expected = await OptionsOfAsync("#mvc");
        Assert.Equal(7, expected.Length);
        foreach (var select in (string[])["#select", "#field", "#combobox"]) Assert.Equal(expected, await OptionsOfAsync(select));
        await Expect(tab["[data-ui=ui-select]:has(#select) > small"]).ToHaveTextAsync("A note");
        await Expect(tab["option:not(select option)"]).ToHaveCountAsync(0);
        await Expect(tab.Page.GetByRole(AriaRole.Radio, new() { Name = "Sales" })).ToBeCheckedAsync();
    }

    [Fact]
    public async Task A_view_localizers_words_are_text_in_any_prop_and_stay_safe_as_html()
    {
        var page = new RenderedHtml(await team.Published.GetAsync("/Staff/Words?ui-culture=de-DE&who=" + Uri.EscapeDataString("<b>Ü&amp;")));
        Assert.Equal("Vor- & Nachname*", page.Find("label").TextContent);
        Assert.Equal("&amp; Hallo, <b>Ü&amp;!", page.Find("[data-slot=hint]").TextContent);
        Assert.Equal("Hallo, <b>Ü&amp;", page.Find("[data-ui=ui-badge]").TextContent);
        Assert.Equal("Hallo, <b>Ü&amp;", page.Find("#raw").TextContent);

        // The first is the app's own word, and the second the kit's.
        Assert.Equal("Weg damit", page.Find("[data-ui=ui-alert] button").GetAttribute("aria-label"));
        Assert.Equal("Dunkelmodus", page.Find("[data-ui=ui-theme-switch]").GetAttribute("aria-label"));
    }

    [Fact]
    public async Task The_theme_switch_takes_Bootstrap_along()
    {
        await using var tab = await Tab.OpenAsync(Url + "/Staff/Words");
        await tab.ClickAsync("[data-ui=ui-theme-switch]");
        await Expect(tab["body"]).ToHaveCSSAsync("background-color", "rgb(33, 37, 41)");
        await Expect(tab["html"]).ToHaveAttributeAsync("data-bs-theme", "dark");
    }

    [Fact]
    public async Task Assets_come_from_a_named_host_and_only_under_the_apps_own_path()
    {
        // Each process is another origin, and this one serves as a CDN would.
        await using var cdn = await team.StartAnotherAsync("--Cdn=https://cdn.invalid");
        await using var app = await team.StartAnotherAsync($"--Cdn={cdn.Url}");
        await using var tab = await Tab.OpenAsync(app.Url + "/Staff/New");
        await tab.Button("Save").ClickAsync();
        await Expect(tab[Errors]).ToHaveCountAsync(2);
        Assert.Contains(tab.Requests, request => request.Contains(cdn.Url, StringComparison.Ordinal) && request.EndsWith("ui-form.js", StringComparison.Ordinal));
        Assert.DoesNotContain(tab.Requests, request => request.Contains(app.Url + "/_uikit", StringComparison.Ordinal));

        using var client = new HttpClient();
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await client.GetAsync(app.Url + "/admin" + Stylesheet)).StatusCode);
    }
}
