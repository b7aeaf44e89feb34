using System.Text.RegularExpressions;

namespace UiKit.BrowserTests.Styles;

public class TokenTests
{
    private static readonly string[] Families = ["primary", "secondary", "neutral", "info", "success", "warning", "danger"];

    /// <summary>Every colour of the brand is a green, so any other that is left was not a token.</summary>
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_few_variables_rebrand_every_part_light_and_dark(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("Kit/everything"));
        await window.LevelAsync();
        var brand = string.Concat(Families.Select(family => $"--color-ui-{family}: #060;"));
        await window.AddCssAsync($":root {{ {brand} --radius-ui: 0px }} html main {{ color: black }}");
        foreach (var theme in (string[])["light", "dark"])
        {
            await window.RunAsync($"document.documentElement.className = '{theme}'");
            var strays = await window.ReadAsync<string[]>($$"""
                [...{{PartStyles.Parts}}].flatMap(part => ['color', 'backgroundColor', 'borderTopColor'].flatMap(name => {
                  const pen = document.createElement('canvas').getContext('2d');
                  pen.fillStyle = getComputedStyle(part)[name];
                  pen.fillRect(0, 0, 1, 1);
                  const [r, g, b] = pen.getImageData(0, 0, 1, 1).data;
                  return g > r && g > b || (r === g && g === b) ? [] : [`${part.className} ${name} ${pen.fillStyle}`];
                }))
                """);
            Assert.Empty(strays);
        }

        // Pills stay pills, and a legend's swatch is too small to have a style.
        var radii = await window.StylesAsync("border-top-left-radius");
        Assert.DoesNotContain(radii, line => Regex.IsMatch(line, @": [1-9]\d?px") && !line.Contains("swatch", StringComparison.Ordinal));
    }

    [Fact]
    public async Task One_role_can_be_set_for_part_of_a_page_and_for_the_dark()
    {
        await using var tab = await OpenAsync("Kit/everything");
        await tab.AddCssAsync("main { --color-ui-surface: #ffe; --radius-ui: 2px } .dark main { --color-ui-surface: #210 }");
        await Expect(tab["#card"]).ToHaveCSSAsync("background-color", "rgb(255, 255, 238)");
        await Expect(tab["#card"]).ToHaveCSSAsync("border-top-left-radius", "3px");
        await tab.RunAsync("document.documentElement.className = 'dark'");
        await Expect(tab["#card"]).ToHaveCSSAsync("background-color", "rgb(34, 17, 0)");
    }

    [Theory]
    [InlineData("#red")]
    [InlineData("#black")]
    [InlineData("#wide")]
    public async Task A_button_with_another_background_keeps_it_under_the_pointer_and_is_shaded(string button)
    {
        await using var tab = await OpenAsync("Kit/fills");
        await tab.LevelAsync();
        var fill = await tab.StyleAsync(button, "background-color");
        Assert.DoesNotContain("inset", await tab.StyleAsync(button, "box-shadow"));
        await tab[button].HoverAsync();
        await Expect(tab[button]).ToHaveCSSAsync("box-shadow", new Regex("inset"));
        Assert.Equal(fill, await tab.StyleAsync(button, "background-color"));
    }

    [Fact]
    public async Task A_callers_own_hover_is_left_alone()
    {
        await using var tab = await OpenAsync("Kit/fills");
        await tab["#own"].HoverAsync();
        await Expect(tab["#own"]).ToHaveCSSAsync("background-color", "rgb(1, 2, 3)");
        await Expect(tab["#own"]).ToHaveCSSAsync("box-shadow", "none");
    }

    [Fact]
    public async Task A_busy_button_spins_keeps_its_name_and_cannot_be_pressed()
    {
        await using var tab = await OpenAsync("Kit/fills", new TabSettings { Motion = true });
        await Expect(tab.Button("Saving")).ToBeDisabledAsync();
        Assert.Equal(1, await tab.ReadAsync<int>($"{One("#busy svg")}.getAnimations().length"));
        await tab.RunAsync($"{One("#busy")}.click()");
        Assert.False(await tab.ReadAsync<bool>("'pressed' in window"));
    }
}
