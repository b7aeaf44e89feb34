namespace UiKit.BrowserTests.Styles;

public class StylingTests
{
    private const string StylesOf = """
        (all, names) => all.map(element => element.localName + ' ' + element.dataset.slot + ' ' + names
          .map(name => name + ':' + getComputedStyle(element).getPropertyValue(name)).join(';'))
        """;

    [Fact]
    public async Task The_stylesheet_touches_only_components()
    {
        await using var tab = await OpenAsync("Kit/styles");
        string[] names = ["display", "margin", "padding", "font", "list-style-type", "box-sizing", "color"];
        var styled = await tab["body, h1, #outside"].EvaluateAllAsync<string[]>(StylesOf, names);
        Assert.Equal(("disc", "40px"), (await tab.StyleAsync("#list", "list-style-type"), await tab.StyleAsync("#list", "padding-left")));
        Assert.Equal(("0px", "32px"), (await tab.StyleAsync("#panel", "border-radius"), await tab.StyleAsync("#panel > div", "padding")));
        await tab["link"].EvaluateAsync("link => link.remove()");
        Assert.Equal(styled, await tab["body, h1, #outside"].EvaluateAllAsync<string[]>(StylesOf, names));
    }

    [Fact]
    public async Task A_css_variable_rebrands_it()
    {
        await using var tab = await OpenAsync("Kit/styles");
        await tab.Page.AddStyleTagAsync(new() { Content = ":root { --color-grape-600: rgb(0, 100, 0); --spacing: 5rem }" });
        Assert.Equal(("rgb(0, 100, 0)", "8px 16px"), (await tab.StyleAsync("#filled", "background-color"), await tab.StyleAsync("#filled", "padding")));
    }

    [Theory]
    [InlineData(false, "", false)]
    [InlineData(true, "", true)]
    [InlineData(false, "dark", true)]
    [InlineData(true, "light", false)]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Dark_follows_the_system_unless_a_class_says_otherwise(bool system, string theme, bool dark)
    {
        await using var tab = await OpenAsync("Kit/styles?theme=" + theme, dark: system);
        Assert.Equal(dark, await tab.StyleAsync("#card", "background-color") != "rgb(255, 255, 255)");
    }
}
