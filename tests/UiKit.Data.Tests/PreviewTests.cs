using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using UiKit.RichText;
using UiKit.Widgets;

namespace UiKit.Data.Tests;

public class PreviewTests
{
    private static readonly UiTester Ui = new() { Services = services => services.AddUiKitWidgets().AddUiKitRichText() };

    private static readonly Assembly[] Libraries = [typeof(Grid).Assembly, typeof(CommandPalette).Assembly, typeof(RichTextField).Assembly];

    private static readonly Type[] Components =
        [.. Libraries.SelectMany(library => library.ExportedTypes).Where(type => type.IsSubclassOf(typeof(UiComponent)) && !type.IsAbstract)];

    public static TheoryData<string> Previews => [.. Libraries.SelectMany(library => UiTester.PreviewNames(library))];

    public static TheoryData<string> Names => [.. Components.Select(type => type.Name)];

    [Theory]
    [MemberData(nameof(Previews))]
    public async Task Snapshots(string name)
    {
        var html = await Ui.RenderPreviewAsync(Libraries.Single(library => UiTester.PreviewNames(library).Contains(name)), name);
        Assert.DoesNotMatch(@"[ "":]-?([mp][lr]|left|right|(border|rounded)-[lr])-|text-(left|right)| style=", html.Html);

        // Classes are most of the text, and would hide the rest. The browser tests see what they do.
        var bare = Regex.Replace(html.Normalized, @"\s+class=""[^""]*""", "");

        // The date presets follow the calendar, and have a test of their own.
        bare = Regex.Replace(bare, @"(?<=\.(min|max)=)\d{4}-\d\d-\d\d", "date");
        if (name.StartsWith("Metric", StringComparison.Ordinal) || name.StartsWith("PeriodPicker", StringComparison.Ordinal))
        {
            bare = Regex.Replace(bare, @"\d+/\d+/\d{4}|(?<=value="")\d{4}-\d\d-\d\d", "date");
        }

        await Verify(Regex.Replace(bare, @"<svg[\s\S]*?</svg>", "<svg />"), "html").UseDirectory("Snapshots").UseFileName(name);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_component_keeps_the_contract(string name)
    {
        var type = Components.Single(each => each.Name == name);
        Assert.Equal(type, type.GetField("Variants")!.FieldType.GenericTypeArguments[0]);
        Assert.False(type.IsSealed);

        var page = await Grids.Items.ReadAsync(Grids.Numbered(1).AsQueryable(), new DefaultHttpContext { RequestServices = Site.Services }.Request);
        var (row, bulk) = (new RowAction { Href = "/{id}" }, new BulkAction { Href = "/" });
        var grid = new Grid { Caption = "Items", Page = page, RowActions = [row], BulkActions = [bulk] };
        var measure = Measure.Of(new[] { DateTime.UtcNow }.AsQueryable()).Over(time => time).By(time => time.Year);
        UiComponent[] examples =
        [
            grid, row, bulk, new Value { For = UiModelField.Sample(new Item(), item => item.Id) },
            new CommandPalette(), new Dashboard(), new PeriodPicker(),
            new Metric { Title = "T", Measure = measure }, new Trend { Title = "T", Measure = measure },
            new Breakdown { Title = "T", Measure = measure }, new Ranking { Title = "T", Measure = measure },
            new RichTextField { For = UiModelField.Sample(new Note(), note => note.Body) }, new RichTextView(),
        ];
        var example = examples.Single(each => each.GetType() == type);
        (example.Class, example.Content) = ("p-12", "<Child> content");
        example.Attributes.Set("id", "mine").Set("data-test", "x");

        var html = await Ui.RenderAsync(example is RowAction or BulkAction ? grid : example);
        var root = $"[data-ui={type.GetCustomAttribute<HtmlTargetElementAttribute>()!.Tag}]";

        // A field gives the caller's attributes to its control.
        Assert.Contains("p-12", html.Find(root + (example is RichTextField ? ":has(textarea#mine[data-test])" : "#mine[data-test]")).ClassList);
        Assert.Contains("&lt;Child&gt; content", html.Html);
    }

    [Theory]
    [InlineData("ui-grid", "default")]
    [InlineData("ui-grid", "filters")]
    [InlineData("ui-grid", "editable-cells")]
    [InlineData("ui-grid", "selection-and-action-form")]
    [InlineData("ui-grid", "aggregates")]
    [InlineData("ui-grid", "cards")]
    [InlineData("ui-value", "default")]
    [InlineData("ui-command-palette", "default")]
    [InlineData("ui-dashboard", "default")]
    [InlineData("ui-period-picker", "default")]
    [InlineData("ui-metric", "default")]
    [InlineData("ui-metric", "failed")]
    [InlineData("ui-trend", "default")]
    [InlineData("ui-breakdown", "doughnut")]
    [InlineData("ui-ranking", "default")]
    [InlineData("ui-rich-text", "default")]
    [InlineData("ui-rich-text", "invalid")]
    [InlineData("ui-rich-text-view", "default")]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_preview_is_sound_in_light_in_dark_right_to_left_at_360_px_in_forced_colours_and_on_paper(string tag, string scenario)
    {
        await using var tab = await Tab.OpenAsync($"{Site.Url}/previews/{tag}/{scenario}/frame");
        await Expect(tab[$"[data-ui={tag}]"].First).ToBeVisibleAsync();
        await tab.AssertSoundAsync();
        await tab.Page.SetViewportSizeAsync(360, 800);
        await tab.GoAsync(tab.Page.Url + "?_theme=dark&_dir=rtl");
        if (await tab["[name=ids]"].CountAsync() > 0) await tab.ClickAsync("[name=ids]");
        if (tag == "ui-command-palette") await tab.PressAsync("/");
        if (tag == "ui-period-picker") await tab["[popovertarget]"].PressAsync("Enter");
        await tab.AssertSoundAsync();
        await BrowserTests.Legibility.AssertAsync(tab);
    }
}
