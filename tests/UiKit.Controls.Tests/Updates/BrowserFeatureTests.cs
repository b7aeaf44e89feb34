using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Updates;

/// <summary>What only Chromium's driver can do or see.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class BrowserFeatureTests
{
    private readonly Board _board = new();

    [Fact]
    public async Task Without_JavaScript_everything_is_a_plain_link_or_post_and_the_list_is_as_it_was_left()
    {
        await using var tab = await OpenAsync($"{_board.Path}?sort=-name&size=50&page=1", new() { Script = false });
        await tab["[name=q]"].FillAsync("3");
        await tab["[name=q]"].PressAsync("Enter");
        await tab.Page.WaitForURLAsync("**/*?q=3&sort=-name&size=50");
        await tab.ClickAsync("tbody th a");
        await tab["[name=Name]"].FillAsync("taken");
        await tab.ClickAsync("#save");
        await Expect(tab[Summary]).ToContainTextAsync("Taken.");
        await Expect(tab["[type=file]"]).ToHaveCSSAsync("opacity", "1");
        await tab.ClickAsync("#cancel");
        await tab.Page.WaitForURLAsync("**/*?q=3&sort=-name&size=50");

        await tab["[name=ids]"].First.CheckAsync();
        await tab.ClickAsync("#delete");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("<b>1</b> deleted.");
        await Expect(tab["tbody th"].First).ToHaveTextAsync("Card 38");
        await tab.ClickAsync("#parcel");
        await Expect(tab["[name=Phone]"]).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_file_that_a_link_or_a_post_returns_is_downloaded()
    {
        await using var tab = await OpenAsync($"{_board.Path}?answer=file");
        Assert.Equal("cards.csv", (await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync("#export"))).SuggestedFilename);
        Assert.Equal("né.txt", (await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync("#send"))).SuggestedFilename);
        Assert.Single(_board.Saves);
    }

    [Fact]
    public async Task The_picker_adds_to_the_list_and_a_dialog_its_question_and_a_failure_are_sound()
    {
        await using var tab = await OpenAsync(_board.Path);
        await tab.ClickAsync("tbody th a");
        await Expect(tab["#card [name=Name]"]).ToBeFocusedAsync();
        await tab.SettleAsync();
        foreach (var name in (string[])["a.txt", "b.exe"])
        {
            var picker = await tab.Page.RunAndWaitForFileChooserAsync(() => tab.ClickAsync("[type=file]"));
            await picker.SetFilesAsync(new FilePayload { Name = name, MimeType = "text/plain", Buffer = [1] });
        }

        await Expect(tab["li bdi"]).ToHaveTextAsync(["a.txt", "b.exe"]);
        await tab.AssertSoundAsync();
        await tab.Button("Remove b.exe").ClickAsync();
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.ClickAsync("#save");
        await Expect(tab[BoardWindow.Notice]).ToContainTextAsync("could not be reached");
        await tab.Page.Context.SetOfflineAsync(false);
        await tab.TakeErrorsAsync("ERR_INTERNET_DISCONNECTED");
        await tab.AssertSoundAsync();
        await tab.Page.Mouse.ClickAsync(5, 500);
        await Expect(tab.Button("Keep editing")).ToBeFocusedAsync();
        await tab.AssertSoundAsync();
    }

    [Fact]
    public async Task The_morph_is_fetched_on_first_use_and_a_page_that_does_not_update_fetches_nothing()
    {
        await using var tab = await OpenAsync("/screen/life");
        int Count(string part) => tab.Requests.Count(url => url.Contains(part, StringComparison.Ordinal));
        Assert.Equal((0, 0), (Count("ui-updates"), Count(".module.js")));
        await tab.GoAsync(await UrlOfAsync(_board.Path));
        Assert.Equal((1, 0), (Count("ui-updates"), Count(".module.js")));
        await tab.ClickAsync("[rel=next]");
        await Expect(tab["tbody th"].First).ToHaveTextAsync("Card 06");
        Assert.Equal(1, Count(".module.js"));
    }
}
