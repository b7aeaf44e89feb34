using System.Text.Json;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests;

/// <summary>Puts the same text in every field, and holds what the browser says against what the server says of the same post.</summary>
public class RuleTests
{
    private static readonly string[] Texts =
    [
        "", " ", "\u00a0", "\ufeff", "a", "ab", "abc", "abcd", "abcde", "a b", "b", "a\nb", "a\nb\nc", "😀😀", "ñü", "٣٤٥٦", "1234", "12345", "0", "1",
        "0.5", "0.4", "1.5", "10", "10.25", "10.4", "10.6", "11", "-3", "1e1", "a@b", "a@b@c", "@b", "ü@ü.de", "a b@c", "http://", "HTTPS://x", "www.x.org",
        "+1 (555) 010-99 ext. 4", "555x", "555 x 1 2", "５５５", "4111 1111-1111 1111", "4111111111111112", "x.PNG", "x.png.exe", "YQ==",
    ];

    [Fact]
    public async Task The_browser_never_refuses_what_the_server_accepts_and_uses_its_words()
    {
        await using var tab = await OpenAsync("/rules");
        var verdicts = (await tab.Page.EvaluateAsync<JsonElement>("""
            async texts => {
              const form = document.forms[0];
              const errorsIn = root => Object.fromEntries([...root.querySelectorAll('[data-valmsg-for]')].map(p => [p.dataset.valmsgFor, p.textContent]));
              form.addEventListener('submit', event => event.preventDefault());
              const verdicts = [];
              for (const [turn, text] of texts.entries()) {
                form.querySelectorAll('input:not([type=hidden], [type=checkbox]), textarea').forEach(control => control.value = text);
                form.querySelectorAll('[type=checkbox]').forEach((box, index) => box.checked = (turn >> index) & 1);

                // RangeAttribute itself throws when it rounds a number that is too large for its bounds' type.
                if (text.length > 9) form.Rounded.value = '';
                if (turn % 2) form.Same.value = 'other';
                form.requestSubmit();
                const page = await (await fetch(location, { method: 'POST', body: new FormData(form) })).text();
                const server = errorsIn(new DOMParser().parseFromString(page, 'text/html'));
                for (const [field, browser] of Object.entries(errorsIn(form))) verdicts.push({ field, text, browser, server: server[field] });
              }
              return verdicts;
            }
            """, Texts)).Deserialize<Verdict[]>(JsonSerializerOptions.Web)!;

        Assert.All(verdicts.Where(verdict => verdict.Browser != ""), verdict => Assert.Equal(verdict.Server, verdict.Browser));

        // MVC gives the browser no rule for these, or one that JavaScript would read differently.
        var leftToTheServer = verdicts.GroupBy(verdict => verdict.Field).Where(field => field.All(verdict => verdict.Browser == "")).Select(field => field.Key);
        Assert.Equal(["Between", "Letters", "Subtracted", "Allowed", "Denied", "Base64"], leftToTheServer);
        Assert.Contains(verdicts, verdict => verdict is { Field: "Pin", Text: "12345", Browser.Length: > 0 });
        Assert.Contains(verdicts, verdict => verdict is { Field: "Lines", Text: "a\nb\nc", Browser.Length: > 0 });
    }

    [Fact]
    public async Task Remote_rules_are_asked_by_get_and_post_and_the_pressed_button_survives_the_wait()
    {
        await using var tab = await OpenAsync("/handle");
        await tab["[name=ByGet]"].FillAsync("taken");
        await tab["[name=ByPost]"].FillAsync("taken");
        await tab.PressAsync("Enter");
        await Expect(tab["[data-valmsg-for=ByGet]"]).ToHaveTextAsync("<b>taken</b> is in blue.");
        await Expect(tab["[data-valmsg-for=ByPost]"]).ToHaveTextAsync("'By post' is invalid.");

        var (older, newer) = (new Gate(), new Gate());
        await tab["[name=ByPost]"].FillAsync("");

        // Firefox raises the change event only for real keys.
        await tab["[name=ByGet]"].FillAsync("");
        await tab["[name=ByGet]"].PressSequentiallyAsync($"{older.Id} taken");
        await tab.PressAsync("Tab");
        await older.Reached;
        await tab["[name=ByGet]"].FillAsync($"{newer.Id} free");
        await tab.ClickAsync("#save");
        await newer.Reached;
        await tab.Page.RunAndWaitForRequestFinishedAsync(() => Task.Run(older.Open));
        newer.Open();
        await Expect(tab["#saved"]).ToHaveTextAsync("elsewhere second");
    }

    [Fact]
    public async Task A_remote_failure_blocks_nothing_and_an_app_adds_a_rule_with_an_event()
    {
        await using var tab = await OpenAsync("/handle");
        await tab.RunAsync("addEventListener('ui-form:check', event => event.detail.rule === 'even' && event.detail.value.length % 2 && event.preventDefault())");
        await tab["[name=ByGet]"].FillAsync("broken");
        await tab["[name=Team]"].FillAsync("red");
        await tab.ClickAsync("#save");
        await Expect(tab["[data-valmsg-for=Team]"]).ToHaveTextAsync("An even length, please.");
        await tab["[name=Team]"].FillAsync("pink");
        await tab.ClickAsync("#save");
        await Expect(tab["#saved"]).ToBeVisibleAsync();
    }

    private sealed record Verdict(string Field, string Text, string Browser, string Server);
}
