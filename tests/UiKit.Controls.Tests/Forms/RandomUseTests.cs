using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Forms;

/// <summary>Random keys and clicks, beside something plain that does the same job. What shows is what posts.</summary>
public class RandomUseTests
{
    private const string Search = "[role=combobox]";
    private const string Lines = "[name=Lines]";

    [Fact]
    public async Task A_combobox_holds_what_a_native_select_does_and_tells_of_as_many_changes()
    {
        await using var tab = await OpenTrialAsync("country");
        await tab.RunAsync("window.changes = { Country: 0, Native: 0 }; addEventListener('change', event => changes[event.target.name]++)");
        foreach (var seed in Seeds.First(2))
        {
            var random = new Random(seed);
            for (var step = 0; step < 25; step++)
            {
                var before = await tab["[name=Native]"].EvaluateAsync<string>("select => select.selectedOptions[0].text");
                var meant = await ChooseAsync(tab, random, before);
                if (meant != before) await tab["[name=Native]"].SelectOptionAsync(new SelectOptionValue { Label = meant });
                await tab.UntilAsync($$"""
                    (posted => posted.get('Country') === posted.get('Native'))(new FormData(document.forms[0]))
                      && {{One(Search)}}.value === '{{meant}}' && changes.Country === changes.Native /* seed {{seed}}, step {{step}} */
                    """);
            }
        }
    }

    [Fact]
    public async Task After_any_keys_a_combobox_posts_what_it_shows_or_else_stops_the_form()
    {
        await using var tab = await OpenTrialAsync("country");
        await tab.RunAsync("addEventListener('submit', event => { window.posted = new FormData(event.target).get('Country'); event.preventDefault(); })");
        foreach (var seed in Seeds.First(40))
        {
            var random = new Random(seed);
            string[] keys = ["ArrowDown", "ArrowDown", "ArrowUp", "Backspace", "Control+a", "Enter", "Escape", "Home", "Space", "g", "p", "s", "e"];
            await tab[Search].FocusAsync();
            if (random.Next(2) == 0) await tab.PressAsync("Control+a");
            foreach (var key in random.GetItems(keys, random.Next(1, 7))) await tab.PressAsync(key);
            if (random.Next(2) == 0) await tab.PressAsync("Tab");

            // Enter may have submitted. The form allows another submit a task later, when it has seen that one cancelled.
            await tab.RunAsync("window.isLater = false; setTimeout(() => (window.isLater = true))");
            await tab.UntilAsync("isLater");
            await tab.RunAsync($"window.posted = null; {One("#save")}.click()");
            var (shown, posted) = (await tab[Search].InputValueAsync(), await tab.ReadAsync<string?>("posted"));
            if (posted is null) await Expect(tab[Search]).ToHaveAttributeAsync("aria-invalid", "true");
            else Assert.Equal((seed, shown), (seed, Array.Find(Habit.Countries, country => country.Value == posted)?.Text ?? ""));
        }
    }

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    [Trait(Browsers.RunsIn, Browsers.Each)]
    public async Task A_repeater_saves_what_a_plain_list_holds_after_the_same_steps(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/case/saved"));
        foreach (var seed in Browsers.SeedsFor(browser, 2))
        {
            var random = new Random(seed);
            var root = new Outline { Name = "root", Lines = [new() { Name = "child" }] };
            await window.GoAsync(await UrlOfAsync("/trial/outline"));
            for (var step = 0; step < 20; step++) await StepAsync(window, random, root);
            Assert.Equal((seed, BindingController.Describe(root)), (seed, await window.SaveAsync()));
        }
    }

    /// <summary>Does one thing that a person might, and returns the text of the item that they then mean.</summary>
    private static async Task<string> ChooseAsync(Tab tab, Random random, string held)
    {
        var texts = Array.ConvertAll(Habit.Countries, country => country.Text);
        var wanted = random.OneOf(texts);
        await tab.ClickAsync(Search);
        switch (random.Next(6))
        {
            case 0:
                await tab.Page.GetByRole(AriaRole.Listbox).GetByRole(AriaRole.Option, new() { Name = wanted, Exact = true }).ClickAsync();
                return wanted;
            case 1:
                var steps = (Array.IndexOf(texts, wanted) - Array.IndexOf(texts, held) + texts.Length) % texts.Length;
                for (var press = 0; press < (held == "" && steps == 0 ? texts.Length : steps); press++) await tab.PressAsync("ArrowDown");
                await tab.PressAsync(random.OneOf("Enter", "Tab"));
                return wanted;
            case 2:
                await tab[Search].FillAsync(random.OneOf(wanted, "zz"));
                await tab.PressAsync("Escape");
                return held;
            case 3:
                await tab[Search].ClearAsync();
                await tab.PressAsync("Tab");
                return "";
            default:
                await tab[Search].FillAsync(random.OneOf(wanted, wanted.ToUpperInvariant(), wanted + " "));
                await random.OneOf(() => tab.PressAsync("Enter"), () => tab.PressAsync("Tab"), () => tab.ClickAsync("h1"))();
                return wanted;
        }
    }

    private static async Task StepAsync(IWindow window, Random random, Outline root)
    {
        var (owner, list) = (root, Lines);
        while (owner.Lines.Count > 0 && random.Next(3) == 0)
        {
            var inner = random.Next(owner.Lines.Count);
            (owner, list) = (owner.Lines[inner], $"{RowOf(list, inner)} > div > div > div > fieldset");
        }

        var place = random.Next(Math.Max(owner.Lines.Count, 1));
        switch (owner.Lines.Count == 0 ? 0 : random.Next(8))
        {
            case < 4:
                var name = $"{(char)('a' + random.Next(26))}";
                await window.ClickAsync($"{list} > button");
                await window.PressAsync(name);
                owner.Lines.Add(new() { Name = name });
                break;
            case < 6:
                await window.ClickAsync($"{RowOf(list, place)} > button");
                owner.Lines.RemoveAt(place);
                break;
            case 6:
                await window.RunAsync($"{One($"{list} > ol")}.prepend({One(RowOf(list, place))})");
                owner.Lines = [owner.Lines[place], .. owner.Lines.Where((_, other) => other != place)];
                break;
            default:
                await window.SaveAsync("#again");
                break;
        }

        await window.SettleAsync();
    }

    private static string RowOf(string list, int place) => $"{list} > ol > li:nth-child({place + 1})";
}
