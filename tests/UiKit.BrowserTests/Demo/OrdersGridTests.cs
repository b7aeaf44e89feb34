namespace UiKit.BrowserTests.Demo;

/// <summary>The orders app's lookup, cells and action form.</summary>
public sealed class OrdersGridTests : IDisposable
{
    private readonly DemoSite _demo = new();

    public void Dispose() => _demo.Dispose();

    [Fact]
    public async Task A_customers_order_is_looked_up_reopened_in_its_cell_and_rescheduled()
    {
        await using var tab = await _demo.OpenAsync("/orders?columns=customer&columns=status&columns=deliver-by");
        await tab.Button("Filters").ClickAsync();
        await tab["[role=combobox]"].PressSequentiallyAsync("fern bak");
        await tab.Page.GetByRole(AriaRole.Option, new() { Name = "Fern Bakery" }).ClickAsync();
        await Expect(tab["a[data-slot=chip]"]).ToHaveTextAsync("Customer: Fern Bakery");
        await tab.ClickAsync("h1");

        var row = tab["tbody tr"].First;
        await row.Locator("[value^='status ']").ClickAsync();
        await tab["[name=cell]"].SelectOptionAsync(new SelectOptionValue { Label = "Pending" });
        await tab.Button("Save").ClickAsync();
        await Expect(row.Locator("[value^='status ']:visible")).ToHaveTextAsync("Pending");

        await row.Locator("[name=ids]").CheckAsync();
        await tab.Button("Reschedule").ClickAsync();
        await tab["[name=DeliverBy]"].FillAsync("2001-01-01");
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab[":modal [data-slot=error]"]).ToContainTextAsync("on or after");
        await tab["[name=DeliverBy]"].FillAsync("2099-05-01");
        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab["[data-slot=message]"]).ToHaveTextAsync("1 order is now due by May 1, 2099.");
        await Expect(row.Locator("[value^='deliver-by ']")).ToHaveTextAsync("May 1, 2099");
    }
}
