using System.Text.Json;

namespace UiKit.Data.Tests.RichText;

/// <summary>The editor in a browser, under a strict policy, whose reports fail a test.</summary>
public class EditorTests
{
    private const string Text = "[role=textbox]";
    private const string Source = "textarea[name=Body]";

    [Theory]
    [InlineData("<div style='color:red'><font face=x>Old</font> <img src=x onerror=alert(1)>\r\ntext\u0085</div><script>alert(2)</script>", true)]
    [InlineData("<P>Old <B>text</B></P>\r\n<ul><li>plain item</ul>", false)]
    [InlineData("Old line\nnext", false)]
    [InlineData("<h2>Old</h2><ul><li>item</li></ul>", false)]
    public async Task An_untouched_value_is_saved_unchanged_and_its_markup_never_reaches_the_page(string stored, bool warns)
    {
        foreach (var query in (string[])["", "&locked"])
        {
            await using var tab = await OpenAsync(stored, query);
            Assert.DoesNotMatch("(?i)onerror|alert|<font", (await tab["#stage, #shown"].EvaluateAllAsync<string>("all => all.map(each => each.outerHTML).join()")).Replace("role=\"alert\"", "", StringComparison.Ordinal));
            await Expect(tab.Page.GetByText("Any edit removes that formatting")).ToHaveCountAsync(warns ? 1 : 0);
            await Expect(tab["#shown"]).ToContainTextAsync("Old");

            // An edit that is undone is none, and neither is a failed save.
            await tab.ClickAsync(Text);
            await tab.PressAsync("x");
            await tab.PressAsync("Control+z");
            await tab.RunAsync("document.querySelector('[name=Title]').value = 'Too long'");
            await tab.LeaveByAsync(() => tab.RunAsync("note.submit()"));
            await tab["[name=Title]"].FillAsync("Short");
            Assert.Equal(stored, (await SaveAsync(tab)).Body);
        }
    }

