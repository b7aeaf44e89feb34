namespace UiKit.Admin.Tests;

public class DeletingTests
{
    private const string Unnamed = "This cannot be deleted, because other records depend on it.";

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_confirmation_lists_what_goes_and_what_is_unlinked_and_asks_again_if_that_changes(string engine)
    {
        await using var site = Office.Start(engine);
        var page = await site.Visitor().GetAsync("/admin/customers/delete/1");
        Assert.Equal(
            "These will be deleted too: Invoices (1)Invoice 1 Invoice lines (1)Invoice line 1 " +
            "These will lose their link to it: Clubs (1)Gold Tickets (1)Call ann This cannot be undone.",
            Said(page));

        site.Add(new Invoice { CustomerId = 1 });
        page = await page.SubmitAsync();
        Assert.Contains("Invoices (2)", Said(page));
        Assert.Equal(["Birch"], (await page.SubmitAsync()).Saved().Rows);
        Assert.Equal((1, 1, null), site.Use(db => (db.Invoices.Count(), db.InvoiceLines.Count(), db.Tickets.Find(1)!.CustomerId)));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_restricted_delete_is_refused_alone_and_in_bulk_with_links_to_what_blocks_it(string engine)
    {
        await using var site = Office.Start(engine);
        var list = await site.Visitor().GetAsync("/admin/products");
        var bulk = await (await list.BulkAsync("Delete", "1", "2")).SubmitAsync(("__UiReview", "true"));
        foreach (var page in (Page[])[await site.Visitor().GetAsync("/admin/products/delete/1"), bulk])
        {
            Assert.Equal("/admin/invoice-lines/details/2", page.LinkTo("Invoice line 2"));
            Assert.Empty(page.Texts("main [type=submit]"));
            Assert.StartsWith("This cannot be deleted while these refer to it: Invoice lines (2)", Said(await page.SubmitAsync()));
        }

        Assert.Equal(3, site.Use(db => db.Products.Count()));
        bulk = await (await list.BulkAsync("Delete", "2", "3")).SubmitAsync(("__UiReview", "true"));
        Assert.Equal(3, site.Use(db => db.Products.Count()));
        Assert.Equal(["Desk"], (await bulk.SubmitAsync()).Saved().Rows);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_dependent_that_is_hidden_out_of_scope_or_not_the_users_to_delete_refuses_it_unnamed(string engine)
    {
        await using var site = Office.Start(engine, OfficeDb.Scoped);
        async Task AssertRefusedAsync(string user, string url)
        {
            var page = await site.Visitor(user).GetAsync(url);
            Assert.Equal((Unnamed, Unnamed), (Said(page), Said(await page.SubmitAsync())));
        }

        await AssertRefusedAsync("ann", "/admin/customers/delete/1");
        await AssertRefusedAsync("ann.Managers", "/admin/products/delete/1");
        await AssertRefusedAsync("ann.Managers", "/admin/clubs/delete/1");
        site.Change(db => db.Tickets.Find(1)!.IsArchived = true);
        await AssertRefusedAsync("ann.Managers", "/admin/customers/delete/1");
        Assert.Equal((2, 3, 1), site.Use(db => (db.Customers.Count(), db.Products.Count(), db.Clubs.Count())));
        (await site.Visitor("bob.Managers").SubmitAsync("/admin/customers/delete/2")).Saved();
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_tree_is_followed_to_its_leaves_even_if_it_is_a_circle(string engine)
    {
        await using var site = Odd.Start(engine).Change(db =>
        {
            Folder? parent = null;
            for (var id = 1; id <= 9; id++) db.Add(parent = new() { Id = id, Name = $"Folder {id}", Parent = parent });
            db.SaveChanges();
            db.Folders.Find(1)!.Parent = parent;
        });
        var page = await site.Visitor().GetAsync("/admin/folders/delete/3");
        Assert.Matches(@"^These will be deleted too: Folders \(8\).*and 3 more", Said(page));
        Assert.Empty((await page.SubmitAsync()).Saved().Rows);
    }

    [Fact]
    public async Task More_than_a_thousand_at_once_are_refused()
    {
        await using var site = Office.Start().Add(Enumerable.Range(0, 1001).Select(_ => new Club { Name = "Many" }));
        var page = await (await (await site.Visitor().GetAsync("/admin/clubs?q=many&select=all")).BulkAsync("Delete")).SubmitAsync();
        Assert.Equal(["Choose at most 1000."], page.Errors);

        site.Change(db => db.Remove(db.Clubs.Find(2)!));
        (await (await (await site.Visitor().GetAsync("/admin/clubs?q=many&select=all")).BulkAsync("Delete")).SubmitAsync()).Saved();
        Assert.Equal(1, site.Use(db => db.Clubs.Count()));
    }

    private static string Said(Page page) => page.Texts("main [data-ui-status]")[0].Replace(") ", ")", StringComparison.Ordinal);
}
