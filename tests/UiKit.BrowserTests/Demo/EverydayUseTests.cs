using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using UiKit.Demo.Orders;

namespace UiKit.BrowserTests.Demo;

/// <summary>
/// A clerk works through the orders app while a colleague changes the same orders.
/// After each task, the database must hold what the clerk was told, and nothing else may have changed.
/// </summary>
[Trait(Browsers.RunsIn, Browsers.Chromium)]
public sealed class EverydayUseTests : IDisposable
{
    private readonly DemoSite _demo = new();
    private readonly List<string> _story = [];
    private Dictionary<int, string> _believed = [];
    private Tab _tab = null!;
    private OrdersClerk _clerk = null!;
    private Random _random = null!;

    public static TheoryData<int> AllSeeds => [.. Seeds.First(3)];

    private ILocator Save => _tab.Button("Save order");

    public void Dispose() => _demo.Dispose();

    [Theory]
    [MemberData(nameof(AllSeeds))]
    public async Task The_database_holds_what_the_user_was_told(int seed)
    {
        await using var tab = _tab = await _demo.OpenAsync("/orders?view=unpaid");
        await tab.TrackWorkAsync();
        _clerk = new(tab, _demo, _random = new(seed));
        _believed = await StoredAsync();
        Func<Task>[] tasks = [CreateAsync, CreateAsync, EditAsync, EditAsync, ShipAsync, ShipAsync, FilterAndGoBackAsync];
        _random.Shuffle(tasks);
        foreach (var task in tasks)
        {
            _story.Add(task.Method.Name);
            await task();
            var wrong = (await StoredAsync()).Except(_believed).Concat(_believed.Except(await StoredAsync())).ToList();
            Assert.True(wrong.Count == 0, $"{string.Join('\n', _story)}\nStored, then believed: {string.Join(' ', wrong)}");
        }

        Assert.All(tab.Errors, error => Assert.Contains("Failed to load resource", error));
        tab.Errors.Clear();
    }

    private async Task CreateAsync()
    {
        var (id, notes) = (_believed.Keys.Max() + 1, $"n{_story.Count}");
        await _clerk.OpenDialogAsync(_tab["main a[href$=new]"]);
        await _clerk.TypeAsync(":modal [role=combobox]", "fern bak");
        await _tab.Page.GetByRole(AriaRole.Option, new() { Name = "Fern Bakery" }).ClickAsync();
        await _clerk.TypeAsync("[name$=Product]", "Oven");
        await _clerk.TypeAsync("[name$=UnitPrice]", "12.5");
        await _clerk.TypeAsync("[name=Notes]", notes);
        var done = $"Order #{id} is created.";
        if (await _clerk.PostAsync(Save))
        {
            await HearAsync("may not have been saved");
            var changesItFirst = _random.Next(2) == 0;
            if (changesItFirst) await _clerk.TypeAsync("[name=Notes]", notes += "b");
            await _clerk.PostAsync(changesItFirst ? Save : _tab.Button("Try again"), mayFail: false);
            if (changesItFirst)
            {
                await HearAsync($"did create order #{id}");
                await _clerk.PostAsync(Save, mayFail: false);
                done = $"Order #{id} is saved.";
            }
        }

        await HearAsync(done);
        _believed[id] = $"Pending {notes}";
    }

    private async Task EditAsync()
    {
        var (id, notes) = (await OpenMenuAsync(), $"e{_story.Count}");
        await _clerk.OpenDialogAsync(_tab[":popover-open a[href$=edit]"]);
        await _clerk.TypeAsync("[name=Notes]", notes);
        var isOvertaken = await ColleagueMayChangeAsync(id);
        var isLost = await _clerk.PostAsync(Save);
        if (isLost)
        {
            await HearAsync("may not have been saved");
            await _clerk.PostAsync(_tab.Button("Try again"), mayFail: false);
        }

        if (isOvertaken)
        {
            await HearAsync("Someone else changed this order");
            if (_random.Next(2) == 0)
            {
                await _tab.ClickAsync(":modal [data-ui-dialog=close]");
                await Expect(_tab["[data-ui-layer]"]).ToHaveCountAsync(0);
                return;
            }

            await _clerk.PostAsync(Save, mayFail: false);
        }

        await HearAsync($"Order #{id} is saved.");
        _believed[id] = $"Pending {notes}";
    }