    [Fact]
    public async Task The_toolbar_works_by_keyboard_alone()
    {
        await using var tab = await OpenAsync("");
        async Task KeysAsync(params string[] keys)
        {
            foreach (var key in keys) await tab.PressAsync(key);
        }

        await tab["[name=Title]"].FocusAsync();
        await KeysAsync("Tab", "ArrowRight", "ArrowRight", "ArrowRight");
        await Expect(tab.Button("Heading")).ToBeFocusedAsync();
        await KeysAsync("Enter");
        await Expect(tab.Button("Heading")).ToHaveAttributeAsync("aria-pressed", "true");
        await Expect(tab.Page.GetByRole(AriaRole.Textbox, new() { Name = "Body" })).ToBeFocusedAsync();
        await tab.Page.Keyboard.TypeAsync("Plan\n", new() { Delay = 20 });
        await KeysAsync("Control+b", "a", "Control+b", "Space", "Control+k");
        await tab.Page.Keyboard.TypeAsync("javascript:alert(1)\n");
        await Expect(tab.Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Write it like https://example.com.");
        await KeysAsync("Control+a");
        await tab.Page.Keyboard.TypeAsync("example.org/a\n");
        await KeysAsync("Enter", "Alt+F10", "End", "ArrowLeft", "ArrowLeft", "Space", "1", "Tab", "2", "Shift+Tab", "Alt+F10", "End", "ArrowLeft", "ArrowLeft");
        await Expect(tab.Button("Remove row")).ToBeFocusedAsync();
        await tab.AssertSoundAsync();
        await KeysAsync("Escape", "Tab", "Tab", "Tab", "Enter", "Backspace", "Tab", "Tab", "Tab");

        // The last cell lets the focus out.
        await Expect(tab.Button("Save")).ToBeFocusedAsync();
        const string Empty = "<tr><td><p></p></td><td><p></p></td></tr>";
        Assert.Equal(
            "<h2>Plan</h2><p><strong>a</strong> <a href=\"https://example.org/a\">example.org/a</a></p>"
            + $"<table><tbody><tr><th><p>1</p></th><th><p>2</p></th></tr>{Empty}{Empty}</tbody></table>",
            (await SaveAsync(tab)).Body);
    }

    [Theory]
    [InlineData(
        """
        <html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style><!-- p.MsoNormal {margin:0} --></style></head><body>
        <!--StartFragment--><h1>Plan<o:p></o:p></h1>
        <p class=MsoListParagraph style='text-indent:-18pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span style='font-family:Symbol'><span
        style='mso-list:Ignore'>·<span style='font:7pt "Times"'>&nbsp; </span></span></span><![endif]><b style='mso-bidi-font-weight:normal'>One</b><o:p></o:p></p>
        <p class=MsoListParagraph style='mso-list:l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>a.<span>&nbsp;</span></span><![endif]>Inner</p>
        <p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>·</span><![endif]>Two</p>
        <p class=MsoNormal><span style='color:red'>End</span></p><!--EndFragment--></body></html>
        """,
        "<h2>Plan</h2><ul><li><p><strong>One</strong></p><ol><li><p>Inner</p></li></ol></li><li><p>Two</p></li></ul><p>End</p>")]
    [InlineData(
        """<b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr"><span style="font-weight:700;font-style:italic">Both</span><span style="font-weight:400"> plain</span></p></b>""",
        "<p><strong><em>Both</em></strong> plain</p>")]
    [InlineData(
        """<p class="x" onclick="x()">See <a href="javascript:x()">this</a> <a href="https://example.com/" target="_blank" style="color:red">that</a><img src="x" onerror="x()"></p><script>x()</script>""",
        "<p>See this <a href=\"https://example.com/\">that</a></p>")]
    [InlineData(
        """<tr><td style="width:4pt" colspan="50000">1</td><td align="right">2</td></tr>""",
        "<table><tbody><tr><td><p>1</p></td><td><p>2</p></td></tr></tbody></table>")]
    public async Task What_is_pasted_from_Word_or_a_page_keeps_its_structure_and_nothing_else(string html, string expected)
    {
        await using var tab = await OpenAsync("");
        await PasteAsync(tab, html);
        await Expect(tab[Source]).ToHaveValueAsync(expected);
        Assert.Equal(expected, (await SaveAsync(tab)).Body);
    }

    [Fact]
    public async Task An_empty_or_overlong_text_is_stopped_in_the_browser_with_the_focus_in_the_editor()
    {
        await using var tab = await OpenAsync("<p>a</p>");
        await tab.Page.GetByText("Body*").ClickAsync();
        await Expect(tab[Text]).ToBeFocusedAsync();
        await tab.PressAsync("Control+a");
        await tab.PressAsync("Delete");
        await tab.Button("Save").ClickAsync();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "The Body field is required." }).PressAsync("Enter");
        await Expect(tab[Text + "[aria-invalid=true]"]).ToBeFocusedAsync();

