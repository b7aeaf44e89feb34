using System.Globalization;

namespace UiKit.Controls.Tests.Forms;

/// <summary>Single values that are easy to save wrongly. <see cref="GeneratedFormTests"/> has their siblings.</summary>
public class ValueTests
{
    [Theory]
    [InlineData("choices", "de-DE", "{'Amount':7.5,'Day':'2026-03-04'}")]
    [InlineData("choices", "th-TH", "{'Amount':7.5,'Day':'2026-03-04'}")]
    [InlineData("hidden", "en-US", "{'IsAdmin':false,'Access':3,'Version':'AQL/'}")]
    [InlineData("terms", "en-US", "{'Agreed':false,'IsAdmin':false}")]
    [InlineData("assorted", "en-US", @"{'Access':0,'Text':'a\nb','Query':'tea'}")]
    [InlineData("lines", "en-US", @"{'Visited':['a\nb','c']}")]
    [InlineData("locked", "en-US", "{'Visited':['pe','es']}")]
    public async Task A_form_that_is_not_changed_saves_what_it_was_given(string name, string culture, string saved)
    {
        await using var tab = await OpenTrialAsync(name, culture);
        Assert.Equal(saved, await tab.SaveAsync());
    }

    [Theory]
    [InlineData("Both", @"a\r\nb")]
    [InlineData("Return", @"a\rb")]
    [InlineData("Sign", "%!a%0Ab")]
    public async Task Options_that_differ_only_in_their_line_breaks_are_told_apart(string label, string saved)
    {
        await using var tab = await OpenTrialAsync("twins");
        await tab["select"].SelectOptionAsync(new SelectOptionValue { Label = label });
        Assert.Equal($"{{'Text':'{saved}'}}", await tab.SaveAsync());
    }

    [Fact]
    public async Task What_is_hidden_does_not_show_and_a_password_is_not_in_the_page()
    {
        var html = await GetAsync("/trial/hidden");
        Assert.Equal(["Pin password"], html.FindAll("input:not([type=hidden])").Select(input => $"{input.GetAttribute("name")} {input.GetAttribute("type")}"));
        Assert.DoesNotContain("hunter2", html.Html);
    }

    [Theory]
    [InlineData("formats", "en-US", "1234.50", "1,234.5")]
    [InlineData("formats", "de-DE", "1234,50", "1.234,5")]
    [InlineData("formats-that-round", "en-US", "0.125", "1.25")]
    public async Task Money_and_an_edit_format_show_where_they_lose_no_digit(string name, string culture, string price, string weight)
    {
        var html = await GetAsync($"/trial/{name}?culture={culture}");
        Assert.Equal((price, weight), (html.Find("[name=Price]").GetAttribute("value"), html.Find("[name=Weight]").GetAttribute("value")));
    }

    [Fact]
    public async Task Flags_can_all_be_off_though_no_member_is_named_for_that()
    {
        await using var tab = await OpenTrialAsync("rota");
        await tab["[name=Worked]:checked"].ClickAsync();
        Assert.Equal("{'Worked':0,'Wanted':0,'Refused':0}", await tab.SaveAsync());
    }

    [Fact]
    public async Task Flags_that_include_each_other_show_what_they_save_and_a_new_moment_has_the_servers_offset()
    {
        await using var tab = await OpenTrialAsync("assorted");
        await tab.Page.GetByLabel("Write").CheckAsync();
        await tab.Page.GetByLabel("Admin").CheckAsync();
        await Expect(tab.Page.GetByLabel("Read")).ToBeCheckedAsync();
        await tab["[name=Moment]"].FillAsync("2026-07-01T12:00");
        await tab["[name=q]"].FillAsync("jam");

        var moment = new DateTimeOffset(new DateTime(2026, 7, 1, 12, 0, 0)).ToString("yyyy-MM-ddTHH:mm:sszzz", CultureInfo.InvariantCulture);
        Assert.Equal($@"{{'Moment':'{moment}','Access':7,'Text':'a\nb','Query':'jam'}}", await tab.SaveAsync());
    }

