using Microsoft.Extensions.DependencyInjection;
using UiKit.Demo.Orders;

namespace UiKit.BrowserTests.Demo;

public sealed class OrdersAppTests : IDisposable
{
    private const string Toast = "[data-slot=message]";
    private const string Summary = "[data-ui=ui-error-summary]";
    private const string Search = "[type=search]";
    private const int Next = DemoSite.Orders + 1;

    private DemoSite _demo = new();

    public void Dispose() => _demo.Dispose();

    [Fact]
    public async Task An_order_is_created_found_edited_and_deleted_by_keyboard_alone_with_no_page_load_and_each_change_outlasts_a_restart()
    {
        await using var tab = await _demo.OpenAsync("/orders");
        var keys = new Keys(tab);
        await keys.OpenAsync("main a[href$=new]");
        await keys.TypeIntoAsync("#order [role=combobox]", "fern bak");
        await Expect(tab["[role=option]"]).ToHaveTextAsync(["Fern Bakery"]);
        await keys.PressAsync("ArrowDown", "Enter");
        await keys.TypeIntoAsync("[name$=Product]", "<b>Oven</b>");
        await keys.TypeIntoAsync("[name$=UnitPrice]", "1200.10");
        await keys.UseAsync("[name=Lines] > button");
        await keys.TypeIntoAsync("li + li [name$=Product]", "Tray");
        await keys.TypeIntoAsync("li + li [name$=UnitPrice]", "0.07");
        await keys.UseAsync("#order button[type=submit]");
        await keys.ToastAsync($"Order #{Next} is created.");

        await RestartAsync(tab);
        await keys.TypeIntoAsync(Search, "fern bakery");
        await tab.UntilAsync("location.search.includes('q=fern+bakery')");
        await Expect(tab["tbody tr"].First.Locator("th, td")).ToContainTextAsync([$"#{Next}", "Fern Bakery", "Pending", "$1,200.17"]);
        await keys.UseAsync("tbody [aria-haspopup=menu]");
        await keys.PressAsync("e");
        await keys.OpenAsync(":popover-open a[href$=edit]");
        await Expect(tab["[name=DeliverBy]"]).ToBeVisibleAsync();
        await keys.TypeIntoAsync("#order [name=Status]", "s");
        await Expect(tab["[name=DeliverBy]"]).ToBeHiddenAsync();
        await keys.TypeIntoAsync("[name$=Quantity]", "3");
        await keys.PressAsync("Tab");
        await Expect(tab["#total"]).ToContainTextAsync("$3,600.37");
        await keys.PressAsync("Enter");
        await keys.ToastAsync($"Order #{Next} is saved.");
        await Expect(tab["tbody tr"].First.Locator("th, td")).ToContainTextAsync([$"#{Next}", "Shipped", "$3,600.37"]);
        await Expect(tab["tbody [aria-haspopup=menu]"].First).ToBeFocusedAsync();
        await Expect(tab[Search]).ToHaveValueAsync("fern bakery");

        await RestartAsync(tab);
        await keys.TypeIntoAsync(Search, $"#{Next}");
        await Expect(tab["tbody th"]).ToHaveTextAsync([$"#{Next}"]);
        await keys.UseAsync("tbody [aria-haspopup=menu]");
        await keys.PressAsync("d", "Enter");
        await keys.UseAsync(":modal [type=submit]");
        await keys.ToastAsync($"Order #{Next} is deleted.");
        await Expect(tab["[data-ui=ui-empty-state]"]).ToContainTextAsync("Nothing matches");

        await RestartAsync(tab);
        await tab.GoAsync(_demo.UrlOf($"/orders?q={Next}"));
        await Expect(tab["[data-ui=ui-empty-state]"]).ToContainTextAsync("Nothing matches");
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_an_order_is_created_with_a_file_found_changed_in_bulk_and_deleted()
    {
        await using var tab = await _demo.OpenAsync("/orders/new", script: false);
        await tab["[name$=Product]"].FillAsync("Unwanted");
        await tab["[name=find]"].FillAsync("oak hill h");
        await tab.Button("Find").ClickAsync();
        await tab.Page.WaitForLoadStateAsync();
        await tab["select[name=CustomerId]"].SelectOptionAsync(new SelectOptionValue { Label = "Oak Hill Hotel" });
        await tab.Button("Add an item").ClickAsync();
        await Expect(tab["[name$=Product]"]).ToHaveCountAsync(2);
        await Expect(tab[Summary]).ToBeHiddenAsync();
        await tab["[name$=Product]"].Last.FillAsync("Lamp");
        await tab["[name$=UnitPrice]"].Last.FillAsync("1.005");
        await tab.Page.GetByLabel("Remove", new() { Exact = true }).First.CheckAsync();
        await tab.Button("Save order").ClickAsync();
        await Expect(tab["[name$=Product]"]).ToHaveValueAsync("Lamp");

        var file = new FilePayload { Name = "ordre é.html", MimeType = "text/html", Buffer = "<p>Hello"u8.ToArray() };
        await tab["[type=file]"].SetInputFilesAsync(file);
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["Enter a price in whole cents."]);
        await Expect(tab["[data-ui=ui-alert]"]).ToContainTextAsync("Choose ordre é.html again");
        await tab["[name$=UnitPrice]"].FillAsync("1.05");
        await tab["[type=file]"].SetInputFilesAsync(file);
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Toast]).ToHaveTextAsync($"Order #{Next} is created.");
        await Expect(tab["[role=tabpanel]:visible"]).ToContainTextAsync(["Lamp", "Oak Hill Hotel", "No notes"]);

        using var client = _demo.CreateClient();
        using var download = await client.GetAsync($"/orders/{Next}/attachment");
        Assert.Equal("<p>Hello", await download.Content.ReadAsStringAsync());
        Assert.Equal(("attachment", "ordre é.html"), (download.Content.Headers.ContentDisposition!.DispositionType, download.Content.Headers.ContentDisposition.FileNameStar));

        await tab.Page.GotoAsync(_demo.UrlOf("/orders"));
        await tab[Search].FillAsync("oak");
        await tab[Search].PressAsync("Enter");
        await tab.UntilAsync("location.search.includes('q=oak')");
        await tab["[name=ids]"].Nth(0).CheckAsync();
        await tab["[name=ids]"].Nth(1).CheckAsync();
        await tab.Button("Mark as paid").ClickAsync();
        await Expect(tab[Toast]).ToHaveTextAsync("2 orders are marked as paid.");
        await Expect(tab[Search]).ToHaveValueAsync("oak");
        await tab.ClickAsync("tbody [aria-haspopup=menu]");
        await tab.ClickAsync("tbody [command=show-modal]");
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab[Toast]).ToHaveTextAsync($"Order #{Next} is deleted.");
    }

    [Fact]
    public async Task An_action_names_its_one_order_and_counts_those_that_are_gone()
    {
        await using var tab = await _demo.OpenAsync("/orders?view=unpaid");
        var number = await tab["tbody th"].First.InnerTextAsync();
        await tab.ClickAsync("tbody [aria-haspopup=menu]");
        await tab.ClickAsync("tbody [role=menuitem][type=submit]");
        await Expect(tab[Toast]).ToHaveTextAsync($"Order {number.Trim()} is marked as shipped.");

        await tab["[name=ids]"].Nth(0).CheckAsync();
        await tab["[name=ids]"].Nth(1).CheckAsync();
        await tab["[name=ids]"].Nth(1).EvaluateAsync("box => box.value = '99999'");
        await tab.Button("Mark as paid").ClickAsync();
        await Expect(tab[Toast].Filter(new() { HasText = "1 order is" }))
            .ToHaveTextAsync(["1 order is marked as paid.", "1 order is no longer there."]);
    }

    [Fact]
    public async Task A_page_fetches_its_source_only_when_asked()
    {
        await using var tab = await _demo.OpenAsync("/orders");
        await Expect(tab["pre"]).ToHaveCountAsync(0);
        await tab.Page.GetByText("Source").ClickAsync();
        await Expect(tab[":modal pre"]).ToContainTextAsync("<ui-grid caption=");

        using var client = _demo.CreateClient();
        using var other = await client.GetAsync("/source?view=appsettings.json");
        Assert.Equal(System.Net.HttpStatusCode.NotFound, other.StatusCode);
    }

    [Fact]
    public async Task The_browser_refuses_an_incomplete_order_and_the_server_an_impossible_one()
    {
        await using var tab = await _demo.OpenAsync("/orders/new");
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["Choose a customer.", "Enter a product.", "Enter a unit price."]);
        Assert.Single(tab.Requests, request => request.EndsWith("/new", StringComparison.Ordinal));

        await tab.GoAsync(_demo.UrlOf("/orders/7/edit"));
        await tab["[name=Status]"].SelectOptionAsync("0");
        await tab["[name=DeliverBy]"].FillAsync("2001-01-01");
        await tab["[type=file]"].SetInputFilesAsync(new FilePayload { Name = "big.pdf", MimeType = "application/pdf", Buffer = new byte[(5 << 20) + 1] });
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary + " li"]).ToHaveTextAsync(["Choose a file of at most 5 MB."]);
        await tab["[type=file]"].SetInputFilesAsync(new FilePayload { Name = "fits.pdf", MimeType = "application/pdf", Buffer = new byte[5 << 20] });
        await tab.Button("Save order").ClickAsync();
        await Expect(tab[Summary + " li"]).ToContainTextAsync(["Choose a delivery date on or after"]);
        await Expect(tab["li bdi"]).ToHaveTextAsync("fits.pdf");
    }

    [Fact]
    public async Task The_list_sorts_filters_and_pages_in_the_database_and_deleting_its_file_resets_it()
    {
        using var client = _demo.CreateClient();
        async Task<List<string>> ColumnAsync(string query, int place) =>
            [.. new RenderedHtml(await client.GetStringAsync("/orders" + query)).FindAll($"tbody tr > :nth-child({place})").Select(cell => cell.TextContent)];

        var totals = (await ColumnAsync("?sort=-total&size=100&page=2", 6)).ConvertAll(text => decimal.Parse(text[1..], System.Globalization.CultureInfo.InvariantCulture));
        Assert.Equal(100, totals.Count);
        Assert.Equal(totals.OrderDescending(), totals);
        Assert.Equal(["Cancelled"], (await ColumnAsync("?status=cancelled&sort=customer", 4)).Distinct());
        Assert.All(await ColumnAsync("?q=LABS", 3), name => Assert.EndsWith(" Labs", name));
        Assert.Empty(await ColumnAsync("?q=%25", 3));
        Assert.Empty(await ColumnAsync("?to=2001-01-01", 3));
        Assert.Equal(10, (await ColumnAsync("?q=&status=&from=&to=9999-12-31&page=x&sort=Notes", 3)).Count);
        Assert.Empty(await ColumnAsync("?status=lost", 3));
        Assert.Empty(await ColumnAsync("?from=9999-01-01", 3));
        Assert.Equal(["#7"], await ColumnAsync("?q=%237", 2));
        Assert.Equal(["Pending"], (await ColumnAsync("?view=unpaid", 4)).Distinct());
        Assert.Equal(DemoSite.Orders + 1, (await client.GetStringAsync("/orders?export=csv")).Count(letter => letter == '\n'));
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await client.GetAsync("/orders/9999")).StatusCode);

        await using var tab = await _demo.OpenAsync("/orders?sort=number");
        await tab.Page.GetByLabel("Select all rows").CheckAsync();
        await tab.ClickAsync("[data-slot=bulk] [command=show-modal]");
        await tab.ClickAsync(":modal button[type=submit]");
        await Expect(tab[Toast]).ToHaveTextAsync("10 orders are deleted.");
        await Expect(tab["tbody th"].First).ToHaveTextAsync("#11");
        File.Delete(_demo.Database);
        Assert.Equal("#1", (await ColumnAsync("?sort=number", 2))[0]);
    }

    [Fact]
    public async Task All_of_the_grid_runs_on_its_database()
    {
        await using var scope = _demo.Services.CreateAsyncScope();
        await OrderList.Orders.VerifyAsync(scope.ServiceProvider.GetRequiredService<OrdersDb>().Orders, scope.ServiceProvider);
    }

    private async Task RestartAsync(Tab tab)
    {
        _demo = _demo.Restart();
        await tab.GoAsync(_demo.UrlOf("/orders"));
    }

    /// <summary>A person with only a keyboard, who reaches each control with Tab.</summary>
    private sealed class Keys(Tab tab)
    {
        public async Task PressAsync(params string[] keys)
        {
            foreach (var key in keys) await tab.PressAsync(key);
        }

        public async Task TypeIntoAsync(string selector, string text)
        {
            await ReachAsync(selector);
            await tab.Page.Keyboard.TypeAsync(text);
        }

        public async Task UseAsync(string selector)
        {
            await ReachAsync(selector);
            await tab.PressAsync("Enter");
        }

        public async Task OpenAsync(string link)
        {
            await UseAsync(link);
            await Expect(tab["#order [role=combobox]"]).ToBeFocusedAsync();
            await tab.SettleAsync();
        }

        /// <summary>Waits for it on the page that the last key was pressed on, where something must still have the focus.</summary>
        public async Task ToastAsync(string text)
        {
            await Expect(tab[Toast]).ToHaveTextAsync(text);
            Assert.True(await tab.ReadAsync<bool>("window.wasTypedOn && document.activeElement !== document.body"));
        }

        private async Task ReachAsync(string selector)
        {
            await tab.RunAsync("window.wasTypedOn = true");
            for (var presses = 0; !await tab.ReadAsync<bool>($"document.activeElement === {One(selector)}"); presses++)
            {
                Assert.True(presses < 60, $"Tab never reaches {selector}.");
                await tab.PressAsync("Tab");
            }
        }
    }
}
