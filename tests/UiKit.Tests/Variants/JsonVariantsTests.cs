using System.Text.Json;

namespace UiKit.Tests.Variants;

public class JsonVariantsTests
{
    private static readonly ClassVariants Recipe = ClassVariants.FromJson("""
        {
          "slots": { "base": "p-2", "title": ["text-sm", ["font-medium"]] },
          "variants": { "size": { "sm": "px-3", "extra-large": { "title": "text-xl", "ghost": "x" } }, "busy": { "true": "opacity-50" } },
          "compoundVariants": [{ "size": ["sm"], "busy": false, "tone": "calm", "className": "calm" }],
          "defaultVariants": { "size": "sm", "tone": "calm" }
        }
        """);

    [Fact]
    public async Task Generated_recipes_give_the_same_strings_as_tailwind_variants()
    {
        using var cases = JsonDocument.Parse(await Command.RunAsync(Repo.Root, "node", ["tests/oracles/recipes.mjs"]));
        var compared = 0;
        foreach (var sample in cases.RootElement.EnumerateArray())
        {
            var json = sample.GetProperty("recipe").GetRawText();
            var recipe = ClassVariants.FromJson(json);
            foreach (var call in sample.GetProperty("calls").EnumerateArray())
            {
                var actual = recipe.Render(call.GetProperty("slot").GetString(), call.GetProperty("values").Deserialize<Dictionary<string, object?>>(), call.GetProperty("class").GetString());
                Assert.True(call.GetProperty("expected").GetString() == actual, $"{json}\n{call}\ngave {actual}");
                compared++;
            }
        }

        Assert.Equal(20_000, compared);
    }

    [Fact]
    public void Values_come_as_an_object_or_a_dictionary_and_all_three_arguments_are_optional()
    {
        IReadOnlyDictionary<string, object?> values = new Dictionary<string, object?> { ["size"] = null, ["busy"] = true };
        Assert.Equal("p-2 px-3 calm", Recipe.Render());
        Assert.Equal("p-2 px-3 opacity-50", Recipe.Render(values: values));
        Assert.Equal("p-2 px-3", Recipe.Render(values: new { tone = "unheard-of" }));
        Assert.Equal("text-xl font-bold", Recipe.Render(slot: "title", values: new { Size = "ExtraLarge" }, @class: "font-bold"));
    }

    [Fact]
    public void Unknown_names_are_errors_that_list_the_valid_ones()
    {
        AssertFails<VariantException>(() => Recipe.Render("titel"), "'titel'", "Did you mean 'title'", "base, title");
        AssertFails<VariantException>(() => Recipe.Render("ghost"), "'ghost'");
        AssertFails<VariantException>(() => Recipe.Render(values: new { sise = "sm" }), "'sise'", "size, busy, tone");
        AssertFails<VariantException>(() => Recipe.Render(values: new { size = "huge" }), "'size'", "'huge'", "sm, extra-large");
        AssertFails<VariantException>(() => Recipe.Render(values: new { busy = "maybe" }), "true, false");
        AssertFails<VariantException>(() => Recipe.Render(values: "sm"), "dictionary");
    }

    [Fact]
    public void An_extension_wins_inherits_everything_and_leaves_its_parent_unchanged()
    {
        var child = Recipe.Extend("{}").Extend("""{ "variants": { "size": { "sm": "px-0", "xs": { "title": "text-xs" } } } }""");
        Assert.Equal(("p-2 px-0 calm", "font-medium text-xs"), (child.Render(), child.Render("title", new { size = "xs" })));
        Assert.Equal("p-2 px-3 calm", Recipe.Render());
        Assert.Throws<VariantException>(() => Recipe.Render(values: new { size = "xs" }));
        Assert.Equal("m-1 p-2", ClassVariants.FromJson("""{ "extend": { "base": "m-1 p-1" }, "base": "p-2" }""").Render());
    }

    [Fact]
    public void Json_loads_as_people_save_it() => Assert.Equal("a b", ClassVariants.FromJson("\uFEFF// Button\r\n{ /* root */ \"base\": [\"a\", \"b\",],\r\n}\r\n").Render());

    [Theory]
    [InlineData("{\n  \"base\": \"a\"\n  \"slots\": {}\n}", "line 3")]
    [InlineData("{ base: 'a' }", "double quotes")]
    [InlineData("", "line 1")]
    [InlineData("null", "top level must be an object")]
    [InlineData("""{ "variants": { "size": "sm" } }""", "variants.size must be an object")]
    [InlineData("""{ "slots": {}, "compoundSlots": [{ "slots": "a" }] }""", "compoundSlots[0].slots must be an array")]
    [InlineData("""{ "base": "\ud800" }""", "surrogate")]
    public void Broken_json_gets_its_place_and_cause(string json, string expected) => AssertFails<VariantException>(() => ClassVariants.FromJson(json), expected);

    [Fact]
    public void A_recipe_past_the_limits_is_refused()
    {
        AssertFails<VariantException>(() => ClassVariants.FromJson($$"""{ "base": "{{new string('a', 1_048_576)}}" }"""), "limit of 1048576");
        AssertFails<VariantException>(() => ClassVariants.FromJson($$"""{ "base": {{new string('[', 100_000)}}{{new string(']', 100_000)}} }"""), "depth of 64");
    }

    [Theory]
    [InlineData(20)]
    [InlineData(80)]
    public void Recipes_with_more_combinations_than_could_be_stored_resolve_on_any_thread(int axes)
    {
        var variants = Enumerable.Range(0, axes).ToDictionary(axis => $"a{axis}", axis => new { @true = $"c{axis}" });
        var recipe = ClassVariants.FromJson(JsonSerializer.Serialize(new { variants }));
        Parallel.For(0, 20_000, number =>
        {
            var chosen = Enumerable.Range(0, 15).Where(bit => (number >> bit & 1) == 1).Select(bit => axes - 15 + bit).ToList();
            Assert.Equal(string.Join(' ', chosen.Select(axis => $"c{axis}")), recipe.Render(values: chosen.ToDictionary(axis => $"a{axis}", _ => true)));
        });
    }

    [Fact]
    public void A_combination_is_merged_once()
    {
        var merges = 0;
        var recipe = ClassVariants.FromJson("""{ "base": "a" }""", ClassMerger.From(classes => $"{classes.Trim()}{++merges}"));
        Assert.Equal(("a1", "a1"), (recipe.Render(), recipe.Render()));
    }
}
