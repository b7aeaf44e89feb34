using System.Text.Json;

namespace UiKit.BrowserTests.Components;

[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class PreviewAccessibilityTests
{
    /// <summary>Every preview of the kit, and the matrix of each component that has variants.</summary>
    public static TheoryData<string> Frames
    {
        get
        {
            static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);
            var names = UiTester.PreviewNames(typeof(PreviewOptions).Assembly).Select(name => name.Split('.')).ToList();
            var matrices = names.Select(name => name[0]).Distinct().Except(["Card", "Greeter", "Toast"]).Select(component => new[] { component, "AllVariants" });
            return [.. names.Concat(matrices).Select(name => $"/previews/ui-{Kebab(name[0])}/{Kebab(name[1])}/frame")];
        }
    }

    [Theory]
    [MemberData(nameof(Frames))]
    public async Task A_preview_is_sound_in_light_and_in_dark_right_to_left_at_360_px(string path)
    {
        await using var tab = await OpenAsync(path);
        await Expect(tab["[data-ui]"].First).ToBeAttachedAsync();
        await tab.AssertSoundAsync();
        await tab.Page.SetViewportSizeAsync(360, 800);
        await tab.Page.GotoAsync(tab.Page.Url + "?_theme=dark&_dir=rtl");
        await tab.SettleAsync();
        if (await tab["[aria-haspopup=dialog]"].CountAsync() > 0) await tab["[aria-haspopup=dialog]"].First.ClickAsync();
        await tab.AssertSoundAsync();
    }

    [Theory]
    [MemberData(nameof(Frames))]
    public async Task A_preview_loses_nothing_in_forced_colours_or_on_paper(string path)
    {
        await using var tab = await OpenAsync(path + "?_theme=dark");
        await Expect(tab["[data-ui]"].First).ToBeAttachedAsync();
        if (await tab["dialog:modal"].CountAsync() == 0 && await tab["[aria-haspopup=dialog]"].CountAsync() > 0) await tab.ClickAsync("[aria-haspopup=dialog]");
        await Legibility.AssertAsync(tab);
    }
}
