using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>A form whose handler only shows it again.</summary>
public class RefreshTests
{
    private static readonly string Browser = Browsers.Names[0];

    [Fact]
    public async Task A_value_that_the_new_choices_lack_is_cleared_with_what_depends_on_it_and_one_that_was_never_offered_stays()
    {
        await using var page = await BoardWindow.OpenAsync(Browser, "/booking");
        await page.SetAsync("[name=Country]", "es");
        await page.UntilAsync($"{ValueOf("[name=City]")} === ''", One("[value=Anywhere]"), $"!{One("[value^=Centre], [value=Lima]")}");
        await page.IdleAsync();

        await page.UseAsync("[name=Stops] > button");
        await page.UntilAsync($"{TextOf("[data-ui-row] select")} === 'Madrid'");
        await page.UseAsync("[data-ui-row] > button");
        await page.SetAsync("[name=ArrivalDate]", "2027-01-31");
        await page.UseAsync("#save");
        await Patience.UntilAsync(() => !page.Board.Saves.IsEmpty, () => "Nothing was saved.");
        Assert.Equal(["||retired|2027-01-31|0||"], page.Board.Saves);
    }

    [Fact]
    public async Task An_untouched_date_and_a_third_decimal_are_refused_and_line_breaks_and_a_files_name_arrive_as_entered()
    {
        var board = new App.Board();
        await using var tab = await App.FormsSite.OpenAsync(board.Path + "/booking");
        await Expect(tab.Page.GetByLabel("Arrival date")).ToHaveValueAsync("");
        await tab["#save"].PressAsync("Enter");
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["The Arrival date field is required."]);

        await tab["[name=ArrivalDate]"].FillAsync("2027-01-31");
        await tab.Page.GetByLabel("Nightly VAT rate").FillAsync("19.999");
        await tab["[name=Notes]"].PressSequentiallyAsync("a\nb\nc");
        await tab["[type=file]"].SetInputFilesAsync(new FilePayload { Name = "5\" photo.png", MimeType = "image/png", Buffer = [1] });
        await tab["#save"].PressAsync("Enter");
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["The value '19.999' is not valid for Nightly VAT rate. Decimal places allowed: 2."]);

        await tab["[name=NightlyVATRate]"].FillAsync("19.990");
        await tab["#save"].PressAsync("Enter");
        await Patience.UntilAsync(() => !board.Saves.IsEmpty, () => "Nothing was saved.");
        Assert.Equal(["Lima|Centre of Lima|retired|2027-01-31|19.990|a\nb\nc|5\" photo.png"], board.Saves);
    }

    [Fact]
    public async Task A_refresh_renews_an_expired_token_and_gives_the_real_cause_of_a_failure_through_an_error_page()
    {
        await using var page = await BoardWindow.OpenAsync(Browser, "/booking?errorPage");
        page.MayFail = true;
        await page.Window.RunAsync($"{One("[name=__RequestVerificationToken]")}.value = 'old'");
        await page.SetAsync("[name=Country]", "es");
        await page.UntilAsync(One("[value=Anywhere]"), $"!{One(Notice)}");
        await page.IdleAsync();

        page.Board.MeddleOnce((http, next) =>
        {
            http.Request.Path = "/deleted";
            return next();
        });
        await page.SetAsync("[name=Country]", "pe");
        await page.UntilAsync($"{TextOf(Notice)}?.includes('no longer exists')");
        await page.ClickAsync("[data-slot=retry]");
        await page.UntilAsync(One("[value=Cusco]"), $"!{One(Notice)}");
    }
}
