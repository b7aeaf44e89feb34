namespace UiKit.Admin.Tests;

/// <summary>The admin in a browser, under a path base and a strict policy.</summary>
public class LiveAdminTests
{
    private const string Toast = "[data-slot=message]";

    [Fact]
    public async Task An_invoice_is_edited_with_its_lines_in_a_dialog_with_a_customer_that_is_created_on_the_way()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/base/admin/invoices/details/1");
        await OpenDialogAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "Edit", Exact = true }));
        await tab[":modal [name=City]"].FillAsync("Oslo");
        await tab.Button("Add").ClickAsync();
        await ChooseAsync(tab, tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "Product" }).Last, "lam");
        await tab[":modal [name$=Price]"].Last.PressSequentiallyAsync("4.999");
        await tab.Button("Remove row 1 of Lines").ClickAsync();
        await tab.AssertSoundAsync();

        await OpenDialogAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "New customer" }), count: 2);
        await tab[":modal [name=Name]"].PressSequentiallyAsync("Cedar");
        await tab.PressAsync("Enter");
        await Expect(tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "Customer" })).ToHaveValueAsync("Cedar");
        await Expect(tab[Toast]).ToHaveTextAsync("Saved.");

        await tab.Button("Save").ClickAsync();
        await Expect(tab[":modal [data-ui=ui-error-summary] li"]).ToContainTextAsync("This would be rounded to 5.00");
        await tab[":modal [name$=Price]"].FillAsync("4.5");
        await tab.Button("Save").DblClickAsync();
        await Expect(tab["dd"]).ToHaveTextAsync(["1", "Cedar", "Oslo", "4.50"]);
        await Expect(tab["tbody [data-label=Product]"]).ToHaveTextAsync(["Lamp"]);
    }

    [Fact]
    public async Task A_conflict_shows_both_values_and_the_next_save_keeps_the_other_persons_other_edits()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/customers/edit/1");
        await tab["[name=Name]"].FillAsync("Mine");
        site.Change(db => (db.Customers.Find(1)!.Name, db.Customers.Find(1)!.Notes) = ("Theirs", "Noted"));
        await tab.Button("Save").DblClickAsync();
        await Expect(tab["[data-ui=ui-error-summary] li"]).ToContainTextAsync("“Theirs”");
        await Expect(tab["[name=Name]"]).ToHaveValueAsync("Mine");

        await tab.LeaveByAsync(() => tab["[name=Name]"].PressAsync("Enter"));
        Assert.Equal(("Mine", "Noted"), site.Use(db => db.Customers.Find(1)) is { } stored ? (stored.Name, stored.Notes) : default);
    }

    [Fact]
    public async Task A_new_record_whose_response_is_lost_is_saved_once()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/clubs");
        await OpenDialogAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "New club" }));
        await tab.Page.RouteAsync(
            "**/create", async route => { await route.FetchAsync(); await route.AbortAsync(); }, new() { Times = 1 });
        await tab[":modal [name=Name]"].FillAsync("Silver");
        await tab.PressAsync("Enter");
        await tab.Button("Try again").ClickAsync();
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Gold", "Silver"]);
        await tab.TakeChromiumErrorsAsync("ERR_FAILED");
    }

    [Fact]
    public async Task Selected_records_are_deleted_after_the_dialog_has_listed_what_goes_with_them()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/customers");
        await tab.Page.GetByLabel("Select all rows").CheckAsync();
        await tab.Button("Delete").ClickAsync();
        await Expect(tab[":modal dt"]).ToHaveTextAsync(["Invoices (2)", "Invoice lines (2)", "Clubs (1)", "Tickets (2)"]);
        await Expect(tab[":modal"]).ToHaveCSSAsync("opacity", "1");
        await tab.AssertSoundAsync();
        Assert.Equal(2, site.Use(db => db.Customers.Count()));

        await tab.ClickAsync(":modal [type=submit]");
        await Expect(tab[Toast]).ToHaveTextAsync("Deleted.");
        await Expect(tab["tbody th"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Records_are_attached_and_detached_on_a_details_page()
    {
        await using var site = Office.Start().Add(new Club { Name = "Silver" });
        await using var tab = await site.OpenAsync("/admin/clubs/details/2");
        await OpenDialogAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "Attach" }));
        foreach (var text in (string[])["bir", "ald"]) await ChooseAsync(tab, tab[":modal [role=combobox]"], text);
        await tab.AssertSoundAsync();
        await tab.Button("Attach").ClickAsync();
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Alder", "Birch"]);

        await tab.Button("Actions for Alder").ClickAsync();
        await tab[":popover-open"].GetByRole(AriaRole.Menuitem, new() { Name = "Detach" }).ClickAsync();
        await Expect(tab["tbody th"]).ToHaveTextAsync(["Birch"]);
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Without_JavaScript_an_invoice_is_created_with_a_line_and_deleted_in_bulk()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/invoices/create", new() { Script = false });
        await tab.Page.GetByLabel("Search Customer").FillAsync("bir");
        await tab.Button("Search").ClickAsync();
        await tab["select[name=CustomerId]"].SelectOptionAsync(new SelectOptionValue { Label = "Birch" });
        await tab.Button("Add").ClickAsync();
        await tab["[value='find Lines[0].ProductId']"].ClickAsync();
        await tab["select[name$=ProductId]"].SelectOptionAsync(new SelectOptionValue { Label = "Lamp" });
        await tab["[name$=Price]"].FillAsync("3");
        await tab.Button("Save").ClickAsync();
        await Expect(tab["dd"]).ToHaveTextAsync(["3", "Birch", "—", "3.00"]);

        await tab.Page.GotoAsync(site.Url + "/admin/invoices");
        await tab.Page.GetByLabel("Select 3").CheckAsync();
        await tab.Button("Delete").ClickAsync();
        await tab.Button("Continue").ClickAsync();
        await Expect(tab["dt"]).ToHaveTextAsync("Invoice lines (1)");
        await tab.Button("Delete").ClickAsync();
        await Expect(tab["tbody th"]).ToHaveTextAsync(["1", "2"]);
    }

    [Theory]
    [InlineData(1280, false, "en-US")]
    [InlineData(360, true, "ar-SA")]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task Each_kind_of_page_is_sound(int width, bool dark, string culture)
    {
        await using var site = Odd.Start().Add(
            new Shop("Oak") { Phones = { new() { Number = "1" } } }, new Gadget { SerialNumber = "a" }, new Course { Name = "Art" });
        await using var tab = await site.OpenAsync("/admin", new() { Width = width, Dark = dark });
        string[] paths =
        [
            "",
            "/gadgets",
            "/shop-names",
            "/gadgets/create",
            "/shops/details/1",
            "/shops/edit/1",
            "/shops/delete/1",
            "/courses/details/1",
            "/accounts/create",
        ];
        foreach (var path in paths)
        {
            await tab.GoAsync($"{site.Url}/admin{path}?culture={culture}");
            await tab.AssertSoundAsync();
        }

        // This app has no stylesheet of its own, and so no reset.
        await Expect(tab["body"]).ToHaveCSSAsync("margin", "0px");
        await Expect(tab["h1"]).ToHaveCSSAsync("font-family", new System.Text.RegularExpressions.Regex("sans-serif"));
    }

    [Fact]
    [Trait(Browsers.RunsIn, Browsers.Chromium)]
    public async Task In_the_dark_a_form_in_a_dialog_has_no_background_of_its_own()
    {
        await using var site = Office.Start();
        await using var tab = await site.OpenAsync("/admin/clubs", new() { Dark = true });
        await OpenDialogAsync(tab, tab.Page.GetByRole(AriaRole.Link, new() { Name = "New club" }));
        await Expect(tab[":modal [data-ui=ui-card]"]).ToHaveCSSAsync("background-color", "rgba(0, 0, 0, 0)");
    }

    private static async Task OpenDialogAsync(Tab tab, ILocator link, int count = 1)
    {
        await link.ClickAsync();
        await Expect(tab[":modal"]).ToHaveCountAsync(count);
        await Expect(tab[":modal"].Last).ToHaveCSSAsync("opacity", "1");
        await tab.SettleAsync();
    }

    private static async Task ChooseAsync(Tab tab, ILocator combobox, string text)
    {
        await combobox.PressSequentiallyAsync(text);
        await Expect(tab["[role=option]:visible"]).ToHaveCountAsync(1);
        await tab.PressAsync("Enter");
    }
}
