using System.Globalization;
using System.Text.Json;

namespace UiKit.Controls.Tests.Forms;

/// <summary>A number is saved as it was meant or else refused, and the browser and the server agree.</summary>
public class NumberTests
{
    /// <summary>Asks the form and the server about each text. A response is what was saved, or else null.</summary>
    private const string Ask = """
        async (entries) => {
          const form = document.forms[0];
          let isSent;
          addEventListener('submit', event => { isSent = true; event.preventDefault(); });
          const responses = [];
          for (const [name, text] of entries) {
            form.reset();
            form.elements[name].value = text;
            form.elements[name].dispatchEvent(new Event('input', { bubbles: true }));
            isSent = false;
            form.requestSubmit();
            const detail = {};
            form.elements[name].dispatchEvent(new CustomEvent('ui-form:read', { detail }));
            const page = await (await fetch(location.href, { method: 'POST', body: new URLSearchParams(new FormData(form)) })).text();
            const saved = new DOMParser().parseFromString(page, 'text/html').querySelector('#saved')?.textContent;
            responses.push(JSON.stringify([isSent ? detail.value : null, saved?.replace(/^.*?:|}$/g, '') ?? null]));
          }
          return responses;
        }
        """;

    private static readonly decimal[] Amounts = [0.5m, -5, 12.5m, 1000, 1234.5m, -1234567.89m, 0.125m];

