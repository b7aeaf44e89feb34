using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Fields that follow others, and the file field.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class LiveFieldTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_field_shows_and_is_checked_only_while_its_condition_holds(string browser)
    {
        static string Shows(string name) => $"{One($"[name$={name}]:not([type=hidden])")}.checkVisibility()";
        await using var page = await BoardWindow.OpenAsync(browser, "/parcel");
        await page.UntilAsync($"!{Shows("Phone")}", $"!{Shows("Gift")}", $"!{Shows("Bows")}", $"!{Shows("Wrapping")}");
        await page.SetAsync("[name=Shipping]", "2");
        await page.UntilAsync(Shows("Street"), $"!{Shows("Gate")}");
        await page.TypeAsync("[name$=Street]", "Main");
        await page.UntilAsync(Shows("Gate"));
        await page.SetAsync("[name=Shipping]", "1");
        await page.UntilAsync($"!{Shows("Street")}", $"!{Shows("Gate")}");
        await page.ClickAsync("[name=Gift]");
        await page.UntilAsync(Shows("Phone"), Shows("Bows"));
        await page.SetAsync("[name=Bows]", "many");
        await page.ClickAsync("#save");
        await page.UntilAsync($"{Count(Summary + " li")} === 2");

        await page.SetAsync("[name=Phone]", "far too long");
        await page.SetAsync("[name=Shipping]", "0");
        await page.UntilAsync($"!{Shows("Phone")}", $"!{Shows("Bows")}", $"!{One(Summary)}");

        await page.ClickAsync("[name=Packets] > button");
        await page.UntilAsync($"{Count("[data-ui-row]")} === 2");
        await page.ClickAsync("li + li [name$=Fragile]");
        await page.UntilAsync($"!{Shows("Wrapping")}", $"{One("li + li [name$=Wrapping]")}.checkVisibility()");
        await page.TypeAsync("li + li [name$=Wrapping]", "foam");
        page.MayLoad = true;
        Assert.Equal("Standard||True|1||1.5,foam", await page.Window.SaveAsync());
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_refresh_brings_choices_and_totals_saves_nothing_shows_no_error_and_keeps_what_is_typed_meanwhile(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser);
        await page.OpenDialogAsync("#parcel");
        await page.UntilAsync(One("[data-ui=ui-drawer][data-ui-layer]"));
        await page.SetAsync("[name=Sender]", "");
        await page.SetAsync("[name$=Weight]", "heavy");
        await page.UntilAsync($"{TextOf("#total")} === 'Total 0'");
        var slow = page.Board.HoldNext();
        await page.SetAsync("[name=Country]", "pe");
        await slow.Reached;
        await page.TypeAsync("[name=Sender]", "Bo");
        slow.Open();
        await page.UntilAsync($"{ValueOf("[role=combobox]")} === 'Lima'", $"{ValueOf("[name=Sender]")} === 'Bo'", HasFocus("[name=Sender]"));
        await page.UntilAsync($"{ValueOf("[name$=Weight]")} === 'heavy'", $"!{One(Summary + ", [aria-invalid]")}");

        // A row that is added while a response is on its way stays, and so does the one that moves up.
        slow = page.Board.HoldNext();
        await page.SetAsync("[name=Country]", "es");
        await slow.Reached;
        await page.UseAsync("[name=Packets] > button");
        await page.PressAsync("4");
        slow.Open();
        await page.UseAsync("[data-ui-row] > button");
        await page.UntilAsync($"{TextOf("#total")} === 'Total 4'", $"{ValueOf("[role=combobox]")} === 'Madrid'", $"{Count("[data-ui-row]")} === 1", HasFocus("[name$=Weight]"));
        await page.AnnouncesAsync("Total 4");
        Assert.Empty(page.Board.Saves);

        await page.UseAsync("#save");
        await page.UntilAsync($"{TextOf("#saved")} === 'Standard||False|1|Madrid|4'");
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_refresh_leaves_the_errors_that_are_showing_and_never_runs_an_action_that_has_not_opted_in(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "/parcel");
        page.MayFail = true;
        await page.SetAsync("[name=Sender]", "");
        await page.ClickAsync("#save");
        await page.SetAsync("[name=Country]", "pe");
        await page.UntilAsync($"{ValueOf("[name=City]")} === 'Lima'", $"{Count(Summary + " li")} === 1", One("[name=Sender][aria-invalid]"));

        page.MayLoad = true;
        await page.Window.GoAsync(await UrlOfAsync($"{page.Board.Path}/parcel?careless"));
        await page.Window.RunAsync("console.error = text => window.logged = text");
        await page.SetAsync("[name=Country]", "pe");
        await page.UntilAsync(One(Notice), "window.logged.includes('[UiRefresh]')");
        Assert.Empty(page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task Files_are_listed_previewed_removed_and_held_to_their_limits_before_they_are_sent(string browser)
    {
        static string Lists(string items) => $"[...document.querySelectorAll('[data-ui-permanent] > li')].map(item => item.querySelector('bdi').textContent + ' ' + item.querySelector('p').textContent).join('|') === '{items}'";
        await using var page = await BoardWindow.OpenAsync(browser, "/1");
        await page.DropAsync("<a>.txt:text/plain:2048", "b.exe:application/x-msdownload:1");
        await page.UntilAsync(Lists("<a>.txt 2 kB|b.exe Choose a file of this type: TXT, Image."));
        await page.ClickAsync("#save");
        await page.UntilAsync($"{TextOf(Summary + " li")} === 'Choose a file of this type: TXT, Image.'");
        await page.UseAsync("[aria-label=\"Remove b.exe\"]");
        await page.UntilAsync(HasFocus("[type=file]"), $"!{One(Summary)}");

        await page.DropAsync("c.txt:text/plain:3000001", "d.txt:text/plain:1");
        await page.UntilAsync(Lists("<a>.txt 2 kB|c.txt Choose a file of at most 3 MB.|d.txt Choose no more files than 2."));
        for (var left = 3; left > 0; left--) await page.UseAsync("[data-ui-permanent] > li button");

        // Each is within its own limit, and together they are past the action's.
        await page.TypeAsync("[name=Name]", "Typed");
        await page.DropAsync("e.txt:text/plain:2500000", "f.txt:text/plain:2400000");
        await page.ClickAsync("#save");
        await page.UntilAsync($"{TextOf(Summary + " li")} === 'This is more than the server takes at once, which is 4 MB.'");
        Assert.Empty(page.Board.Requests);

        await page.UseAsync("[aria-label=\"Remove e.txt\"]");
        await page.DropAsync("g.png:image/png:0");
        await page.UntilAsync(One("li + li canvas"));
        page.MayLoad = true;
        await page.Window.LeaveByAsync(() => page.UseAsync("#save"));
        Assert.Equal(["1 Typed f.txt,g.png"], page.Board.Saves);
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_button_that_sends_files_to_a_roomier_action_is_not_held_to_the_forms_own(string browser)
    {
        await using var page = await BoardWindow.OpenAsync(browser, "/1?import");
        await page.DropAsync("a.txt:text/plain:2500000", "b.txt:text/plain:2500000");
        page.MayLoad = true;
        await page.Window.LeaveByAsync(() => page.UseAsync("#import"));
        Assert.Equal(["import a.txt,b.txt"], page.Board.Saves);
    }
}
