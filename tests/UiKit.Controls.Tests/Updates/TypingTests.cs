namespace UiKit.Controls.Tests.Updates;

/// <summary>Typing so slow that an update comes between any two keys. The same keys in a plain input are the oracle.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class TypingTests
{
    [Theory]
    [InlineData("/typing", "date", "12312026")]
    [InlineData("/typing?date=2025-01-01", "date", "11252026")]
    [InlineData("/typing?datetime-local=2025-01-01T10:00", "datetime-local", "11252026\t1145P")]
    [InlineData("/typing?month=2025-01", "month", "11\t2026")]
    [InlineData("/typing?time=09:00", "time", "1145P")]
    [InlineData("/typing", "number", "-1.05e2")]
    [InlineData("/typing", "email", "a b@bücher.example")]
    [InlineData("/booking", "ArrivalDate", "12312026")]
    public async Task An_update_never_disturbs_the_control_that_is_being_edited(string path, string name, string keys)
    {
        await using var page = await BoardWindow.OpenAsync(Browsers.Chromium, path);
        var (tab, live) = ((Tab)page.Window, One($"[name={name}]"));
        await tab.RunAsync($"document.body.append(Object.assign(document.createElement('input'), {{ id: 'plain', type: {live}.type, value: {live}.value }}))");
        await tab.TrackWorkAsync();
        foreach (var input in new[] { One("#plain"), live })
        {
            await tab.RunAsync($"{input}.focus()");
            foreach (var key in keys)
            {
                await (key == '\t' ? tab.PressAsync("Tab") : tab.Page.Keyboard.TypeAsync($"{key}"));
                await tab.UntilWorkIsDoneAsync();
            }
        }

        var expected = await tab["#plain"].InputValueAsync();
        Assert.NotEmpty(expected);
        Assert.NotEmpty(page.Board.Requests);
        Assert.Equal(expected, await tab[$"[name={name}]"].InputValueAsync());

        // The server's value becomes the default once the focus has left.
        await tab["#plain"].FocusAsync();
        await tab.UntilAsync($"{live}.defaultValue === {live}.value");
    }
}
