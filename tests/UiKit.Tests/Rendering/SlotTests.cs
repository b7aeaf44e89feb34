using Microsoft.AspNetCore.Html;

namespace UiKit.Tests.Rendering;

public class SlotTests
{
    [Fact]
    public async Task Each_slot_goes_to_its_own_component()
    {
        var html = await CaseAsync("Slots/nested");
        Assert.Equal(["header", "body", "row", "row", "footer"], html.Root.Children.Select(part => part.GetAttribute("data-slot")));
        Assert.Equal(["Inner footer", "Outer footer"], html.FindAll("[data-slot=footer]").Select(Support.Trimmed));
        Assert.Equal("Go", html.Find("#outer > [data-slot=body] button#go").Trimmed());
        Assert.Single(html.Find("#inner").Children);
        Assert.Superset(new HashSet<string> { "font-bold", "bg-ui-danger-soft", "px-5" }, html.Find("[data-slot=row][data-id='1']").ClassList.ToHashSet());
    }

    [Fact]
    public async Task Arguments_fill_slots_as_tags_do_and_only_strings_are_encoded()
    {
        var arguments = await CaseAsync("Slots/as-arguments");
        Assert.Equal((await CaseAsync("Slots/as-tags")).Html, arguments.Html);
        Assert.Equal(("a < b", "bold"), (arguments.Find("[data-slot=header]").Trimmed(), arguments.Find("b").Trimmed()));
    }

    [Fact]
    public async Task An_empty_slot_leaves_no_wrapper() => Assert.Empty((await CaseAsync("Slots/empty")).Root.Children);

    [Theory]
    [InlineData("misspelt", "Card has no content slot 'bdoy'. Did you mean 'body'? Valid content slots: header, body, row, footer")]
    [InlineData("twice", "Card's slot 'header' takes one item but was given twice. Put both in one <ui-slot>. Valid content slots: header, body")]
    [InlineData("outside", "<ui-slot name='header'> is not directly inside a component")]
    [InlineData("in-a-slot", "<ui-slot name='footer'> is not directly inside a component")]
    [InlineData("in-a-cache", "<ui-slot name='header'> is inside a <cache>, so it would vanish")]
    [InlineData("in-a-distributed-cache", "<ui-slot name='header'> is inside a <distributed-cache>")]
    [InlineData("typed-twice", "The slot 'flag' is itself a Badge")]
    [InlineData("in-a-button", "Button has no content slot 'footer'")]
    public async Task A_misplaced_slot_is_an_error(string name, string message) => Assert.StartsWith("SlotException: " + message, await GetAsync("/case/Slots/" + name));

    [Fact]
    public async Task A_slot_in_a_partial_names_the_partial() =>
        AssertMentions(await GetAsync("/case/Slots/in-a-partial"), "/Views/Shared/_HeaderSlot.cshtml", "put the <ui-slot> around the <partial>");

    [Fact]
    public async Task A_cache_inside_a_slot_or_around_a_component_keeps_its_content()
    {
        for (var load = 0; load < 2; load++)
        {
            Assert.Equal(["Kept", "Too"], (await CaseAsync("Slots/around-a-cache")).FindAll("[data-slot=header], [data-slot=footer]").Select(Support.Trimmed));
        }
    }

    [Fact]
    public async Task A_slots_boolean_props_take_expressions() => Assert.Equal("bc", (await CaseAsync("Slots/boolean-props")).Root.Trimmed());

    [Fact]
    public async Task A_slot_typed_to_a_component_takes_its_props_and_an_unfilled_one_falls_back()
    {
        var html = await CaseAsync("Slots/typed");
        Assert.Equal((await Ui.RenderAsync<Note>(new { flag = new { color = "red", removable = true, content = "Urgent" } })).Html.Trim(), html.Html);
        Assert.Contains("bg-ui-danger-tint", html.Find("[data-ui=ui-badge]").ClassList);
        Assert.Equal("No footer", html.Find("footer").Trimmed());
        Assert.Equal("Given", (await Ui.RenderAsync(new Note { Footer = "Given" })).Find("footer").Trimmed());
        await AssertFailsAsync<PropException>(() => Ui.RenderAsync<Note>(new { flag = new Button() }), "'flag'", "a Badge");
    }

    [Theory]
    [InlineData("<button data-action='a#b' title=\"x > y\" disabled>Go</button>", "a#b click->ui-greeter#greet")]
    [InlineData("\n<!-- <a> --><button title='x > y' data-action=\"click-&gt;a#b\"/>", "click->a#b click->ui-greeter#greet")]
    [InlineData("<BUTTON title='x > y'>Go</BUTTON>", "click->ui-greeter#greet")]
    public async Task Wiring_is_handed_to_a_callers_element_which_keeps_its_own(string trigger, string actions)
    {
        var button = (await Ui.RenderAsync(new Greeter { Trigger = new(new HtmlString(trigger)) })).Find("button");
        Assert.Equal((actions, "x > y"), (button.GetAttribute("data-action"), button.GetAttribute("title")));
    }

    [Fact]
    public async Task A_collection_knows_each_place_and_puts_spacers_only_between_what_renders()
    {
        var html = await CaseAsync("Slots/collection");
        Assert.Equal(["0/4 True False", "and", "2/4 False False", "and", "3/4 False True"], html.FindAll("[data-ui]").Select(e => e.GetAttribute("data-place") ?? e.Trimmed()));
    }

    [Fact]
    public async Task Rendering_changes_neither_an_instance_nor_its_slots()
    {
        var badge = new Badge { Text = "One" };
        var card = new Card { Header = badge, Rows = [new() { Content = badge }] };
        await Ui.RenderAsync(card);
        badge.Text = "Two";
        Assert.Equal(["Two", "Two"], (await Ui.RenderAsync(card)).Root.Children.Select(Support.Trimmed));
    }
}
