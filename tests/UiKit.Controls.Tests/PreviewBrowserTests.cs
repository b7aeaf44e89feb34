using System.Reflection;
using System.Text.Json;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UiKit.Controls.Tests;

[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class PreviewBrowserTests
{
    private const string Opener = ":is([popovertarget], [command=show-modal]):visible";

    [Theory]
    [MemberData(nameof(PreviewTests.Controls), MemberType = typeof(PreviewTests))]
    public async Task A_preview_is_sound_in_light_in_dark_right_to_left_at_360_px_in_forced_colours_and_on_paper(string control)
    {
        var tag = typeof(Form).Assembly.GetType("UiKit.Controls." + control)!.GetCustomAttribute<HtmlTargetElementAttribute>()!.Tag;
        foreach (var name in PreviewTests.Names.Select(name => name.Split('.')).Where(name => name[0] == control))
        {
            await using var tab = await OpenAsync($"/previews/{tag}/{JsonNamingPolicy.KebabCaseLower.ConvertName(name[1])}/frame");
            await Expect(tab[$"[data-ui={tag}]"].First).ToBeAttachedAsync();
            await tab.AssertSoundAsync();

            await tab.Page.SetViewportSizeAsync(360, 800);
            await tab.GoAsync(tab.Page.Url + "?_theme=dark&_dir=rtl");
            if (await tab[Opener].CountAsync() > 0) await tab[Opener].First.PressAsync("Enter");
            if (tag == "ui-tooltip") await tab.PressAsync("Tab");
            await tab.AssertSoundAsync();
            await BrowserTests.Legibility.AssertAsync(tab);
        }
    }

    [Fact]
    public async Task A_table_keeps_its_rows_in_a_low_window_such_as_the_gallerys_frame()
    {
        await using var tab = await OpenAsync("/previews/ui-table/default/frame");
        await tab.Page.SetViewportSizeAsync(800, 110);
        Assert.True(await tab["[data-slot=scroller]"].EvaluateAsync<bool>("box => box.scrollHeight === box.clientHeight"));
    }
}
