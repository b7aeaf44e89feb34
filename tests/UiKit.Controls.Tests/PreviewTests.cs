using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Controls.Tests;

public class PreviewTests
{
    internal static readonly UiTester Ui = new() { Services = services => services.AddUiKitControls() };

    internal static readonly IReadOnlyList<string> Names = UiTester.PreviewNames(typeof(Form).Assembly);

    public static TheoryData<string> Controls => [.. Names.Select(name => name.Split('.')[0]).Distinct()];

    [Theory]
    [MemberData(nameof(Controls))]
    public async Task Snapshots(string control)
    {
        var sections = new List<string>();
        foreach (var name in Names.Where(name => name.StartsWith(control + ".", StringComparison.Ordinal)))
        {
            var html = await Ui.RenderPreviewAsync(typeof(Form).Assembly, name);
            Assert.DoesNotMatch(@"[ "":]-?([mp][lr]|left|right|(border|rounded)-[lr])-|text-(left|right)| style=", html.Html);

            // Classes are most of the text, and would hide the rest. The browser tests see what they do.
            var bare = Regex.Replace(html.Normalized, @"\s+class=""[^""]*""", "");
            sections.Add($"<!-- {name} -->\n{Regex.Replace(bare, @"<svg(?![^>]*data-ui)[\s\S]*?</svg>", "<svg />")}");
        }

        await Verify(string.Join("\n\n", sections), "html").UseDirectory("Snapshots").UseFileName(control);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_form_with_errors_loses_nothing_in_forced_colours_or_on_paper()
    {
        await using var tab = await OpenAsync("/signup?theme=dark");
        await tab.ClickAsync("#save");
        await BrowserTests.Legibility.AssertAsync(tab);
    }

    [Fact]
    public async Task The_gallery_shows_a_librarys_bound_field_with_its_error_and_its_razor()
    {
        Assert.Single((await GetAsync("/previews/ui-field/with-error/frame")).FindAll("[name=Email][value=accounts][aria-invalid=true]"));
        Assert.Contains("@model Customer\n<ui-field asp-for=\"Email\" />", (await GetAsync("/previews/ui-field/with-error")).FindAll("pre").Select(code => code.TextContent));
    }

    [Fact]
    public async Task The_gallery_describes_every_control_on_its_own_page_or_on_its_parents()
    {
        var described = new List<string>();
        foreach (var link in (await GetAsync("/previews")).FindAll(".tile:has(.picture [data-ui]) > h3 a"))
        {
            var page = await GetAsync(link.GetAttribute("href")!);
            described.AddRange(page.FindAll(".intro > :is(h1, h2)").Select(heading => heading.TextContent.Split(' ')[0]));
        }

        Assert.Empty(ContractTests.Examples().Select(example => example.GetType().Name).Except(described));
    }

    [Theory]
    [InlineData("/signup")]
    [InlineData("/screen/life")]
    [InlineData("/screen/rest")]
    public async Task Controls_look_the_same_beside_bootstrap(string path)
    {
        const string Looks = """
            [...document.querySelectorAll('[data-ui], [data-slot]')].map(part => part.dataset.slot + ' ' + [
              'display', 'padding', 'margin-top', 'margin-bottom', 'gap', 'float', 'border-top-width', 'border-radius', 'background-color',
              'font-size', 'font-weight', 'opacity', 'visibility'].map(name => getComputedStyle(part).getPropertyValue(name)).join(';'))
            """;
        await using var tab = await OpenAsync(path);
        async Task<string[]> LooksAsync()
        {
            // A skeleton pulses, so both pages are read at the same moment of it.
            await tab.Page.EvaluateAsync("document.getAnimations().filter(each => each instanceof CSSAnimation).forEach(each => { each.pause(); each.currentTime = 0; })");
            return await tab.ReadAsync<string[]>(Looks);
        }

        var alone = await LooksAsync();
        await tab.GoAsync(await UrlOfAsync(path + "?with=bootstrap"));
        Assert.All(alone.Zip(await LooksAsync()), pair => Assert.Equal(pair.First, pair.Second));
    }
}