    /// <summary>A culture, a text, and the amount that it must save; null if it must be refused.</summary>
    private static readonly (string Culture, string Text, decimal? Amount)[] Listed =
    [
        ("de-DE", "12,50", 12.5m), ("de-DE", "1 234,50", 1234.5m), ("de-DE", "−5", -5), ("de-DE", "1.5", 1.5m), ("de-DE", "1.500", 1500),
        ("de-DE", "(500)", null), ("de-DE", "1.23,4", null), ("de-DE", "1,2.50", null), ("de-DE", "12,50 €", 12.5m),
        ("en-US", "12,50", null), ("en-US", "1,234.50", 1234.5m), ("en-US", "$12.50", 12.5m), ("en-US", "１２３", 123), ("en-US", "١٢٣", 123),
        ("en-US", "5-", null), ("en-US", "1,23,456", null), ("en-US", "1 2", null), ("en-US", "50%", null), ("en-US", "50¢", null),
        ("en-US", "0.12345678901234567890123456789012", null), ("en-US", " .5\t", 0.5m), ("en-US", "1e3", null), ("en-US", "0x10", null),
        ("fr-FR", "1.234", null), ("hi-IN", "1,23,456", 123456), ("de-CH", "1'234.50", 1234.5m), ("da-DK", "12,50 kr.", 12.5m),
    ];

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task Numbers_as_programs_and_people_write_them_in_every_culture(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/case/saved"));
        var faults = new List<string>();
        foreach (var seed in Browsers.SeedsFor(browser, Cultures.Length))
        {
            var culture = Cultures[seed % Cultures.Length];
            await window.GoAsync(await UrlOfAsync("/trial/numbers?culture=" + culture));
            var entries = await EntriesAsync(window, culture, new(seed));
            var questions = JsonSerializer.Serialize(entries.Select(entry => new[] { entry.Name, entry.Text }));
            var responses = await window.ReadAsync<string[]>($"await ({Ask})({questions})");
            faults.AddRange(
                from pair in entries.Zip(responses)
                let response = JsonSerializer.Deserialize<string?[]>(pair.Second)!.Select(ValueOf).ToArray()
                where response[0] != response[1] || !pair.First.Accepts(response[1])
                select $"{culture} {pair.First.Name} '{pair.First.Text}': the browser and the server said {pair.Second}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("de-DE", "en-US", "1.234,50")]
    [InlineData("en-US", "de-DE", "1,234.50")]
    [InlineData("sv-SE", "ar-EG", "1 234,5")]
    public async Task The_pages_culture_counts_and_not_the_browsers_language(string culture, string language, string text)
    {
        await using var tab = await OpenTrialAsync("numbers", culture, new() { Locale = language });
        await tab["[name=Amount]"].PressSequentiallyAsync(text);
        await tab["[name=Ratio]"].FocusAsync();
        await tab.Page.Keyboard.InsertTextAsync(text);
        Assert.Equal("{'Amount':1234.5,'Ratio':1234.5}", await tab.SaveAsync());
    }

    [Fact]
    public async Task A_refusal_shows_how_to_write_it_in_the_same_words_before_and_after_the_post()
    {
        const string Refusal = "The value '12,50' is not valid for Amount. Write it like 1234.56.";
        await using var tab = await OpenTrialAsync("numbers");
        await tab["[name=Amount]"].FillAsync("12,50");
        Assert.Equal(Refusal, await tab.SaveAsync());
        Assert.Equal(Refusal, await tab.SaveAsync("#unchecked"));
        await Expect(tab["[name=Amount][inputmode=decimal]"]).ToHaveValueAsync("12,50");
    }

    [Fact]
    public async Task A_number_is_read_as_its_page_meant_it_though_the_culture_has_changed_since()
    {
        await using var tab = await OpenTrialAsync("numbers", "de-DE");
        await tab["[name=Amount]"].FillAsync("1,500");
        await tab.RunAsync("document.forms[0].action = '/trial/numbers?culture=en-US'");
        await tab.SaveAsync("#again");
        Assert.Equal("{'Amount':1.5}", await tab.SaveAsync());
    }

    [Theory]
    [InlineData(true, "/found?Amount=1234.5")]
    [InlineData(false, "/found?Amount=1.234%2C5&__Ui=")]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_get_form_reads_a_number_as_meant_and_with_JavaScript_leaves_a_plain_URL(bool script, string url)
    {
        await using var tab = await OpenAsync("/place/search?culture=de-DE", new() { Script = script });
        await tab["[name=Amount]"].FillAsync("1.234,5");
        await tab.ClickAsync("#save");
        await Expect(tab["#saved"]).ToHaveTextAsync("{'Amount':1234.5}");
        Assert.Contains(url, tab.Page.Url);
    }

    private static double? ValueOf(string? text) => text is null ? null : double.Parse(text, CultureInfo.InvariantCulture);

    private static async Task<List<Entry>> EntriesAsync(IWindow window, string name, Random random)
    {
        var culture = CultureInfo.GetCultureInfo(name);
        var entries = Listed.Where(row => row.Culture == name).Select(row => Entry.Exactly(row.Text, row.Amount)).ToList();
        foreach (var amount in Amounts)
        {
            entries.Add(Entry.Exactly(amount.ToString(culture), amount));
            entries.Add(Entry.Exactly(amount.ToString("N3", culture), amount) with { Name = "Ratio" });

            // The browser has its own idea of a culture, and text is pasted from others too.
            var other = random.OneOf([.. Cultures, "ar-EG", "bn-BD"]);
            var number = amount.ToString(CultureInfo.InvariantCulture);
            var texts = await window.ReadAsync<string[]>($$"""
                [['{{name}}', {}], ['{{other}}', {}], ['{{name}}', { style: 'currency', currency: 'EUR', currencySign: 'accounting' }]]
                  .map(([locale, style]) => ({{number}}).toLocaleString(locale, { ...style, minimumFractionDigits: 4 }))
                """);
            entries.AddRange(texts.Select(text => new Entry("Amount", text, saved => saved is null || saved == (double)amount)));
            entries.Add(new("Count", amount.ToString("#,0.####", culture), saved => saved == (amount % 1 == 0 ? (double)amount : null)));
        }

        // Nobody can say what these mean, but both sides must say the same.
        var letters = "00112359.,.,' -−+e$€٣٫٬\u202f\u200f".ToCharArray();
        var noise = Enumerable.Range(0, 15).Select(_ => new string(random.GetItems(letters, random.Next(1, 7))) + "1");
        return [.. entries, .. noise.Select(text => new Entry(random.OneOf("Amount", "Count", "Ratio"), text, _ => true))];
    }

    private sealed record Entry(string Name, string Text, Func<double?, bool> Accepts)
    {
        public static Entry Exactly(string text, decimal? amount) => new("Amount", text, saved => saved == (double?)amount);
    }
}
