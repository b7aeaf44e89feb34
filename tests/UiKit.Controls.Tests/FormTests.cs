using System.Text.Json.Nodes;

namespace UiKit.Controls.Tests;

public class FormTests
{
    private const string Summary = "[data-ui=ui-error-summary]";

    [Theory]
    [InlineData("/signup")]
    [InlineData("/join")]
    [InlineData("/signup?with=htmx")]
    public async Task A_form_of_every_control_works_by_keyboard(string path)
    {
        await using var tab = await OpenAsync(path);
        await tab["[name$=Email]"].FocusAsync();
        await tab.PressAsync("Enter");
        await Expect(tab[Summary]).ToBeFocusedAsync();
        Assert.Equal(0, await PostsAsync(tab));

        // From the summary's link through each control, in order.
        await TypeAsync(tab, "Tab Enter a @ b Tab p Tab Tab 4 Tab S Tab n Tab ArrowRight Tab Space Tab Space Tab ArrowLeft Tab Space Tab Space Tab");
        await TypeAsync(tab, "Tab a r h Enter Tab Tab Backspace c a i Enter Tab Tab Tab Tab Tab Tab Enter J a m Enter");
        var saved = await SavedAsync(tab);
        Assert.Equal(
            """["a@b","p",4,2,"n",1,false,true,true,false,2,"aar",["cai"]]""",
            Pick(saved, "Email Password Age Status Notes Stage Agreed Locked Alerts Member Rights City Stops"));
        Assert.Equal(["Tea", "Jam"], saved["Lines"]!.AsArray().Select(line => (string?)line!["Product"]));
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_it_shows_errors_empties_lists_and_sends_a_file()
    {
        await using var tab = await OpenAsync("/signup?culture=de-DE", new() { Script = false });
        await tab["[name=City]"].SelectOptionAsync("ber");
        await tab["[name=Stops]"].SelectOptionAsync(Array.Empty<string>());
        await tab["[name=Tags]"].SelectOptionAsync(Array.Empty<string>());
        await tab["[name=Rights][value='1']"].UncheckAsync();
        await tab["[name$=Quantity]"].FillAsync("1.5");
        await tab.ClickAsync("#save");
        await tab.ClickAsync(Summary + " a");
        await Expect(tab["[name=Email]"]).ToBeFocusedAsync();

        await tab["[name=Email]"].FillAsync("a@b");
        var file = new FilePayload { Name = "me.png", MimeType = "image/png", Buffer = [1] };
        await tab["[name=Photo]"].SetInputFilesAsync(file);
        await tab["[name=Papers]"].SetInputFilesAsync([file, file]);
        await tab.ClickAsync("#save");
        var saved = await SavedAsync(tab);
        Assert.Equal("""["ber",[],[],0,true,"me.png",2]""", Pick(saved, "City Stops Tags Rights Locked PhotoName PaperCount"));
        Assert.Equal(1.5m, (decimal)saved["Lines"]![0]!["Quantity"]!);
    }

    [Theory]
    [InlineData("", 1280)]
    [InlineData("?theme=dark&dir=rtl", 360)]
    public async Task The_summary_is_the_same_before_and_after_the_post_and_errors_break_no_axe_rule(string query, int width)
    {
        await using var tab = await OpenAsync("/signup" + query, new() { Width = width });
        await tab["[name=Age]"].FillAsync("");
        await tab["[name$=Quantity]"].FillAsync("100");
        await tab.Button("Add a line").ClickAsync();
        await tab.ClickAsync("#save");
        await Expect(tab[Summary + " li"]).ToHaveCountAsync(4);
        var before = await tab[Summary].InnerTextAsync();
        await tab.AssertSoundAsync();

        await tab.LeaveByAsync(() => tab.ClickAsync("#draft"));
        await Expect(tab[Summary]).ToBeFocusedAsync();
        Assert.Equal(before, await tab[Summary].InnerTextAsync());
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task Turbo_sends_nothing_invalid_shows_the_servers_refusal_and_leaves_the_controls_working()
    {
        await using var tab = await OpenAsync("/signup?with=turbo");
        await tab.ClickAsync("#save");
        await Expect(tab[Summary]).ToBeFocusedAsync();
        Assert.Equal(0, await PostsAsync(tab));

        await tab["[name=Email]"].FillAsync("taken@example.com");
        await tab.ClickAsync("#save");
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["The <b>list</b> is full."]);
        await tab.TakeChromiumErrorsAsync("422");
        await Expect(tab["[data-slot=chip]"]).ToHaveTextAsync(["Berlin"]);
        await tab.Button("Add a line").ClickAsync();
        await tab.Page.Keyboard.TypeAsync("Jam");
        await tab["[name=Email]"].EvaluateAsync("input => input.value = 'a@b'");
        await tab.ClickAsync("#save");
        await Expect(tab["#saved"]).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData("")]
    [InlineData("?with=htmx")]
    [InlineData("?with=turbo")]
    public async Task It_is_sent_once_however_often_it_is_pressed(string query)
    {
        await using var tab = await OpenAsync("/signup" + query);
        await tab["[name=Email]"].FillAsync("a@b");
        await tab.RunAsync($$"""
            sessionStorage.sent = 0;
            document.forms[0].addEventListener('submit', () => sessionStorage.sent++, true);
            for (let press = 0; press < 3; press++) {{One("#save")}}.click()
            """);
        await Expect(tab["#saved"]).ToBeVisibleAsync();
        Assert.Equal("1", await tab.ReadAsync<string>("sessionStorage.sent"));
    }

    [Fact]
    public async Task A_field_in_a_closed_section_is_revealed_and_then_focused()
    {
        await using var tab = await OpenAsync("/case/folded");
        await tab.ClickAsync("#save");
        await tab.ClickAsync(Summary + " a");
        await Expect(tab["details[open] [name=Email]"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task With_no_summary_a_field_in_a_hidden_tab_is_revealed_and_focused_at_once()
    {
        await using var tab = await OpenAsync("/case/tabs");
        await tab.RunAsync($"{One("[aria-controls=panel]")}.onclick = () => {One("#panel")}.hidden = false");
        await tab.ClickAsync("#save");
        await Expect(tab["[name=Email]"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_summary_in_a_plain_form_links_to_its_fields()
    {
        await using var tab = await OpenAsync("/case/plain");
        await tab["[name=Email]"].PressAsync("Enter");
        await tab.ClickAsync(Summary + " a[href]");
        await Expect(tab["[name=Email]"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Nested_rows_are_added_and_removed_with_ids_of_their_own()
    {
        await using var tab = await OpenAsync("/signup");
        await tab["[name=Email]"].FillAsync("a@b");
        await tab.Button("Remove row").ClickAsync();
        await Expect(tab.Button("Add a line")).ToBeFocusedAsync();
        foreach (var text in (string[])["A", "B"])
        {
            await tab.Button("Add a line").ClickAsync();
            await tab.Page.Keyboard.TypeAsync(text);
            await tab.SettleAsync();
            await tab.Button("Add a note").Last.ClickAsync();
            await tab.Page.Keyboard.TypeAsync(text + text);
        }

        Assert.Distinct(await tab["[id]"].EvaluateAllAsync<string[]>("all => all.map(element => element.id)"));
        await tab.ClickAsync("#save");
        Assert.Equal(
            """[[{"Product":"A","Quantity":1,"Notes":["AA"]},{"Product":"B","Quantity":1,"Notes":["BB"]}]]""", Pick(await SavedAsync(tab), "Lines"));
    }

    [Fact]
    public async Task Fields_in_fetched_fragments_have_ids_of_their_own()
    {
        await using var tab = await OpenAsync("/signup?with=htmx");
        await tab.RunAsync("for (const _ of [1, 2]) await htmx.ajax('GET', '/case/plain', { target: 'main', swap: 'beforeend' })");
        await Expect(tab["[name=Email]"]).ToHaveCountAsync(3);
        Assert.Distinct(await tab["[id]"].EvaluateAllAsync<string[]>("all => all.map(element => element.id)"));
    }

    [Fact]
    public async Task A_password_can_be_shown()
    {
        await using var tab = await OpenAsync("/signup");
        await tab.Button("Show Password").ClickAsync();
        await Expect(tab["[name=Password]"]).ToHaveAttributeAsync("type", "text");
        await tab.ClickAsync("[aria-pressed=true]");
        await Expect(tab["[name=Password]"]).ToHaveAttributeAsync("type", "password");
    }

    [Fact]
    public async Task A_validated_form_loads_under_18_kb_of_script()
    {
        await using var tab = await OpenAsync("/case/folded");
        var scripts = tab.Requests.Where(url => url.EndsWith(".js", StringComparison.Ordinal) && !url.EndsWith("check.js", StringComparison.Ordinal)).ToList();
        using var client = new HttpClient { DefaultRequestHeaders = { { "Accept-Encoding", "gzip" } } };
        Assert.Equal(4, scripts.Count);
        Assert.InRange((await Task.WhenAll(scripts.Select(client.GetByteArrayAsync))).Sum(body => body.Length), 12_000, 17_999);
    }

    private static Task<int> PostsAsync(Tab tab) =>
        tab.ReadAsync<int>("performance.getEntriesByType('resource').filter(entry => entry.name.includes('/signup')).length");

    private static async Task<JsonNode> SavedAsync(Tab tab) => JsonNode.Parse(await tab["#saved"].InnerTextAsync())!;

    private static string Pick(JsonNode model, string names) => $"[{string.Join(',', names.Split(' ').Select(name => model[name]?.ToJsonString() ?? "null"))}]";

    private static async Task TypeAsync(Tab tab, string keys)
    {
        foreach (var key in keys.Split(' ')) await tab.PressAsync(key);
    }
}
