namespace UiKit.Tests.Rendering;

public class PropTests
{
    [Fact]
    public async Task A_wrong_or_missing_prop_names_the_component_the_prop_the_value_and_what_is_allowed()
    {
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<PricingCard>(new { name = "Pro" }), "PricingCard", "'price'", "missing", "a number");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new PricingCard { Price = 1, Name = " " }), "PricingCard", "'name'", "blank");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Button>(new { colour = "Dark" }), "Button", "'colour'", "Did you mean 'color'", "size, rounded");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Button>(new { size = "huge" }), "Button", "'size'", "'huge'", "Medium, Small, Large");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new Button { Size = (ButtonSize)99 }), "Button", "'size'", "'99'", "Medium, Small, Large");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Button>(new { size = AvatarSize.Small }), "'size'", "Medium, Small, Large");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Button>(new { border = 3 }), "Button", "'border'", "'3'", "true or false");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<PricingCard>(new { name = "Pro", price = "1,5" }), "'price'", "'1,5'", "9.99");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<PricingCard>(new { name = "Pro", price = 1, features = "One" }), "'features'", "a list of String");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<PricingCard>(new { name = "Pro", price = 1, currency = "Euro" }), "'currency'", "'Euro'", "ISO 4217");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Toast>(new { timeout = 1.5 }), "'timeout'", "whole number");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Card>(new { header = 5 }), "'header'", "Razor template");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync(new Card { Rows = [new() { Theme = (CardRowTheme)9 }] }), "CardRow", "'theme'", "'9'");
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Button>("Save"), "Button", "by name");
        await AssertFailsAsync<VariantException>(() => Ui.RenderAsync<Alert>(new { classes = new { titel = "x" } }), "Alert", "'titel'", "Did you mean 'title'");
    }

    [Fact]
    public async Task The_required_keyword_holds_for_arguments_and_tags()
    {
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<StrictCount>(null), "StrictCount", "'count'");
        Assert.StartsWith("PropException: StrictCount needs the prop 'count'", await GetAsync("/case/Attributes/required-tag"));
        Assert.Equal("strict-count", (await Ui.RenderAsync<StrictCount>(new { count = 0 })).Root.GetAttribute("data-ui"));
    }

    [Theory]
    [InlineData("secondary_light", "en-US")]
    [InlineData("secondary-light", "de-DE")]
    [InlineData("secondaryLight", "en-US")]
    [InlineData("SECONDARYLIGHT", "tr-TR")]
    public async Task Loose_values_equal_typed_ones_in_every_culture(string color, string culture)
    {
        var ui = new UiTester { Culture = culture };
        Assert.Equal((await ui.RenderAsync(new Button { Color = ButtonColor.SecondaryLight, Border = true })).Html, (await ui.RenderAsync<Button>(new { color, border = "true" })).Html);
        foreach (var (loose, typed) in new (object, decimal)[] { (10, 10m), (9.99, 9.99m), ("1.5", 1.5m) })
        {
            Assert.Equal((await ui.RenderAsync(new PricingCard { Name = "A", Price = typed })).Html, (await ui.RenderAsync<PricingCard>(new { name = "A", price = loose })).Html);
        }
    }

    [Fact]
    public async Task Null_is_unset_and_an_empty_string_is_empty()
    {
        var unset = await Ui.RenderAsync<PricingCard>(new { name = "A", price = 1, period = (string?)null, currency = (object?)null, headingLevel = (int?)null, action = (string?)null });
        Assert.Equal((await Ui.RenderAsync(new PricingCard { Name = "A", Price = 1 })).Html, unset.Html);
        Assert.Equal("/ month", unset.Find("[data-slot=period]").Trimmed());
        Assert.Empty((await Ui.RenderAsync<PricingCard>(new { name = "A", price = 1, period = "" })).FindAll("[data-slot=period]"));
    }

    [Fact]
    public async Task A_recipe_from_json_takes_its_axes_from_props()
    {
        Assert.Equal("p-0", (await Ui.RenderAsync(new FromRecipe { Size = ButtonSize.Small })).Root.ClassName);
        Assert.Equal("size-8", (await Ui.RenderAsync(new FromRecipe { Size = ButtonSize.Large })).Find("[data-slot=start-icon]").ClassName);
        Assert.Equal(["Size-Small", "Size-Large"], UiTester.VariantNames<FromRecipe>());
    }
}
