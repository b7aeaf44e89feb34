using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using UiKit.Controls;

namespace UiKit.Data.Tests;

/// <summary>An app replaces each of UiKit's localized strings with a mark. Whatever English is then left must be a preview's own.</summary>
public class PseudoLocaleTests
{
    private static readonly JsonObject English = JsonNode.Parse(File.ReadAllText(Repo.PathOf("src/UiKit/Localization/Languages/en.json")))!.AsObject();

    private static readonly UiTester Ui = new()
    {
        Culture = "ja-JP",
        App = typeof(Site).Assembly,
        Services = services => services.AddUiKitWidgets().AddUiKitRichText().AddSingleton<IStringLocalizerFactory, Marks>(),
    };

    [Theory]
    [InlineData(typeof(Button), "UiKit.Previews")]
    [InlineData(typeof(Form), "UiKit.Controls")]
    [InlineData(typeof(Grid), "UiKit.Data")]
    [InlineData(typeof(Widgets.CommandPalette), "UiKit.Widgets")]
    [InlineData(typeof(UiKit.RichText.RichTextField), "UiKit.RichText")]
    public async Task No_english_is_left_in_any_preview(Type component, string project)
    {
        var assembly = project == "UiKit.Previews" ? System.Reflection.Assembly.Load(project) : component.Assembly;
        var files = Directory.GetFiles(Repo.PathOf("src/" + project), "*.cs*", SearchOption.AllDirectories)
            .Where(path => Regex.IsMatch(Path.GetRelativePath(Repo.PathOf("src/" + project), path), "^(?!bin|obj).*(Preview|Sample|Customer|Article)"));
        var samples = string.Concat(files.Select(File.ReadAllText));
        var (left, marks) = (new List<string>(), 0);
        foreach (var name in UiTester.PreviewNames(assembly))
        {
            var texts = TextsIn(await Ui.RenderPreviewAsync(assembly, name)).ToList();
            marks += texts.Count(text => text.Contains('⟦'));
            left.AddRange(texts.Where(text => HasEnglish(text, samples)).Select(text => $"{name}: {text}"));
        }

        Assert.True(left.Count == 0, string.Join('\n', left.Distinct()));
        Assert.InRange(marks, 20, int.MaxValue);
    }

    [Fact]
    public async Task English_that_skips_the_localizer_is_found()
    {
        var html = await Ui.RenderAsync(new Button { Text = "Close", Attributes = new UiAttributes().Set("aria-label", "Shut it") });
        Assert.Equal(["Shut it", "Close"], TextsIn(html).Where(text => HasEnglish(text, "Closed")).OrderDescending());
    }

    [Fact]
    public async Task A_grid_counts_its_selected_rows_in_the_users_language()
    {
        using var store = new Store(Store.Memory, Grids.Numbered(5));
        using var screen = Screen.Of(Grids.Few, store);
        await using var tab = await Tab.OpenAsync(screen.UrlOf("ui-culture=ru"));
        string[] counts = ["Выбрана 1 строка", "Выбрано 2 строки", "Выбрано 3 строки", "Выбрано 4 строки", "Выбрано 5 строк"];
        foreach (var (place, words) in counts.Index())
        {
            await tab["[name=ids]"].Nth(place).CheckAsync();
            await Expect(tab["[data-ui-table-target=count]"].First).ToHaveTextAsync(words);
        }

        Assert.Contains("Не удалось прочитать «x».", (await screen.GetAsync("price.min=x&ui-culture=ru")).Find("a[data-wrong]").TextContent);
    }

    private static bool HasEnglish(string text, string samples) => Regex.Matches(text.Replace("https://example.com", "", StringComparison.Ordinal), "[A-Za-z]{3,}( [A-Za-z]+)*").Any(run =>
    {
        // A sample may fill in the last word of a sentence.
        var pattern = Regex.Replace(run.Value, @"(?<=(\w+ ){3})\w+$", @"($0|\{\w+)").Replace(" ", @"\s*", StringComparison.Ordinal);
        return !Regex.IsMatch(samples, $@"\b{pattern}\b", RegexOptions.IgnoreCase);
    });

    /// <summary>What a person sees or hears, and what is kept for a script to say. An annotation's message is the app's.</summary>
    private static IEnumerable<string> TextsIn(RenderedHtml page)
    {
        const string Spoken = @"\s(aria-(label|description|valuetext|roledescription)|title|alt|placeholder|label|data-ui-(status|again)|data-val-(?!email|range)\w+)=""(?<text>[^""]*)""";
        var html = Regex.Replace(page.Html, @"\sclass=""[^""]*""", "");
        var texts = Regex.Matches(html, $"{Spoken}|>(?<text>[^<>]+)(?=<)").Select(match => match.Groups["text"].Value);
        var values = Regex.Matches(html, @"\sdata-[\w-]+-value=""([^""]*)""").Select(match => System.Net.WebUtility.HtmlDecode(match.Groups[1].Value));

        // A value that is an identifier or a URL starts with no capital.
        var inScripts = values.SelectMany(value => Regex.Matches(value, @"(?:^|[:\[,]"")([A-Z][^""]*)(?:$|""(?!:))").Select(match => match.Groups[1].Value));
        return texts.Select(text => System.Net.WebUtility.HtmlDecode(text).Trim()).Concat(inScripts).Where(text => text.Length > 0);
    }

    private sealed class Marks : IStringLocalizerFactory, IStringLocalizer
    {
        public LocalizedString this[string name] => new(name, $"⟦{Regex.Replace(name, @"(?<![{:]\d?)[A-Za-z]", "·")}⟧", !English.ContainsKey(name));

        public LocalizedString this[string name, params object[] arguments] =>
            new(name, string.Format(CultureInfo.CurrentCulture, this[name].Value, arguments), this[name].ResourceNotFound);

        public IStringLocalizer Create(Type resourceSource) => this;

        public IStringLocalizer Create(string baseName, string location) => this;

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
    }
}