    /// <summary>The order then leaves this view, and the next one's menu button moves under the pointer.</summary>
    private async Task ShipAsync()
    {
        var id = await OpenMenuAsync();
        var isOvertaken = await ColleagueMayChangeAsync(id);
        if (await _clerk.PostAsync(_tab[":popover-open [role=menuitem][type=submit]"]))
        {
            await HearAsync("may not have been saved");
            await _clerk.PostAsync(_tab.Button("Try again"), mayFail: false);

            // The first attempt has changed the row, or was refused itself. The list then shows which.
            await HearAsync("Nothing was done");
            await Expect(_tab[$"tr[data-ui-key='{id}']"]).ToHaveCountAsync(isOvertaken ? 1 : 0);
        }
        else
        {
            await HearAsync(isOvertaken ? "someone else has changed" : $"Order #{id} is marked as shipped.");
        }

        if (!isOvertaken) _believed[id] = _believed[id].Replace("Pending", "Shipped", StringComparison.Ordinal);
    }

    private async Task FilterAndGoBackAsync()
    {
        var (before, day) = (await _tab["tbody th"].AllInnerTextsAsync(), DateTime.UtcNow.Date.AddDays(-3));
        await _tab.Button("Filters").ClickAsync();
        await _clerk.TypeAsync("[name='placed.max']", day.ToString("MMddyyyy", System.Globalization.CultureInfo.InvariantCulture));
        await _tab.UntilAsync($"location.search === '?placed.max={day:yyyy-MM-dd}&view=unpaid'");
        await using (var scope = _demo.Services.CreateAsyncScope())
        {
            var matching = OrdersIn(scope).Where(order => order.Status == OrderStatus.Pending && order.PlacedAt < day.AddDays(1));
            await Expect(_tab["tbody th"]).ToHaveTextAsync([.. matching.OrderByDescending(order => order.PlacedAt).ThenByDescending(order => order.Id).Take(10).Select(order => "#" + order.Id)]);
        }

        await _tab.PressAsync("Escape");
        await _tab.Page.GoBackAsync();
        await Expect(_tab["tbody th"]).ToHaveTextAsync(before.Select(text => text.Trim()));
        await Expect(_tab["[name='placed.max']"]).ToHaveValueAsync("");
    }

    private static DbSet<Order> OrdersIn(AsyncServiceScope scope) => scope.ServiceProvider.GetRequiredService<OrdersDb>().Orders;

    private async Task<int> OpenMenuAsync()
    {
        await _clerk.PauseAsync();
        var row = _tab["tbody tr"].Nth(_random.Next(2));
        await row.Locator("[aria-haspopup=menu]:visible").First.ClickAsync();
        return int.Parse((await row.GetAttributeAsync("data-ui-key"))!, System.Globalization.CultureInfo.InvariantCulture);
    }

    private async Task<bool> ColleagueMayChangeAsync(int id)
    {
        if (_random.Next(2) == 0) return false;
        var notes = $"theirs{_story.Count}";
        await using var scope = _demo.Services.CreateAsyncScope();
        await OrdersIn(scope).Where(order => order.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(order => order.Notes, notes).SetProperty(order => order.Version, order => order.Version + 1));
        _believed[id] = $"Pending {notes}";
        _story.Add($"A colleague changes #{id}");
        return true;
    }

    private async Task HearAsync(string expected)
    {
        var heard = "";
        await Patience.UntilAsync(
            async () => (heard = await _clerk.HeardAsync()).Contains(expected, StringComparison.Ordinal),
            () => $"{string.Join('\n', _story)}\nExpected '{expected}', but the page says '{heard}'.");
        _story.Add(heard);
    }

    private async Task<Dictionary<int, string>> StoredAsync()
    {
        await using var scope = _demo.Services.CreateAsyncScope();
        return await OrdersIn(scope).ToDictionaryAsync(order => order.Id, order => $"{order.Status} {order.Notes}");
    }
}
