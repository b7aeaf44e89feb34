using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;

namespace UiKit.Tests.Rendering;

public class RobustnessTests
{
    private static readonly List<string> AwkwardTexts = Gen.OneOf(
        "<script>", "</script>", "<img src=x>", "\"", "'", "&", "&amp;", "&#x3c;", "<!--", "-->", "]]>", "\\", "{0}", "{", "$&", "`", " onload=x ", "</template>", "</p>", "é", "日本", "👩‍👩‍👧", "\u202e", "\u2028", "%", "@")
        .Array[1, 6].Select(pieces => $"a{string.Concat(pieces)}z").Seeded(40);

    [Theory]
    [MemberData(nameof(KitNames), MemberType = typeof(Support))]
    public async Task Awkward_text_in_any_prop_or_attribute_stays_the_same_text(string name)
    {
        const string Plain = "plaintext";
        static async Task<List<string>> ShapeAsync(UiComponent component) => [.. (await Ui.RenderAsync(component)).FindAll("*").Select(AsIfShort).SelectMany(element => element.Attributes
            .Select(attribute => $"{attribute.Name}={(attribute.Name.EndsWith("-value", StringComparison.Ordinal) && attribute.Value[0] is '[' or '{' ? Strings(attribute.Value) : attribute.Value)}")
            .Prepend($"<{element.LocalName}>{string.Concat(element.ChildNodes.OfType<AngleSharp.Dom.IText>().Select(text => text.Data))}"))];

        var places = 0;
        foreach (var put in Places(name))
        {
            var expected = await ShapeAsync(put(Plain));
            if (expected.Exists(part => part.Contains(Plain, StringComparison.Ordinal))) places++;
            foreach (var text in AwkwardTexts) Assert.Equal(expected.Select(part => part.Replace(Plain, text, StringComparison.Ordinal)), await ShapeAsync(put(text)));
        }

        Assert.True(places >= 3);
    }

    [Fact]
    public async Task Awkward_text_survives_a_tag()
    {
        foreach (var text in AwkwardTexts)
        {
            var html = await CaseAsync("Attributes/text?text=" + Uri.EscapeDataString(text));
            Assert.All([html.Root.GetAttribute("data-x"), html.Root.GetAttribute("aria-label"), html.Find("p").TextContent, html.Find("[data-slot=body]").TextContent], found => Assert.Equal(text, found));
            Assert.Equal(4, html.FindAll("*").Count);
        }
    }

    [Fact]
    public async Task Nesting_works_to_the_limit_and_is_refused_past_it()
    {
        Assert.Equal(128, (await Ui.RenderAsync(new Nest { Depth = 128 })).FindAll("i").Count);
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync(new Nest { Depth = int.MaxValue }), "more than 128 deep", "Nest");
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync(new CodeNest()), "more than 128 deep", "CodeNest");
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync<DetachedNest>(null), "more than 128 deep", "DetachedNest");
        var card = new Card();
        card.Header = card;
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync(card), "more than 128 deep", "Card");
    }

    [Fact]
    public async Task A_class_string_past_the_limit_is_refused()
    {
        Assert.Contains(new string('a', 65_536), (await Ui.RenderAsync(new Button { Class = new string('a', 65_536) })).Root.ClassList);
        await AssertFailsAsync<UiKitException>(() => Ui.RenderAsync(new Button { Class = new string('a', 65_537) }), "limit of 65536");
    }

    [Fact]
    public async Task A_render_that_throws_leaves_the_next_unharmed() => Assert.Equal((await Ui.RenderAsync(new Nest { Depth = 3 })).Html, (await CaseAsync("Slots/caught")).Html);

    [Fact]
    public async Task Concurrent_requests_in_different_cultures_do_not_cross()
    {
        string[] cultures = ["en-US", "de-DE", "tr-TR", "ja-JP"];
        static string PathOf(string culture) => $"/case/Kit/cultures?culture={culture}";
        var alone = new Dictionary<string, string>();
        foreach (var culture in cultures) alone[culture] = await GetAsync(PathOf(culture));
        Assert.All(cultures, culture => Assert.Contains(1234.5.ToString("N2", new CultureInfo(culture)), new RenderedHtml(alone[culture]).Find("[data-slot=price]").TextContent));

        await Parallel.ForAsync(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (number, _) =>
        {
            if (number % 5 == 4) Assert.StartsWith("SlotException", await GetAsync("/case/Slots/twice"));
            else Assert.Equal(alone[cultures[number % 5]], await GetAsync(PathOf(cultures[number % 5])));
        });
    }

    /// <summary>A button with a very long word in its label has one more class.</summary>
    private static AngleSharp.Dom.IElement AsIfShort(AngleSharp.Dom.IElement element)
    {
        if (element.GetAttribute("data-ui") == "ui-button") element.ClassList.Remove("wrap-anywhere");
        return element;
    }

    private static string Strings(string json) => string.Concat(Leaves(JsonNode.Parse(json)));

    private static IEnumerable<string?> Leaves(JsonNode? node) => node switch
    {
        JsonArray items => items.SelectMany(Leaves),
        JsonObject members => members.SelectMany(member => Leaves(member.Value)),
        _ => [node?.ToString()],
    };

    /// <summary>Each way to put text into each of a component's examples. A currency takes only a code, and routes only names that exist.</summary>
    private static IEnumerable<Func<string, UiComponent>> Places(string name)
    {
        var setters = PropsOf(ExamplesOf(name)[0])
            .Where(prop => (prop.PropertyType == typeof(string) || prop.PropertyType == typeof(Slot)) && prop.Name is not ("Currency" or "Class") && !prop.Name.StartsWith("Asp", StringComparison.Ordinal))
            .Select(prop => (Action<UiComponent, string>)((component, text) => prop.SetValue(component, prop.PropertyType == typeof(Slot) ? new Slot(text) : (object)text)))
            .Concat(new[] { "id", "title", "data-x", "aria-label" }.Select(attribute => (Action<UiComponent, string>)((component, text) => component.Attributes[attribute] = text)))
            .Append(PutInLists);
        return setters.Select(set => (Func<string, UiComponent>)(text =>
        {
            var component = ExamplesOf(name)[0];
            if (component is Avatar avatar) avatar.Initials = "AB";
            set(component, text);
            return component;
        }));
    }

    private static void PutInLists(UiComponent component, string text)
    {
        if (component is PricingCard card) card.Features = [text];
        if (component is Card panel) panel.Rows = [new() { Content = text }];
        if (component is Toast toast) toast.Messages = [new() { Content = text }];
        if (component is AdaptiveChart chart) chart.Series = [new(text, [1])];
        if (component is AudioPlayer player) (player.Url, player.Playlist) = (null, [new(text) { Title = text, Author = text }]);
    }
}