    [Theory]
    [InlineData("Day", "0026-03-04", "#save", "Write the year in full.")]
    [InlineData("Day", "0026-03-04", "#unchecked", "Write the year in full.")]
    [InlineData("Moment", "0026-03-04T10:00", "#unchecked", "Write the year in full.")]
    [InlineData("Length", "90", "#save", "Write it like 1:30:00.")]
    public async Task What_would_be_read_as_something_else_is_refused_and_stays_as_typed(string name, string text, string button, string advice)
    {
        await using var tab = await OpenTrialAsync("assorted");
        await tab[$"[name={name}]"].FillAsync(text);
        Assert.EndsWith(advice, await tab.SaveAsync(button));
        await Expect(tab[$"[name={name}][aria-invalid]"]).ToHaveValueAsync(text);
    }

    [Theory]
    [InlineData("Day", "02302026")]
    [InlineData("Count", "5-")]
    [InlineData("Count", "2")]
    [InlineData("Text", "1")]
    [InlineData("Text", "")]
    public async Task What_the_browser_itself_would_refuse_gets_a_message(string name, string keys)
    {
        await using var tab = await OpenTrialAsync("native", settings: new() { Locale = "en-US" });
        await tab[$"[name={name}]"].ClearAsync();
        await tab[$"[name={name}]"].PressSequentiallyAsync(keys);
        Assert.Contains(name, await tab.SaveAsync());
        await tab.ClickAsync(Summary + " a");
        await Expect(tab[$"[name={name}][aria-invalid]"]).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("locked", "document.querySelector('[value=es]').click()", "{'Visited':['pe']}")]
    [InlineData("locked", "document.querySelector('fieldset').disabled = true", "{'Visited':['pe','es']}")]
    [InlineData("locked", "Object.assign(document.querySelector('[value=pe]'), { disabled: false }).click()", "{'Visited':['es']}")]
    [InlineData("terms", "Object.assign(document.querySelector('[type=checkbox]'), { disabled: false }).click()", "{'Agreed':true,'IsAdmin':false}")]
    public async Task What_is_disabled_saves_what_it_shows_whatever_a_script_did(string name, string script, string saved)
    {
        await using var tab = await OpenTrialAsync(name);
        await tab.RunAsync(script);
        Assert.Equal(saved, await tab.SaveAsync());
    }

    [Fact]
    public async Task A_checked_box_that_a_script_enables_can_be_unchecked()
    {
        await using var tab = await OpenAsync("/signup");
        await tab["[name=Email]"].FillAsync("a@b");
        await tab["[type=checkbox][name=Locked]"].EvaluateAsync("box => box.disabled = false");
        await tab["[type=checkbox][name=Locked]"].UncheckAsync();
        Assert.Contains("\"Locked\":false", await tab.SaveAsync());
    }

    [Fact]
    public async Task An_apps_own_field_gets_the_label_hint_error_rules_and_round_trip()
    {
        await using var tab = await OpenTrialAsync("stars", "de-DE");
        await Expect(tab.Page.GetByRole(AriaRole.Radiogroup, new() { Name = "Stars" })).ToBeVisibleAsync();
        await Expect(tab["[name=Stars]:checked"]).ToHaveAccessibleDescriptionAsync("One to five.");
        await tab.RunAsync($"{One(":checked")}.checked = false");
        Assert.Equal("The Stars field is required.", await tab.SaveAsync());
        await tab.AssertSoundAsync();

        await tab["[data-slot=star]"].Nth(3).ClickAsync();
        await Expect(tab["[aria-invalid]"]).ToHaveCountAsync(0);
        await tab.SaveAsync("#again");
        Assert.Equal("{'Stars':4}", await tab.SaveAsync());

        var refused = await SendAsync("/trial/stars", "Stars=9");
        Assert.Equal("The field Stars must be between 1 and 5.", new RenderedHtml(refused.Body).Find("[data-valmsg-for=Stars]").TextContent);
    }
}
