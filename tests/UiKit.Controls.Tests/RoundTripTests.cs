using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests;

[Trait(Browsers.RunsIn, Browsers.Each)]
public class RoundTripTests
{
    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task A_random_model_posted_unchanged_is_the_same_model_in_any_culture(string browser)
    {
        await using var window = await Browsers.OpenAsync(browser, await UrlOfAsync("/case/saved"));
        for (var seed = 0; seed < 21; seed++)
        {
            await window.GoAsync(await UrlOfAsync($"/everything/{seed}?culture={Cultures[seed % Cultures.Length]}"));

            // Some go by way of a form that is shown again, as after an error.
            if (seed % 3 == 0) await SendAsync(window, "#again");
            await SendAsync(window, "#save");
            var response = await window.ReadAsync<string>($"{One("#saved, [data-ui=ui-error-summary]")}.textContent");
            Assert.Equal(FormsController.JsonOf(Everything.Of(seed)), response);
        }
    }

    private static Task SendAsync(IWindow window, string button) =>
        window.LeaveByAsync(() => window.ClickAsync(button), staysIf: One("[aria-invalid]"));
}
