using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Someone who never waits, and a server that responds late, out of order or not at all.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class RandomUpdateTests
{
    /// <summary>The title, and all that the list shows and would send. Ids and tokens differ with each response.</summary>
    private const string Content = """
        [document.title, ...[...document.querySelectorAll('main, main *:not(noscript *, [name^=__])')].map(each => [
          each.tagName, each.getAttribute('href'), each.getAttribute('action'), each.getAttribute('class'), each.ariaSort, each.ariaCurrent,
          each.name, each.value, each.form?.getAttribute('action'), each.children.length || each.matches('noscript') || each.textContent.trim(),
        ].join(' '))]
        """;

    private const string IsFirstLoad = "window.isFirstLoad === true";

    private static readonly string HistorySteps = File.ReadAllText(Repo.PathOf("tests/UiKit.Controls.Tests/Updates/history-steps.js"));

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task The_page_ends_as_a_fresh_load_of_its_URL_and_no_post_arrives_twice(string browser)
    {
        foreach (var seed in Browsers.SeedsFor(browser, 6))
        {
            await using var page = await BoardWindow.OpenAsync(browser);
            page.MayFail = true;
            var (random, server, steps) = (new Random(seed), new UnreliableServer(seed), new List<string>());
            await BeginAsync(page, server);
            for (var step = 0; step < 40; step++)
            {
                steps.Add(await StepAsync(page, random, step));
                server.Release(random);
            }

            // Any later update would put a wrong Back right, so one comes last.
            var last = await FinishAsync(page, server);
            await page.Window.RunAsync("await stepThroughHistory(-1)");
            var before = await FinishAsync(page, server);

            var story = $"Seed {seed}: {string.Join(", ", steps)}\n{string.Join(", ", page.Board.Requests)}";
            Assert.True(await page.Window.ReadAsync<bool>(IsFirstLoad), $"A page was loaded. {story}");
            Assert.True(server.Posts.Distinct().Count() == server.Posts.Count, $"A post arrived twice: {string.Join(", ", server.Posts)}. {story}");
            await AssertAsFreshAsync(page, last, story);
            await AssertAsFreshAsync(page, before, story);
        }
    }

    private static async Task AssertAsFreshAsync(BoardWindow page, Ending ending, string story)
    {
        page.MayLoad = true;
        await page.Window.GoAsync("about:blank");
        await page.Window.GoAsync(ending.Address);
        var fresh = await page.Window.ReadAsync<string[]>(Content);
        var difference = ending.Shown.Zip(fresh).FirstOrDefault(pair => pair.First != pair.Second);
        Assert.True(ending.Shown.SequenceEqual(fresh), $"{ending.Address} differs at {difference}. {story}");
    }

    /// <summary>Whatever the seed, the list has changed in place, and a post has failed that the page could repeat.</summary>
    private static async Task BeginAsync(BoardWindow page, UnreliableServer server)
    {
        await page.Window.RunAsync(HistorySteps);
        await page.Window.TrackWorkAsync();
        await page.Window.RunAsync("addEventListener('beforeunload', () => window.isFirstLoad = false)");

        var atFirst = await page.Window.ReadAsync<string[]>(Content);
        await page.UseAsync("#by-rank a");
        await page.ShowsAsync("26 9 35 18 1", "?sort=rank");
        Assert.NotEqual(atFirst, await page.Window.ReadAsync<string[]>(Content));

        await page.OpenDialogAsync("tbody th a");
        page.Board.Meddle = server.RespondAsync;
        await page.Window.RunAsync($"{One("#card [name=Name]")}.value = 'Cut off'; {One("#save")}.click()");
        await page.UntilAsync(One(Notice));
        Assert.Equal(["Cut off"], server.Posts);
    }

    private static async Task<string> StepAsync(BoardWindow page, Random random, int step)
    {
        Task PressAsync(string selector) =>
            page.Window.RunAsync($"const all = document.querySelectorAll('{selector}'); all[{random.Next(99)} % all.length]?.click()");

        if (await page.Window.ReadAsync<bool>($"Boolean({One(Layer)})"))
        {
            // Each press of Save sends another name, so a post that is seen twice was repeated by the page.
            await page.Window.RunAsync($"{One("#card [name=Name]")} && ({One("#card [name=Name]")}.value = 'Card {random.Next(99):00}-{step}')");
            await PressAsync(random.OneOf("#save", "#save", "#cancel"));
            return "dialog";
        }

        var kind = random.OneOf("type", "type", "erase", "sort", "page", "open", "open", "back", "forward");
        await (kind switch
        {
            "type" => page.SetAsync("[name=q]", $"{random.Next(4)}"),
            "erase" => page.SetAsync("[name=q]", ""),
            "sort" => PressAsync("thead a"),
            "page" => PressAsync("nav li a[href]"),
            "open" => PressAsync("body:not(:has([data-ui-layer] > [open])) tbody th a"),
            _ => page.Window.RunAsync($"await stepThroughHistory({(kind == "back" ? -1 : 1)})"),
        });
        return kind;
    }

    /// <summary>Lets every response come. Each time the page has nothing left to do, it retries a failed link or list, or closes a dialog.</summary>
    private static async Task<Ending> FinishAsync(BoardWindow page, UnreliableServer server)
    {
        server.Recover();
        await page.Window.UntilAsync($$"""
            !({{IsFirstLoad}}) || {{PendingWork.IsDone}} && (() => {
              const notice = {{One(Notice)}};
              const isOfPost = notice?.textContent.includes('saved');
              const cancel = [...document.querySelectorAll('[data-ui-dialog=close]')].at(-1);
              const button = notice?.querySelector(isOfPost ? '[data-slot=close]' : '[data-slot=retry]') ?? cancel;
              button?.click();
              return !button && !{{One("[aria-busy=true], [data-ui-layer]")}};
            })()
            """);
        return new(await page.Window.ReadAsync<string>("location.href"), await page.Window.ReadAsync<string[]>(Content));
    }

    private sealed record Ending(string Address, string[] Shown);
}
