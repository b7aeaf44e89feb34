using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

public class ExtrasTests
{
    private const string Tags = "[role=combobox]";

    [Fact]
    public async Task A_slider_or_a_well_changes_no_value_until_it_is_moved()
    {
        await using var tab = await OpenTrialAsync("extras");
        await tab.AssertSoundAsync();
        await Expect(tab["[type=range]"].Last).ToHaveValueAsync("100");
        Assert.Equal(BindingController.Describe(new Extras()), await tab.SaveAsync());
    }

    [Fact]
    public async Task Each_writes_its_value_in_the_pages_culture_and_follows_what_is_typed()
    {
        await using var tab = await OpenTrialAsync("extras", "de-DE");
        await tab["[name=Ratio]"].FillAsync("1,0");
        await tab["[type=range]"].First.PressAsync("ArrowRight");
        await Expect(tab["[name=Ratio]"]).ToHaveValueAsync("1,125");
        await tab["[name=Colour]"].FillAsync("#AABBCC");
        await Expect(tab["[type=color]"]).ToHaveValueAsync("#aabbcc");
        await tab["[type=color]"].FillAsync("#102030");
        await tab["[autocomplete=one-time-code][inputmode=numeric]"].FillAsync("001 2345");
        Assert.Equal(BindingController.Describe(new Extras { Ratio = 1.125m, Colour = "#102030", Code = "001 2345" }), await tab.SaveAsync());
    }

    [Fact]
    public async Task A_tag_is_saved_as_it_was_typed_even_if_it_is_like_another_or_was_never_entered()
    {
        await using var tab = await OpenTrialAsync("extras");
        string[] typed = ["ban", "Banana", "%!41", "<b>, c"];
        foreach (var text in typed.Append("banana"))
        {
            await tab[Tags].FillAsync(text);
            await tab.PressAsync("Enter");
        }

        await tab[Tags].FillAsync(" last ");
        await tab["[name=Code]"].FocusAsync();
        Assert.Equal(BindingController.Describe(new Extras { Tags = [.. new Extras().Tags, .. typed, "last"] }), await tab.SaveAsync());
    }

    [Fact]
    public async Task Labels_stand_beside_their_fields_while_there_is_room_and_the_buttons_stay_in_view()
    {
        await using var tab = await OpenTrialAsync("extras");
        Task<bool[]> AreBesideAsync() => tab.ReadAsync<bool[]>("""
            [...document.querySelectorAll(':is(label, legend)[data-slot=label]:first-child:not(dialog *)')]
              .map(label => label.getBoundingClientRect().right <= label.nextElementSibling.getBoundingClientRect().left)
            """);
        Assert.Equal(Enumerable.Repeat(true, 6), await AreBesideAsync());
        await Expect(tab["#save"]).ToBeInViewportAsync();
        await tab.Page.SetViewportSizeAsync(360, 640);
        Assert.DoesNotContain(true, await AreBesideAsync());
        await Expect(tab["#save"]).ToBeInViewportAsync();
        await Expect(tab["[data-ui-prose] a"]).ToHaveCSSAsync("text-decoration-line", "underline");
        await Expect(tab["[data-ui-prose] h2"]).ToHaveCSSAsync("font-size", "20px");
    }

    [Fact]
    public async Task A_confirm_goes_ahead_only_once_its_phrase_is_typed_and_asks_again_the_next_time()
    {
        await using var tab = await OpenTrialAsync("extras");
        await tab.Button("Remove").ClickAsync();
        var phrase = tab.Page.GetByLabel("Type “a.b (1)” to confirm.");
        await phrase.FillAsync("a.b (1)");
        await Expect(tab.Button("Delete")).ToBeEnabledAsync();
        await tab.AssertSoundAsync();
        await tab.PressAsync("Escape");
        await Expect(tab["dialog input[type=text]"]).ToHaveValueAsync("");

        await tab.Button("Remove").ClickAsync();
        await phrase.FillAsync("aXb (1)");
        await tab.PressAsync("Enter");
        await Expect(tab.Button("Delete")).ToBeDisabledAsync();
        Assert.False(await phrase.EvaluateAsync<bool>("input => input.checkValidity()"));

        var posted = new TaskCompletionSource<string>();
        await tab.Page.RouteAsync("**/case/saved", route => posted.TrySetResult(route.Request.Method) ? route.FulfillAsync(new() { Status = 204 }) : route.AbortAsync());
        await phrase.FillAsync("a.b (1)");
        await tab.PressAsync("Enter");
        Assert.Equal("POST", await posted.Task.WaitAsync(Patience.Limit));
    }
}
