using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;

namespace UiKit.Tests.Localization;

public class TranslationTests
{
    private static readonly string Folder = Repo.PathOf("src/UiKit/Localization/Languages");

    private static readonly Dictionary<string, JsonObject> Files = Directory.GetFiles(Folder)
        .ToDictionary(path => Path.GetFileNameWithoutExtension(path), path => JsonNode.Parse(File.ReadAllText(path))!.AsObject());

    private static readonly string[] Keys = [.. Files["en"].Select(entry => entry.Key)];

    [Fact]
    public void Every_language_has_every_key_with_its_placeholders()
    {
        static string[] Placeholders(string text) => [.. Regex.Matches(text, "[{}][^{}]*}?").Select(match => match.Value).Order()];
        Assert.InRange(Files.Count, 25, int.MaxValue);
        Assert.All(Files, file =>
        {
            Assert.Equal(Keys, file.Value.Select(entry => entry.Key));
            foreach (var (key, value) in file.Value)
            {
                var forms = value as JsonObject ?? new() { ["other"] = value!.ToString() };
                Assert.True(forms.ContainsKey("other"), key);

                // Arabic and Hebrew have words in place of one and two.
                var counted = forms.Where(form => !(file.Key is "ar" or "he" && form.Key is "one" or "two"));
                Assert.All(counted, form => Assert.Equal(Placeholders(key), Placeholders(form.Value!.ToString())));
                if (file.Key != "en" && key.Count(letter => letter == ' ') > 2) Assert.NotEqual(key, forms["other"]!.ToString());
            }
        });
    }

    [Fact]
    public async Task The_keys_are_the_words_in_the_source()
    {
        var listed = await Command.RunAsync(Repo.Root, "git", ["ls-files", "-co", "--exclude-standard", "src/UiKit", "src/UiKit.Controls", "src/UiKit.Data", "src/UiKit.Widgets", "src/UiKit.RichText", "src/UiKit.Admin"]);
        var paths = listed.Split('\n').Where(path => Regex.IsMatch(path, @"\.(cs|cshtml|js)$") && File.Exists(Repo.PathOf(path)));
        paths = paths.Except(["src/UiKit/Client/check.js", "src/UiKit/Client/nearest.js"]);
        var sources = paths.ToLookup(path => path.EndsWith(".js", StringComparison.Ordinal), path => File.ReadAllText(Repo.PathOf(path)));
        var (code, scripts) = (string.Concat(sources[false]), string.Concat(sources[true]));
        Assert.All(Keys, key => Assert.Contains($"\"{key}\"", code));
        Assert.Empty(Regex.Matches(code, """\bLocalize\("([^"]+)""").Select(match => match.Groups[1].Value).Except(Keys));

        // A script says nothing in English but to a developer, as all of the wiring check does.
        var spoken = Regex.Replace(scripts, @"/\*[\s\S]*?\*/|(?m:^\s*//.*)|(console\.\w+|new Error)\([\s\S]*?\);", "");
        var sentences = Regex.Matches(spoken, """["`]([A-Z][a-z]+ [a-z][^"`]*)""").Select(match => match.Groups[1].Value);
        Assert.Empty(sentences);
    }

    [Fact]
    public async Task Plural_forms_are_those_of_Intl_and_an_app_can_replace_each()
    {
        long[] numbers = [.. Enumerable.Range(0, 230), 1001, 1011, 1_000_000, 3_000_000, 1_000_001];
        string[] languages = [.. Files.Keys, "pt-PT", "fr-CA"];
        var script = $"console.log(JSON.stringify({JsonSerializer.Serialize(languages)}.map(language => "
            + $"{JsonSerializer.Serialize(numbers)}.map(number => new Intl.PluralRules(language).select(number)))))";
        var expected = JsonSerializer.Deserialize<string[][]>(await Command.RunAsync(Repo.Root, "node", ["-e", script]))!;

        await using var site = await Site.StartAsync(new() { Services = services => services.AddSingleton<IStringLocalizerFactory, NamesTheForm>() });
        var words = site.Services.GetRequiredService<UiWords>();
        foreach (var (language, forms) in languages.Zip(expected))
        {
            CultureInfo.CurrentUICulture = new(language);
            Assert.Equal($"{language}: {string.Join(' ', forms)}", $"{language}: {string.Join(' ', numbers.Select(number => words.Localize("{0} selected", number)))}");
            var given = Files.GetValueOrDefault(language)?.SelectMany(entry => entry.Value as JsonObject ?? []) ?? [];
            Assert.Empty(given.Select(form => form.Key).Except([.. forms, "other"]));
        }
    }

    [Theory]
    [InlineData("fr-CA", 1, "Reculer de 1 seconde")]
    [InlineData("ru-RU", 22, "Назад на 22 секунды")]
    [InlineData("ru-RU", 11, "Назад на 11 секунд")]
    [InlineData("ar-EG", 2, "رجوع ثانيتين")]
    [InlineData("zh-TW", 5, "倒轉5秒")]
    [InlineData("zh", 5, "后退5秒")]
    [InlineData("nn-NO", 5, "5 sekunder tilbake")]
    [InlineData("en-GB", 1, "Back 1 second")]
    [InlineData("sw-KE", 5, "Back 5 seconds")]
    [InlineData("", 5, "Back 5 seconds")]
    public async Task The_ui_culture_picks_the_language_or_its_nearest(string culture, int seconds, string expected)
    {
        var words = (await Site.SharedAsync()).Services.GetRequiredService<UiWords>();
        CultureInfo.CurrentUICulture = new(culture);
        Assert.Equal(expected, words.Localize("Back {0} seconds", seconds));
    }

    private sealed class NamesTheForm : IStringLocalizerFactory, IStringLocalizer
    {
        public LocalizedString this[string name] => new(name, name.Split('|').ElementAtOrDefault(1) ?? "other");

        public LocalizedString this[string name, params object[] arguments] => this[name];

        public IStringLocalizer Create(Type resourceSource) => this;

        public IStringLocalizer Create(string baseName, string location) => this;

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
    }
}
