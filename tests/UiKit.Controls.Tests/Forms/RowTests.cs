using System.Text.RegularExpressions;

namespace UiKit.Controls.Tests.Forms;

/// <summary>A repeater's rows keep their own values and errors.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class RowTests
{
    private const string Add = "[name=Lines] > button";

    private static string Row(int number) => $"[name=Lines] > ol > li:nth-child({number})";

    [Fact]
    public async Task A_row_carries_what_it_does_not_show_but_never_what_may_not_be_bound()
    {
        await using var tab = await OpenTrialAsync("stored");
        Assert.DoesNotContain("secret", await tab.Page.ContentAsync());
        await tab.ClickAsync(Row(2) + " > button");
        await tab.ClickAsync(Add);
        await tab.Page.Keyboard.TypeAsync("new");
        await tab.SaveAsync("#again");
        Assert.Equal("{'Lines':[{'Id':7,'Author':'Ada','Name':'a'},{'Id':0,'Name':'new'}]}", await tab.SaveAsync());
    }

    [Fact]
    public async Task A_carried_value_that_was_tampered_with_is_refused_however_often_it_is_sent()
    {
        await using var tab = await OpenTrialAsync("stored");
        await tab["[data-ui-marker^=sealed]"].First.EvaluateAsync("input => input.dataset.uiMarker = input.dataset.uiMarker.replace('|Cf', '|Cg')");
        await tab[Row(1) + " [name$=Name]"].FillAsync("typed");
        Assert.StartsWith("This form is out of date.", await tab.SaveAsync());
        await Expect(tab[Row(1) + " [name$=Name]"]).ToHaveValueAsync("typed");
        await tab.LeaveByAsync(() => tab.ClickAsync("#save"));
        Assert.StartsWith("This form is out of date.", await tab.OutcomeAsync());
    }

    [Fact]
    public async Task Each_new_row_has_a_guid_of_its_own()
    {
        await using var tab = await OpenTrialAsync("keyed");
        await tab.ClickAsync(Add);
        await tab.ClickAsync(Add);
        var ids = Regex.Matches(await tab.SaveAsync(), "'Id':'(.+?)'").Select(match => Guid.Parse(match.Groups[1].Value));
        Assert.Equal(2, ids.Except([Guid.Empty]).Count());
    }

    [Fact]
    public async Task An_error_by_position_is_on_the_row_that_has_it_after_another_is_removed()
    {
        await using var tab = await OpenTrialAsync("checked");
        await tab.ClickAsync(Row(1) + " > button");
        Assert.Equal("Lines, row 2: Not c.", await tab.SaveAsync());
        await Expect(tab["[aria-invalid]"]).ToHaveValueAsync("c");
    }

    [Fact]
    public async Task Text_stays_as_typed_on_its_row_when_the_handler_drops_another()
    {
        await using var tab = await OpenTrialAsync("counted");
        await tab[Row(2) + " [name$=Count]"].FillAsync("1.5");
        Assert.Equal("The value '1.5' is not valid for Count.", await tab.SaveAsync("#unchecked"));
        Assert.Equal(["b", "1.5"], await tab["li input[type=text]"].EvaluateAllAsync<string[]>("all => all.map(input => input.value)"));
        await tab["[aria-invalid]"].FillAsync("2");
        Assert.Equal("{'Lines':[{'Name':'b','Count':2}]}", await tab.SaveAsync());
    }

    [Fact]
    public async Task A_dictionary_is_edited_by_key_and_value_and_a_key_given_twice_is_refused()
    {
        await using var tab = await OpenTrialAsync("settings");
        await tab.ClickAsync(Add);
        await tab.Page.Keyboard.TypeAsync("colour");
        await tab[Row(3) + " [name$=Value]"].FillAsync("blue");
        Assert.Equal("Lines, row 3: Another row has this key. Change one of them.", await tab.SaveAsync());
        await tab["[aria-invalid]"].FillAsync("tint");
        Assert.Equal("{'Lines':{'a.b[0]':'1','colour':'red','tint':'blue'}}", await tab.SaveAsync());
    }

    [Fact]
    public async Task A_list_that_starts_read_only_is_replaced_and_one_that_mvc_cannot_fill_is_refused()
    {
        await using var tab = await OpenTrialAsync("read-only");
        Assert.Equal("{'Choices':[2],'Lines':[{'Id':7,'Km':1.5}],'Numbers':[3],'Pairs':{'a':1}}", await tab.SaveAsync());

        await tab.GoAsync(await UrlOfAsync("/trial/unfillable"));
        Assert.Matches("its ImmutableList. Make it a List. .* its Queue. Make it a List.$", await tab.SaveAsync());
        Assert.EndsWith("Make it a class or a record.", (await SendAsync("/trial/structs", null)).Body);
    }

    [Fact]
    public async Task A_file_stays_with_its_row()
    {
        await using var tab = await OpenTrialAsync("files");
        await tab.ClickAsync(Add);
        await tab[Row(3) + " [type=file]"].SetInputFilesAsync(new FilePayload { Name = "new.txt", MimeType = "text/plain", Buffer = [1] });
        await tab.ClickAsync(Row(1) + " > button");
        Assert.Equal("{'Lines':[{'Name':'b'},{'FileName':'new.txt'}]}", await tab.SaveAsync());
    }

    [Fact]
    public async Task A_model_that_holds_itself_grows_to_any_depth_that_mvc_binds()
    {
        await using var tab = await OpenTrialAsync("outline");
        foreach (var name in (string[])["a", "b", "c"])
        {
            await tab.Button("Add").First.ClickAsync();
            await tab.Page.Keyboard.TypeAsync(name);
            await tab.SettleAsync();
        }

        Assert.Equal(
            "{'Name':'root','Lines':[{'Name':'child','Lines':[{'Name':'a','Lines':[{'Name':'b','Lines':[{'Name':'c','Lines':[]}]}]}]}]}",
            await tab.SaveAsync());
    }

    [Fact]
    public async Task Markers_do_not_grow_with_the_rows_and_a_form_past_the_limit_is_stopped_in_the_page()
    {
        // With the token and two values of markers, 255 rows of four fields are the most that 1,024 values hold.
        await using var tab = await OpenAsync("/trial/wide?rows=255&culture=de-DE");
        Assert.Equal(2, await tab["[name=__Ui], [name=__Invariant]"].CountAsync());
        await tab.ClickAsync(Add);
        await tab.Page.Keyboard.TypeAsync("One too many");
        Assert.StartsWith("This form holds more than can be sent at once.", await tab.SaveAsync());

        await tab.ClickAsync(Row(1) + " > button");
        var saved = await tab.SaveAsync();
        Assert.Equal(255, Regex.Count(saved, "'Price':1.5,'Day':'2026-01-02'"));
        Assert.Contains("One too many", saved);
    }

    [Fact]
    public async Task Checking_a_row_asks_no_more_of_the_page_among_many_rows_than_among_few()
    {
        async Task<double> StepsForEachAsync(int rows)
        {
            await using var tab = await OpenAsync($"/trial/wide?rows={rows}");
            return await tab.ReadAsync<double>($$"""
                (() => {
                  let steps = 0;
                  const count = (owner, name) => {
                    const { get } = Object.getOwnPropertyDescriptor(owner, name);
                    Object.defineProperty(owner, name, { get() { steps++; return get.call(this); } });
                  };
                  count(HTMLInputElement.prototype, 'name');
                  const { querySelectorAll } = Element.prototype;
                  Element.prototype.querySelectorAll = function (selector) {
                    const found = querySelectorAll.call(this, selector);
                    steps += found.length + (this.localName === 'form' ? {{rows}} : 1);
                    return found;
                  };
                  for (const input of document.querySelectorAll('[name$=Name]')) input.value = '';
                  document.querySelector('#save').click();
                  return steps / {{Count(Summary + " li")}};
                })()
                """);
        }

        var few = await StepsForEachAsync(10);
        Assert.InRange(await StepsForEachAsync(100), few / 2, few * 1.2);
    }

    [Fact]
    public async Task Errors_and_buttons_name_their_rows_and_a_removal_is_announced()
    {
        await using var tab = await OpenTrialAsync("wide");
        for (var row = 0; row < 3; row++) await tab.ClickAsync(Add);
        var errors = string.Join(" | ", Enumerable.Range(1, 3).Select(row => $"Lines, row {row}: The Name field is required."));
        Assert.Equal(errors, await tab.SaveAsync());

        await tab.Button("Remove row 2 of Lines").ClickAsync();
        await Expect(tab["[data-ui=ui-repeater] > [role=status]"]).ToHaveTextAsync("Row 2 removed");
        await Expect(tab.Button("Remove row 3 of Lines")).ToHaveCountAsync(0);
        await Expect(tab.Page.GetByRole(AriaRole.Group, new() { Name = "Lines, row 2" }).GetByLabel("Name")).ToBeFocusedAsync();
    }
}
