using Microsoft.AspNetCore.Http;
using static UiKit.Controls.Tests.Updates.BoardWindow;

namespace UiKit.Controls.Tests.Updates;

/// <summary>Someone who never waits, and a server that answers late, out of order or not at all.</summary>
[Trait(Browsers.RunsIn, Browsers.Each)]
public class RandomUpdateTests
{
    /// <summary>The title, and all that the list shows and would send. Ids and tokens differ with each answer.</summary>
    private const string Content = """
        [document.title, ...[...document.querySelectorAll('main, main *:not(noscript *, [name^=__])')].map(each => [
          each.tagName, each.getAttribute('href'), each.getAttribute('action'), each.getAttribute('class'), each.ariaSort, each.ariaCurrent,
          each.name, each.value, each.form?.getAttribute('action'), each.children.length || each.matches('noscript') || each.textContent.trim(),
        ].join(' '))]
        """;

    [Theory]
    [MemberData(nameof(Browsers.Wanted), MemberType = typeof(Browsers))]
    public async Task The_page_ends_as_a_fresh_load_of_its_address_and_no_post_arrives_twice(string browser)
    {
        foreach (var seed in Browsers.SeedsFor(browser, 6))
        {
            await using var page = await BoardWindow.OpenAsync(browser);
            page.MayFail = true;
            var (random, server, steps) = (new Random(seed), new UnreliableServer(seed), new List<string>());
            page.Board.Meddle = server.AnswerAsync;
            await page.Window.RunAsync("history.replaceState(null, ''); window.isAtStart = () => location.search === ''");
            for (var step = 0; step < 40; step++)
            {
                steps.Add(await StepAsync(page, random, step));
                server.Release(random);
            }

            await FinishAsync(page, server);
            var (shown, address) = (await page.Window.ReadAsync<string[]>(Content), await page.Window.ReadAsync<string>("location.href"));
            Assert.True(await page.Window.ReadAsync<bool>("window.isFirstLoad === true"), $"Seed {seed} loaded a page: {string.Join(", ", steps)}");
            page.MayLoad = true;
            await page.Window.GoAsync("about:blank");
            await page.Window.GoAsync(address);

            var fresh = await page.Window.ReadAsync<string[]>(Content);
            var difference = shown.Zip(fresh).FirstOrDefault(pair => pair.First != pair.Second);
            Assert.True(shown.SequenceEqual(fresh), $"Seed {seed} at {address}: {difference}\n{string.Join(", ", steps)}\n{string.Join(", ", page.Board.Requests)}");
            Assert.Equal(server.Posts.Distinct(), server.Posts);
        }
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

            // A step back from the first entry would leave the site.
            _ => page.Window.RunAsync($$"""
                if ('{{kind}}' === 'back' && isAtStart()) return true;
                await new Promise(done => { addEventListener('popstate', done, { once: true, capture: true }); setTimeout(done, 100); history.{{kind}}(); })
                """),
        });
        return kind;
    }

    /// <summary>Lets every answer come, closes any dialog, and tries again whatever link or list has failed.</summary>
    private static async Task FinishAsync(BoardWindow page, UnreliableServer server)
    {
        server.Recover();
        var left = await page.Window.ReadAsync<string>($$"""
            await (async () => {
              const find = () => document.querySelector('[aria-busy=true], [data-ui-layer], {{Notice}}');
              for (let turn = 0; turn < 60; turn++) {
                const wasCalm = !find();
                const notice = document.querySelector('{{Notice}}');
                const isOfPost = notice?.textContent.includes('saved');
                if (!document.querySelector('[aria-busy=true]')) notice?.querySelector(isOfPost ? '[data-slot=close]' : '[data-slot=retry]').click();
                [...document.querySelectorAll('[data-ui-dialog=close]')].at(-1)?.click();

                // A timer as long as the search box's own ends after that one.
                await new Promise(done => setTimeout(done, 250));
                if (wasCalm && !find()) return '';
              }
              return find().cloneNode().outerHTML;
            })()
            """);
        Assert.True(left.Length == 0, $"This stayed: {left}");
    }

    private sealed class UnreliableServer(int seed)
    {
        private readonly Random _random = new(seed);
        private readonly List<TaskCompletionSource> _held = [];
        private bool _isWell;

        public List<string> Posts { get; } = [];

        public async Task AnswerAsync(HttpContext http, Func<Task> next)
        {
            var isPost = HttpMethods.IsPost(http.Request.Method);
            var name = isPost ? (await http.Request.ReadFormAsync())["Name"].ToString() : null;
            var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            int fate;
            lock (_held)
            {
                fate = _isWell ? 9 : _random.Next(10);
                if (name is not null) Posts.Add(name);
                if (fate is < 5 and not 0) _held.Add(turn);
                else turn.SetResult();
            }

            // Half of those that wait have read or saved already, so their answer is old when it comes.
            if (fate % 2 == 0) http.Response.OnStarting(() => turn.Task);
            else await turn.Task;
            await (fate switch { 0 => FailureTests.CutOffAsync(http, next), 1 => Results.StatusCode(500).ExecuteAsync(http), _ => next() });
        }

        public void Release(Random random)
        {
            lock (_held)
            {
                if (_held.Count == 0 || random.Next(2) == 0) return;
                var turn = random.OneOf([.. _held]);
                _held.Remove(turn);
                turn.SetResult();
            }
        }

        public void Recover()
        {
            lock (_held)
            {
                _isWell = true;
                _held.ForEach(turn => turn.SetResult());
            }
        }
    }
}
