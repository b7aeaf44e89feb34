namespace UiKit.Controls.Tests;

[Trait(Levels.Level, Levels.All)]
public class ScreenReaderTests
{
    [Fact]
    public async Task Orca_speaks_a_failed_form_a_combobox_a_removed_row_and_a_toast_as_a_dialog_closes()
    {
        await using var orca = await ScreenReader.OpenAsync(await UrlOfAsync("/place/spoken"));
        await orca.Page.EvaluateAsync("UiKit.checkWiring()");
        await orca.Page.Locator("[name=Text]").FocusAsync();
        await orca.HearAsync("Name", "entry", "required");

        await orca.PressAsync("Tab", "Country", "combo box", "Required");
        await orca.PressAsync("Return", "There is a problem");
        await orca.PressAsync("Tab", "The Name field is required", "link");
        await orca.PressAsync("Return", "Name", "invalid");
        await orca.PressAsync("Tab", "Country", "combo box", "The Country field is required");
        Assert.DoesNotContain("not selected", await orca.PressAsync("p", "Papua New Guinea"));
        Assert.DoesNotContain("not selected", await orca.PressAsync("Down", "Peru"));
        await orca.PressAsync("Return", "Country", "Peru");
        await orca.PressAsync("Tab", "Add");

        await orca.PressAsync("Return", "Visited", "entry");
        await orca.PressAsync("Tab", "Remove row");
        await orca.PressAsync("Return", "Row 1 removed");

        await orca.PressAsync("Tab", "Save");
        await orca.PressAsync("Tab", "Publish");
        await orca.PressAsync("Return");
        await orca.Page.EvaluateAsync("yes.onclick = () => dispatchEvent(new CustomEvent('ui-toast:show', { detail: { message: 'Published.' } })); 0");
        Assert.DoesNotContain("removed", await orca.PressAsync("Return", "Published."));
    }
}
