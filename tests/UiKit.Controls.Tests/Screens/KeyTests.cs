namespace UiKit.Controls.Tests.Screens;

/// <summary>Each widget's keys, against its pattern in the WAI-ARIA Authoring Practices.</summary>
public class KeyTests
{
    private const string MenuButton = "#menu > button";

    [Theory]
    [InlineData("Enter", "Open")]
    [InlineData("Space", "Open")]
    [InlineData("ArrowDown", "Open")]
    [InlineData("ArrowUp", "Delete")]
    public async Task A_menu_button_opens_on_an_item_and_escape_returns_to_it(string key, string item)
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab[MenuButton].PressAsync(key);
        await Expect(tab["[role=menu] :focus"]).ToHaveTextAsync(item);
        await Expect(tab[MenuButton]).ToHaveAttributeAsync("aria-expanded", "true");
        await tab.PressAsync("Escape");
        await Expect(tab[MenuButton + "[aria-expanded=false]"]).ToBeFocusedAsync();
        await Expect(tab["[role=menu]"]).ToBeHiddenAsync();
    }

    [Fact]
    public async Task In_a_menu_arrows_wrap_letters_find_and_shortcuts_are_not_letters()
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab[MenuButton].PressAsync("Enter");
        await tab.AssertSoundAsync();
        await FocusFollowsAsync(tab, "ArrowUp Delete", "ArrowDown Open", "End Delete", "Home Open", "r Rename", "r Restore", "r Rename");
        await tab.PressAsync("Home");
        foreach (var modifier in new[] { "ctrlKey", "metaKey", "altKey" })
        {
            var press = $"new KeyboardEvent('keydown', {{ key: 'r', {modifier}: true, bubbles: true, cancelable: true }})";
            Assert.True(await tab.ReadAsync<bool>($"document.activeElement.dispatchEvent({press})"));
            await Expect(tab[":focus"]).ToHaveTextAsync("Open");
        }

        await tab.RunAsync("""
            const afterAPause = { value: performance.now() + 600 };
            for (const key of 'res') {
              document.activeElement.dispatchEvent(Object.defineProperty(new KeyboardEvent('keydown', { key, bubbles: true }), 'timeStamp', afterAPause));
            }
            """);
        await tab.PressAsync("Enter");
        await Expect(tab[":popover-open > :focus[aria-disabled=true]"]).ToHaveTextAsync("Restore");

        await tab.PressAsync("Tab");
        await Expect(tab.Button("Filter")).ToBeFocusedAsync();
        await Expect(tab["[role=menu]"]).ToBeHiddenAsync();

        await tab[MenuButton].PressAsync("Enter");
        await tab.PressAsync("Space");
        await Expect(tab["#saved"]).ToBeAttachedAsync();
    }

    [Theory]
    [InlineData("ltr", "ArrowRight", "ArrowLeft")]
    [InlineData("rtl", "ArrowLeft", "ArrowRight")]
    public async Task Tabs_follow_the_arrows_in_the_texts_direction_and_those_inside_are_independent(string direction, string next, string back)
    {
        await using var tab = await OpenAsync("/screen/all?dir=" + direction);
        await tab["#inner [role=tab]"].First.PressAsync(next);
        await Expect(tab["[role=tab][aria-selected=true]"]).ToHaveTextAsync(["One2", "B"]);

        await tab["#tabs [role=tab]"].First.FocusAsync();
        await FocusFollowsAsync(tab, $"{next} Two", $"{next} Three", $"{next} One2", $"{back} Three", "Home One2", "End Three");
        await Expect(tab["[role=tab][aria-selected=true][tabindex='0']"]).ToHaveTextAsync(["Three", "B"]);
        await tab.PressAsync("Tab");
        await Expect(tab.Page.GetByRole(AriaRole.Tabpanel, new() { Name = "Three" })).ToBeFocusedAsync();
        await Expect(tab["[role=tabpanel]:visible"]).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task An_accordion_opens_by_enter_and_space_one_section_at_a_time()
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab["summary"].Last.PressAsync("Enter");
        await Expect(tab["details[open] h2"]).ToHaveTextAsync(["Second"]);
        await tab.PressAsync("Space");
        await Expect(tab["details[open]"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_popover_takes_the_focus_and_closes_when_it_leaves()
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab.Button("Filter").PressAsync("Enter");
        await Expect(tab.Page.GetByRole(AriaRole.Dialog, new() { Name = "Filter" })).ToBeFocusedAsync();
        await tab.PressAsync("Tab");
        await Expect(tab.Page.GetByLabel("Words")).ToBeFocusedAsync();
        await tab.PressAsync("Tab");
        await Expect(tab.Button("Save")).ToBeFocusedAsync();
        await Expect(tab["#popover [role=dialog]"]).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_confirm_starts_on_cancel_and_only_its_other_button_says_yes()
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab.RunAsync("window.yeses = 0; addEventListener('ui-confirm:confirmed', () => yeses++)");
        foreach (var keys in new[] { "Escape", "Enter", "Tab Enter" })
        {
            Assert.Equal(0, await tab.ReadAsync<int>("yeses"));
            await tab.Button("Discard").PressAsync("Enter");
            await Expect(tab.Page.GetByRole(AriaRole.Alertdialog, new() { Name = "Sure?" }).GetByText("Cancel")).ToBeFocusedAsync();
            await Expect(tab[":modal [data-answer=yes]"]).ToHaveTextAsync("Yes");
            foreach (var key in keys.Split(' ')) await tab.PressAsync(key);
            await Expect(tab.Button("Discard")).ToBeFocusedAsync();
        }

        Assert.Equal(1, await tab.ReadAsync<int>("yeses"));
    }

    [Fact]
    public async Task Rows_are_checked_singly_by_range_or_all_and_enter_sends_nothing()
    {
        await using var tab = await OpenAsync("/screen/all");
        await Expect(tab.Button("Pack")).ToBeHiddenAsync();
        await tab.Page.GetByLabel("Select 1").PressAsync("Space");
        await tab.PressAsync("Enter");
        await Expect(tab["[data-slot=count]"]).ToHaveTextAsync("1 selected");
        await tab.Page.GetByLabel("Select 3").ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await Expect(tab.Page.GetByLabel("Select all rows")).ToBeCheckedAsync();
        await tab.Page.GetByLabel("Select 2").PressAsync("Space");
        await tab.Button("Pack").PressAsync("Enter");
        await Expect(tab["#saved"]).ToHaveTextAsync("bulk ids=1,3 do=pack");
    }

    [Fact]
    public async Task The_theme_switch_is_remembered_by_the_server()
    {
        await using var tab = await OpenAsync("/screen/all");
        await tab.Page.GetByRole(AriaRole.Switch, new() { Name = "Dark mode" }).PressAsync("Space");
        await Expect(tab["html.dark #theme"]).ToBeCheckedAsync();
        var next = await tab.ReadAsync<string>("await (await fetch(location.href)).text()");
        Assert.Matches("""<html [^>]*class="[^"]*(?<![:-])\bdark\b""", next);
        Assert.Contains("aria-checked=\"true\"", next);
    }

    /// <summary>Each step is a key, and the text of what should then have the focus.</summary>
    private static async Task FocusFollowsAsync(Tab tab, params string[] steps)
    {
        foreach (var step in steps.Select(step => step.Split(' ')))
        {
            await tab.PressAsync(step[0]);
            await Expect(tab[":focus"]).ToHaveTextAsync(step[1]);
        }
    }
}