        await PasteAsync(tab, $"<p>{new string('a', 3000)}</p>");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["[data-valmsg-for=Body]"]).ToHaveTextAsync("This text is too long. With its formatting, it may have 3,000 characters.");
        await tab.Button("Reset").ClickAsync();
        await Expect(tab[Text]).ToHaveTextAsync("a");
        Assert.Equal("<p>a</p>", (await SaveAsync(tab)).Body);
    }

    [Fact]
    public async Task Each_row_of_a_repeater_has_its_own_editor_which_a_refresh_leaves_alone()
    {
        await using var tab = await OpenAsync("<p>a</p>", "&with=refresh");
        foreach (var (place, text) in ((string[])["one", "two", "three"]).Index())
        {
            await tab.Button("Add").PressAsync("Enter");
            await Expect(tab["[data-ui-row] " + Text].Nth(place)).ToBeFocusedAsync();
            await tab.Page.Keyboard.TypeAsync(text);
        }

        await tab.Button("Remove row 1 of Parts").PressAsync("Enter");
        await tab.RunAsync("addEventListener('ui-region:updated', () => window.isUpdated = true)");
        await tab["[name=Title]"].PressSequentiallyAsync("T");
        await tab[Text].Last.ClickAsync();
        await tab.UntilAsync("window.isUpdated");
        await tab.Page.Keyboard.TypeAsync("!");
        await Expect(tab[Text]).ToHaveTextAsync(["a", "two", "three!"]);
        await Expect(tab["textarea"].Last).ToHaveValueAsync("<p>three!</p>");
        await tab.AssertSoundAsync();

        const string Posted = "await (await fetch(note.action, { method: 'POST', body: new URLSearchParams(new FormData(note)) })).text()";
        var saved = JsonSerializer.Deserialize<Note>(await tab.ReadAsync<string>(Posted), JsonSerializerOptions.Web)!;
        Assert.Equal(["<p>two</p>", "<p>three!</p>"], saved.Parts.Select(part => part.Text));
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_it_is_a_textarea_and_a_page_without_the_field_loads_none_of_the_editor()
    {
        await using (var tab = await Tab.OpenAsync(Site.Url + "/notes", new() { Script = false }))
        {
            await Expect(tab["[role=toolbar]"]).ToBeHiddenAsync();
            await tab.Page.GetByRole(AriaRole.Textbox, new() { Name = "Body" }).FillAsync("<i onclick=x>a</i>");
            Assert.Equal("<i>a</i>", (await SaveAsync(tab)).Body);
        }

        await using var other = await Tab.OpenAsync(Site.Url + "/previews/ui-rich-text-view/default/frame");
        await other.GoAsync(Site.Url + "/dashboard");
        static bool IsEditor(string url) => url.EndsWith(".js", StringComparison.Ordinal) && url.Contains("rich", StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotContain(other.Requests, IsEditor);
        await other.GoAsync(Site.Url + "/notes");
        Assert.Single(other.Requests, IsEditor);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task It_keeps_the_lifecycle_contract(string browser)
    {
        static Task LeaveAndReturnAsync(IWindow window) => Lifecycle.LeaveAndReturnAsync(window, "#away", "#note");
        static async Task TypeAsync(IWindow window)
        {
            await window.UntilAsync($"document.querySelectorAll('{Text}').length === 1 && {One(Text)}.editor");
            var before = await window.ReadAsync<int>($"{One(Text)}.textContent.length");
            await window.ClickAsync(Text);
            await window.PressAsync("z");
            await window.UntilAsync($"{One(Source)}.value === '<p>{new string('z', before + 1)}</p>' && {One("[data-command=undo]")}.ariaDisabled === null");
        }

        Dictionary<string, Func<IWindow, Task>[]> changes = new()
        {
            ["turbo"] = [Lifecycle.MorphAsync, LeaveAndReturnAsync],
            ["htmx"] = [LeaveAndReturnAsync, window => Lifecycle.MoveAsync(window, "#stage", "main"), window => Lifecycle.DetachAndAttachAsync(window, "#stage")],
            ["region"] = [Lifecycle.UpdateAsync],
        };
        foreach (var (library, steps) in changes)
        {
            await using var window = await Browsers.OpenAsync(browser, $"{Site.Url}/notes?with={library}");
            await Lifecycle.AssertSurvivesAsync(window, TypeAsync, steps);
            await window.AssertCleanAsync();
        }
    }

    [Fact]
    [Trait(Levels.Level, Levels.All)]
    public async Task Orca_speaks_the_toolbar_its_states_and_the_text()
    {
        await using var orca = await ScreenReader.OpenAsync($"{Site.Url}/notes?stored={Uri.EscapeDataString("<p><strong>Hello</strong></p><h2>Terms</h2>")}");
        await orca.Page.EvaluateAsync("UiKit.checkWiring()");
        await orca.Page.Locator("[name=Title]").FocusAsync();
        await orca.HearAsync("Title", "entry");
        await orca.PressAsync("Tab", "Formatting: Body", "Bold", "toggle button pressed");
        await orca.PressAsync("Right", "Italic", "not pressed");
        await orca.PressAsync("Tab", "Body", "entry", "required");
        await orca.PressAsync("Down", "Terms");
        await orca.PressAsync("Up", "Hello");
    }

    private static async Task<Tab> OpenAsync(string stored, string query = "")
    {
        var tab = await Tab.OpenAsync($"{Site.Url}/notes?stored={Uri.EscapeDataString(stored)}{query}");
        await Expect(tab[Text]).ToBeVisibleAsync();
        return tab;
    }

    /// <summary>Firefox gives a made-up ClipboardEvent no data.</summary>
    private static async Task PasteAsync(Tab tab, string html)
    {
        await tab[Text].FocusAsync();
        await tab[Text].EvaluateAsync(
            """
            (text, html) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/html", html);
              text.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }));
            }
            """,
            html);
    }

    private static async Task<Note> SaveAsync(Tab tab)
    {
        await tab.Button("Save").ClickAsync();
        await Expect(tab["#note"]).ToHaveCountAsync(0);
        return JsonSerializer.Deserialize<Note>(await tab["pre"].InnerTextAsync(), JsonSerializerOptions.Web)!;
    }
}
