namespace UiKit.Controls.Tests.Forms;

/// <summary>A failed post shows in the form that sent it and in no other, and its errors are never lost.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class IdentityTests
{
    [Theory]
    [InlineData("by-route")]
    [InlineData("by-order")]
    public async Task Of_two_forms_that_are_alike_only_the_sender_shows_the_post(string place)
    {
        await using var tab = await OpenAsync("/place/" + place);
        await SendAsync(tab, tab["[name=Text]"].Last);
        Assert.Equal(["", "typed"], await tab["[name=Text]"].EvaluateAllAsync<string[]>("all => all.map(input => input.value)"));
        await Expect(tab[Summary]).ToHaveCountAsync(1);
        await Expect(tab["[aria-invalid]"]).ToHaveValueAsync("typed");
    }

    [Fact]
    public async Task A_post_from_another_view_shows_in_the_form_that_leads_to_the_same_action()
    {
        await using var tab = await OpenAsync("/place/Elsewhere");
        await SendAsync(tab, tab["[name=Text]"]);
        Assert.Equal("No.", await tab.OutcomeAsync());
        await Expect(tab["[aria-invalid]"]).ToHaveValueAsync("typed");
    }

    [Fact]
    public async Task Errors_that_belong_to_no_form_of_the_response_are_still_shown()
    {
        await using var tab = await OpenAsync("/place/Show");
        await SendAsync(tab, tab["[name=Text]"]);
        await Expect(tab["main " + Summary]).ToBeFocusedAsync();
        Assert.Equal("No.", await tab.OutcomeAsync());
        await Expect(tab["[name=Text]"]).ToHaveValueAsync("");
    }

    [Fact]
    public async Task A_form_in_a_dialog_comes_back_open_if_it_failed()
    {
        await using var tab = await OpenAsync("/place/modal");
        await tab.Button("Edit").ClickAsync();
        await SendAsync(tab, tab["[name=Text]"]);
        await Expect(tab[":modal " + Summary]).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("in-modal")]
    [InlineData("in-drawer")]
    [InlineData("in-popover")]
    public async Task The_summarys_link_opens_the_layer_that_a_field_is_in(string trial)
    {
        await using var tab = await OpenTrialAsync(trial);
        Assert.Equal("The Text field is required.", await tab.SaveAsync());
        await tab.ClickAsync(Summary + " a");
        await Expect(tab[":is(:modal, :popover-open) [name=Text]"]).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_form_checks_the_controls_that_the_browser_would_send_with_it()
    {
        await using var tab = await OpenTrialAsync("owners");
        Assert.Equal("The Second field is required. | The Outside field is required.", await tab.SaveAsync());
        await tab["#two"].FillAsync("b");
        await tab["#outside"].FillAsync("c");
        Assert.Equal("{'Text':'c','Visited':['a','b']}", await tab.SaveAsync());
    }

    private static async Task SendAsync(Tab tab, ILocator input)
    {
        await input.FillAsync("typed");
        await tab.LeaveByAsync(() => input.PressAsync("Enter"));
    }
}
