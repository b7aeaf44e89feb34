namespace UiKit.Controls.Tests.Screens;

/// <summary>The app checks the token of every post, so each of these also shows that one was sent.</summary>
public class PostingTests
{
    [Theory]
    [InlineData("all", "menu", true)]
    [InlineData("in-form", "in-kit", true)]
    [InlineData("in-form", "in-plain", true)]
    [InlineData("in-form", "in-kit", false)]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task An_item_and_a_confirm_post_only_their_own_form_even_inside_another(string screen, string menu, bool script)
    {
        await using var tab = await OpenAsync("/screen/" + screen, new() { Script = script });
        await tab.ClickAsync($"#{menu} > button");
        await tab[$"#{menu}"].GetByText("Archive").ClickAsync();
        await Expect(tab["#saved"]).ToHaveTextAsync("7");

        await tab.Page.GoBackAsync();
        await tab.ClickAsync($"#{menu} > button");
        await tab[$"#{menu} [role=menuitem]"].Last.ClickAsync();
        await Expect(tab[":modal h2"]).ToHaveTextAsync("Delete <b>it</b>?");
        await tab[":modal [type=submit]"].ClickAsync();
        await Expect(tab["#saved"]).ToHaveTextAsync("8");
    }

    [Fact]
    public async Task Enter_in_a_field_never_accepts_a_confirmation()
    {
        await using var tab = await OpenAsync("/screen/in-form");
        await tab.Page.GetByLabel("Reason").FillAsync("Done");
        await tab.PressAsync("Enter");
        await tab["[name=id]"].PressAsync("Enter");
        await Expect(tab["#saved"]).ToHaveTextAsync("mine id=mine");
        Assert.DoesNotContain(tab.Requests, request => request.EndsWith("/guarded", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_confirm_sends_the_form_that_it_names_once_that_is_valid()
    {
        await using var tab = await OpenAsync("/screen/in-form");
        await ConfirmAsync(tab, "#guarded [aria-haspopup]");
        await Expect(tab["#guarded [data-ui=ui-error-summary]"]).ToBeFocusedAsync();
        await tab.Page.GetByLabel("Reason").FillAsync("Done");
        await ConfirmAsync(tab, "#guarded [aria-haspopup]");
        await Expect(tab["#saved"]).ToHaveTextAsync("guarded reason=Done");

        await tab.GoAsync(await UrlOfAsync("/screen/all"));
        await tab.Page.GetByLabel("Select all rows").CheckAsync();
        await ConfirmAsync(tab, "#table [aria-haspopup]");
        await Expect(tab["#saved"]).ToHaveTextAsync("drop ids=1,2,3");
    }

    [Fact]
    public async Task An_invalid_field_is_revealed_in_its_tab_and_section()
    {
        await using var tab = await OpenAsync("/screen/form-in-tabs");
        await tab.Button("Save").ClickAsync();
        await tab.ClickAsync("[data-ui=ui-error-summary] a");
        await Expect(tab["[name=code]"]).ToBeFocusedAsync();
    }

    private static async Task ConfirmAsync(Tab tab, string trigger)
    {
        await tab.ClickAsync(trigger);
        await tab.ClickAsync(":modal button[type=submit]");
    }
}
