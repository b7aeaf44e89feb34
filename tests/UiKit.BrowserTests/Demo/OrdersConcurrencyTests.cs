using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Demo.Orders;

namespace UiKit.BrowserTests.Demo;

/// <summary>The orders app when two people, or two requests, change one order.</summary>
public sealed class OrdersConcurrencyTests : IDisposable
{
    private const string Toast = "[data-slot=message]";
    private const string Summary = "[data-ui=ui-error-summary]";
    private const int Next = DemoSite.Orders + 1;

    private DemoSite _demo = new();

    public void Dispose() => _demo.Dispose();

    [Fact]
    public async Task Two_people_who_edit_one_order_lose_nothing_silently()
    {
        await using var tab = await _demo.OpenAsync("/orders/7/edit");
        Task TheOtherAsync(string path, string change) => tab.RunAsync($$"""
            const page = new DOMParser().parseFromString(await (await fetch('/orders/7/edit')).text(), 'text/html');
            const body = new FormData(page.querySelector('#order'));
            {{change}};
            await fetch('{{path}}', { method: 'POST', body })
            """);

        await tab["[name=Notes]"].FillAsync("Mine");
        await TheOtherAsync("/orders/7/edit", "body.set('Notes', '<i>Theirs</i>')");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary + " li"]).ToContainTextAsync(["Someone else changed this order", "The saved notes are: <i>Theirs</i>"]);
        await Expect(tab[Summary + " li"]).ToHaveCountAsync(2);
        await tab.SettleAsync();
        await tab.AssertSoundAsync();

        await TheOtherAsync("/orders/status?ids=7", "body.set('Status', 'Pending')");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary]).ToContainTextAsync("The saved status is Pending.");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab["[role=tabpanel]"].Last).ToContainTextAsync("Mine");

        await TheOtherAsync("/orders/7/edit", "body.set('Notes', 'Keep this')");
        await tab.SettleAsync();
        await tab.Button("Delete").ClickAsync();
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab[Toast].Last).ToContainTextAsync("was changed by someone else, so it is not deleted");

        await tab.GoAsync(_demo.UrlOf("/orders/7/edit"));
        await TheOtherAsync("/orders/delete?ids=7", "");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary]).ToContainTextAsync("Someone else has deleted order #7.");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab["h1"]).ToHaveTextAsync($"Order #{Next}");
        await Expect(tab["[role=tabpanel]"].Last).ToContainTextAsync("Keep this");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task A_double_click_whose_first_click_loads_the_conflict_page_does_not_accept_the_conflict()
    {
        await using var tab = await _demo.OpenAsync("/orders/7/edit");
        await using var scope = _demo.Services.CreateAsyncScope();
        var order = scope.ServiceProvider.GetRequiredService<OrdersDb>().Orders.Where(each => each.Id == 7);
        await order.ExecuteUpdateAsync(set => set.SetProperty(each => each.Notes, "Theirs").SetProperty(each => each.Version, each => each.Version + 1));

        // The browser itself then posts the form.
        await tab.RunAsync("document.querySelector('#order').target = '_self'");
        await tab.DoubleClickAsync(tab.Button("Save order"), async () =>
        {
            await Expect(tab[Summary]).ToContainTextAsync("Someone else changed this order");
            await tab.SettleAsync();
            await tab.RunAsync("window.submits = 0; addEventListener('submit', () => submits++, true)");
            await tab.Button("Save order").HoverAsync();
        });
        Assert.Equal(0, await tab.ReadAsync<int>("submits"));
        Assert.Equal("Theirs", await order.Select(each => each.Notes).SingleAsync());

        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Toast]).ToContainTextAsync("Order #7 is saved.");
    }

    [Fact]
    public async Task Of_saves_that_race_exactly_one_wins()
    {
        await using var tab = await _demo.OpenAsync("/orders/7/edit");
        var responses = await tab.ReadAsync<string[]>("""
            await Promise.all([1, 2, 3, 4, 5, 6].map(async (notes) => {
              const body = new FormData(document.querySelector('#order'));
              body.set('Notes', notes);
              const response = await fetch(location.href, { method: 'POST', body });
              return response.redirected ? 'saved' : (await response.text()).includes('Someone else changed') ? 'told' : response.status + '';
            }))
            """);
        Assert.Equal(["saved", "told", "told", "told", "told", "told"], responses.Order());
    }

    [Fact]
    public async Task Creates_that_race_with_one_submission_id_make_one_order_in_a_database_from_before_those_ids()
    {
        await using (var scope = _demo.Services.CreateAsyncScope())
        {
            await scope.ServiceProvider.GetRequiredService<OrdersDb>().Database
                .ExecuteSqlRawAsync("DROP INDEX IX_Orders_SubmissionId; ALTER TABLE Orders DROP COLUMN SubmissionId");
        }

        _demo = _demo.Restart();
        await using var tab = await _demo.OpenAsync("/orders/7/edit");
        var pages = await tab.ReadAsync<string[]>("""
            await Promise.all([1, 2, 3, 4, 5, 6].map(async () =>
              (await fetch('/orders/new', { method: 'POST', body: new FormData(document.querySelector('#order')) })).url))
            """);
        Assert.All(pages, page => Assert.EndsWith($"/orders/{Next}", page));
    }
}
