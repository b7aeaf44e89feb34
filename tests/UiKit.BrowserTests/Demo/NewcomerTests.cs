namespace UiKit.BrowserTests.Demo;

/// <summary>What someone tries on a first visit to the demo and its gallery.</summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public class NewcomerTests(DemoSite demo) : IClassFixture<DemoSite>
{
    [Fact]
    public async Task The_home_pages_code_can_be_copied_and_its_form_shows_its_result()
    {
        await using var tab = await demo.OpenAsync("/");
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await tab.Page.GetByRole(AriaRole.Tab, new() { Name = "An app that you have" }).ClickAsync();
        await tab["li:has-text('_ViewImports') button"].ClickAsync();
        await tab.UntilAsync("(await navigator.clipboard.readText()).startsWith('@using UiKit\\n')");

        await tab["#fields [name=Email]"].FillAsync("ada@example.com");
        await tab.LeaveByAsync(() => tab["#fields [type=submit]"].ClickAsync());
        await Expect(tab["#fields [data-ui=ui-alert]"]).ToHaveTextAsync("The server got ada@example.com, as Viewer.");
        await Expect(tab["#fields [data-ui=ui-alert]"]).ToBeInViewportAsync();
    }

    [Fact]
    public async Task A_previews_links_and_posts_lead_back_to_it()
    {
        await using var tab = await demo.OpenAsync("/previews/ui-pagination/default/frame?utm_source=x");
        await tab.LeaveByAsync(() => tab.ClickAsync("[rel=next]"));
        await Expect(tab["[data-ui=ui-pagination]"]).ToBeVisibleAsync();

        await tab.GoAsync(demo.UrlOf("/previews/ui-form/default/frame"));
        await tab["[name=Email]"].FillAsync("ada@example.com");
        await tab.LeaveByAsync(() => tab["[name=Email]"].PressAsync("Enter"));
        await Expect(tab["[data-ui=ui-alert]"]).ToContainTextAsync("A preview saves nothing");

        await tab.GoAsync(demo.UrlOf("/previews/ui-grid/default/frame"));
        await tab.ClickAsync("[name=ids]");
        await tab.LeaveByAsync(() => tab.Button("Send reminders").ClickAsync());
        await Expect(tab["[data-ui=ui-alert]"]).ToContainTextAsync("A preview saves nothing");
    }

    [Fact]
    public async Task A_class_that_was_not_built_is_named_and_the_skip_link_keeps_the_props()
    {
        await using var tab = await demo.OpenAsync("/previews/ui-button/default");
        await tab["#control-class"].FillAsync("flex bg-lime-" + "950");
        await Expect(tab.Page.FrameLocator("iframe").Locator("[data-ui=ui-alert]")).ToContainTextAsync("has no rule for bg-lime-" + "950");
        await tab[".skip"].PressAsync("Enter");
        await Expect(tab["#content"]).ToBeFocusedAsync();
        await Expect(tab["#control-class"]).ToHaveValueAsync("flex bg-lime-" + "950");
    }

    [Theory]
    [InlineData("dialog", "Modal")]
    [InlineData("dropdown", "Select")]
    [InlineData("date", "Input")]
    [InlineData("toggle", "Switch")]
    public async Task The_search_knows_a_components_other_names(string word, string component)
    {
        await using var tab = await demo.OpenAsync("/previews");
        await tab["#search"].FillAsync(word);
        await Expect(tab[$".tree a:text-is('{component}')"]).ToBeVisibleAsync();
        await Expect(tab[".tree a:text-is('Avatar')"]).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Dragging_the_audio_position_past_the_end_changes_the_track_only_on_release()
    {
        const string Audio = "document.querySelector('#playlist audio')";
        await using var tab = await demo.OpenAsync("/audio");
        await tab.ClickAsync("#playlist [data-slot=play]");
        await tab.UntilAsync($"{Audio}.currentTime > 0");
        await tab.RunAsync($"window.first = {Audio}.src; {Audio}.addEventListener('ended', () => window.ends = (window.ends ?? 0) + 1)");
        var bar = (await tab["#playlist [data-slot=seek]"].BoundingBoxAsync())!;
        Task MoveAsync(float share) => tab.Page.Mouse.MoveAsync(bar.X + (bar.Width * share), bar.Y + (bar.Height / 2));

        await MoveAsync(0.2f);
        await tab.Page.Mouse.DownAsync();
        await MoveAsync(1.01f);
        await tab.UntilAsync("window.ends === 1");
        await MoveAsync(0.3f);
        await tab.Page.Mouse.UpAsync();
        await tab.UntilAsync($"{Audio}.src === first && !{Audio}.paused");

        await tab.Page.Mouse.DownAsync();
        await MoveAsync(1.01f);
        await tab.UntilAsync("window.ends === 2");
        await tab.Page.Mouse.UpAsync();
        await tab.UntilAsync($"{Audio}.src !== first");
    }

    [Fact]
    public async Task No_word_breaks_in_the_middle_at_360_px()
    {
        await using var tab = await demo.OpenAsync("/", width: 360);
        var broken = new List<string>();
        foreach (var path in DemoPageTests.Paths.Cast<object[]>().Select(row => (string)row[0]).Append("/orders/9999"))
        {
            await tab.GoAsync(demo.UrlOf(path));
            broken.AddRange(await tab.ReadAsync<string[]>("""
                [...document.querySelectorAll('body *:not(pre *, code, script, .sr-only, .sr-only *)')].filter(each => each.clientWidth > 1 || each.offsetWidth > 1)
                  .flatMap(each => [...each.childNodes].filter(node => node instanceof Text))
                  .flatMap(text => [...text.data.matchAll(/[A-Za-z]{2,16}/g)].filter(word => {
                    const range = new Range();
                    range.setStart(text, word.index);
                    range.setEnd(text, word.index + word[0].length);
                    return new Set([...range.getClientRects()].map(box => box.top)).size > 1;
                  }).map(word => `${location.pathname}: ${word[0]} in ${text.parentElement.outerHTML.slice(0, 200)}`))
                """));
        }

        await tab.TakeChromiumErrorsAsync("404");
        Assert.True(broken.Count == 0, string.Join('\n', broken));
    }
}
