using System.Net;

namespace UiKit.Admin.Tests;

public class RelationshipTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_reference_is_a_link_a_lookup_and_a_filter(string engine)
    {
        await using var site = Office.Start(engine)
            .Add(Enumerable.Range(0, 150).Select(number => new Customer { Name = $"Birchwood {number % 149}" }));
        var ann = site.Visitor();
        Assert.Equal("/admin/customers/details/2", (await ann.GetAsync("/admin/invoices")).LinkTo("Birch"));
        Assert.Equal("/admin/customers/details/1", (await ann.GetAsync("/admin/invoices/details/1")).LinkTo("Alder"));

        var filtered = await ann.GetAsync("/admin/invoices?customer=2");
        Assert.Equal(("2", "Customer: Birch"), (Assert.Single(filtered.Rows), filtered.Texts("a[data-slot=chip]")[0]));
        Assert.Equal(["2", "1"], (await ann.GetAsync("/admin/invoices?sort=-customer")).Rows);

        var form = await ann.GetAsync("/admin/invoices/edit/1");
        Assert.Equal(["Alder"], form.Texts("[name=CustomerId] option"));
        var matches = (await ann.GetAsync("/admin/invoices/lookup/CustomerId?q=BIRCH")).Body;
        Assert.StartsWith("""[{"value":"2","text":"Birch"},{"value":""", matches);
        Assert.Equal((101, 2), (matches.Split("value").Length - 1, matches.Split("Birchwood 0 (#").Length - 1));

        form = await form.SubmitAsync(("City", "Typed"), ("CustomerId__UiFind", "wood 148"), ("__UiStep", "find CustomerId"));
        Assert.Equal(["Alder", "Birchwood 148"], form.Texts("[name=CustomerId] option"));
        Assert.Equal(("Typed", "Alderton"), (form["City"], site.Use(db => db.Invoices.Find(1)!.City)));
        Assert.Equal("Birch", (await form.SubmitAsync(("CustomerId", "2"))).Saved().Detail("Customer"));
        foreach (var key in (string[])["999", "x", "(hidden)"])
        {
            Assert.Equal(
                ["CustomerId: Choose Customer from the list."],
                (await ann.SubmitAsync("/admin/invoices/create", ("CustomerId", key))).Errors);
        }
    }

    [Fact]
    public async Task A_collection_is_a_list_whose_new_record_has_its_parent()
    {
        await using var site = Office.Start();
        var details = await site.Visitor().GetAsync("/admin/customers/details/2");
        Assert.Equal(["Clubs", "Invoices", "Tickets"], details.Texts("main section > [data-ui=ui-page-header] h2").Order());
        Assert.Equal(["2", "Call bob", "Gold"], details.Rows.Order());

        var form = await site.Visitor().GetAsync(details.Find("[aria-label='New: Tickets']").GetAttribute("href")!);
        Assert.Equal("Birch", (await form.SubmitAsync(("Subject", "Visit"))).Saved().Detail("Customer"));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_rows_of_a_table_are_saved_with_their_parent_or_not_at_all(string engine)
    {
        await using var site = Office.Start(engine);
        (string, string?)[] Line(string row, int product, int quantity, string price) =>
            [($"Lines[{row}].ProductId", $"{product}"), ($"Lines[{row}].Quantity", $"{quantity}"), ($"Lines[{row}].Price", price)];
        var created = await site.Visitor()
            .SubmitAsync("/admin/invoices/create", [("CustomerId", "1"), .. Line("a", 1, 2, "10"), .. Line("b", 2, 1, "0.5")]);
        Assert.Equal(("/admin/invoices/details/3", "20.50"), (created.Saved().Url, created.Detail("Total")));

        var before = (site.Dump("Invoices"), site.Dump("InvoiceLines"));
        var form = await site.Visitor()
            .SubmitAsync("/admin/invoices/edit/3", ("Lines[1].Price", "1,000"), ("__UiStep", "remove Lines[0]."));
        form = await form.SubmitAsync([("City", "Oslo"), .. Line("c", 3, 0, "1")]);
        Assert.Equal(["Lines[1].Quantity: Lines, row 2: The field Quantity must be between 1 and 1000."], form.Errors);
        form = await form.SubmitAsync(("Lines[1].Quantity", "100"));
        Assert.Equal(["Lines[1].Quantity: Lines, row 2: The database does not allow this value."], form.Errors);
        Assert.Equivalent(before, (site.Dump("Invoices"), site.Dump("InvoiceLines")), strict: true);

        var saved = (await form.SubmitAsync(("Lines[1].Quantity", "3"))).Saved();
        Assert.Equal(("Oslo", "1,003.00"), (saved.Detail("City"), saved.Detail("Total")));
        Assert.Equal([2, 3], site.Use(db =>
            db.InvoiceLines.Where(line => line.InvoiceId == 3).OrderBy(line => line.Id).Select(line => line.ProductId).ToList()));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_parents_hook_sees_all_its_rows_however_the_change_was_made(string engine)
    {
        await using var site = Office.Start(engine, OfficeDb.Scoped).Add(new Invoice { CustomerId = 1 });
        var ann = site.Visitor();
        decimal[] Totals() =>
            site.Use(db =>
                db.Invoices.Where(invoice => invoice.CustomerId == 1)
                    .OrderBy(invoice => invoice.Id)
                    .Select(invoice => invoice.Total)
                    .ToArray());

        (await (await (await ann.GetAsync("/admin/invoices")).BulkAsync("Change the city", "1")).SubmitAsync(
            ("City", "Oslo"))).Saved();
        Assert.Equal([25, 0], Totals());
        (await ann.SubmitAsync("/admin/invoice-lines/edit/1", ("Quantity", "2"))).Saved();
        Assert.Equal([50, 0], Totals());
        (await ann.SubmitAsync("/admin/invoice-lines/edit/1", ("InvoiceId", "3"))).Saved();
        Assert.Equal([0, 50], Totals());
        (await ann.SubmitAsync("/admin/invoice-lines/create", ("InvoiceId", "3"), ("ProductId", "2"), ("Price", "1"))).Saved();
        Assert.Equal([0, 51], Totals());
        (await ann.SubmitAsync("/admin/invoice-lines/delete/1")).Saved();
        Assert.Equal([0, 1], Totals());
    }

    [Fact]
    public async Task A_table_that_a_post_could_not_hold_is_left_alone()
    {
        await using var site = Office.Start()
            .Add(Enumerable.Range(0, 400).Select(_ => new InvoiceLine { InvoiceId = 1, ProductId = 1, Price = 1 }));
        var form = await site.Visitor().GetAsync("/admin/invoices/edit/1");
        Assert.Contains("too many rows", form.Texts("[data-ui=ui-alert]")[0]);
        Assert.Equal("425.00", (await form.SubmitAsync(("City", "Oslo"))).Saved().Detail("Total"));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Records_are_attached_and_detached_with_or_without_a_join_type(string engine)
    {
        await using var office = Office.Start(engine).Add(new Club { Name = "Silver" });
        await using var school = Odd.Start(engine)
            .Add(new Course { Name = "Art" })
            .Add(new Pupil { Name = "Alder" })
            .Add(new Pupil { Name = "Birch" });
        foreach (var (ann, url, list) in new[]
        {
            (office.Visitor(), "/admin/clubs/details/2", "Members"),
            (school.Visitor(), "/admin/courses/details/1", "Pupils"),
        })
        {
            var form = await ann.GetAsync((await ann.GetAsync(url)).Find($"[aria-label='Attach: {list}']").GetAttribute("href")!);
            Assert.Single((await form.SubmitAsync()).Errors);
            Assert.Single((await form.SubmitAsync(("Keys", "1"), ("Keys", "99"))).Errors);
            Assert.Equal(["Alder"], (await form.SubmitAsync(("Keys", "1"))).Saved().Rows);

            var details = (await form.SubmitAsync(("Keys", "1"), ("Keys", "2"))).Saved();
            Assert.Equal(["Alder", "Birch"], details.Rows);
            Assert.Equal(["Birch"], (await details.BulkAsync("Detach", "1")).Saved().Rows);
        }

        Assert.Equal(
            (2, 3, 2),
            (office.Use(db => db.Customers.Count()), office.Dump("ClubCustomer").Length, school.Use(db => db.Pupils.Count())));
    }

    [Fact]
    public async Task A_join_type_with_a_required_value_is_attached_through_its_form()
    {
        await using var site = Odd.Start().Add(new Course { Name = "Art" }, new Pupil { Name = "Alder" });
        var url = (await site.Visitor().GetAsync("/admin/courses/details/1")).Find("[aria-label='Attach: Grades']")
            .GetAttribute("href")!;
        Assert.Equal(
            "/admin/grades/details/1,1", (await site.Visitor().SubmitAsync(url, ("PupilId", "1"), ("Points", "5"))).Saved().Url);
        Assert.Equal(
            ["PupilId: Another record already has this value."],
            (await site.Visitor().SubmitAsync(url, ("PupilId", "1"), ("Points", "6"))).Errors);
        Assert.Equal(["Points"], (await site.Visitor().GetAsync("/admin/grades/edit/1,1")).Inputs);
    }

    [Fact]
    public async Task A_page_runs_as_many_queries_for_a_hundred_rows_as_for_ten_and_reads_no_whole_table()
    {
        async Task<int[]> CountAsync(int rows)
        {
            await using var site = Office.Start(configure: OfficeDb.Scoped).Add(Enumerable.Range(0, rows).Select(number =>
                new InvoiceLine { InvoiceId = 1, Product = new() { Name = $"Product {number}" } }));
            List<int> counts = [];
            foreach (var url in (string[])
            [
                "invoice-lines?size=100",
                "invoices/details/1?lines-size=100",
                "invoices/edit/1",
                "invoices/delete/1",
            ])
            {
                site.Database.Commands.Clear();
                Assert.Equal(HttpStatusCode.OK, (await site.Visitor("ann.Managers").GetAsync("/admin/" + url)).Status);
                Assert.All(site.Database.Commands, sql => Assert.Matches("WHERE|LIMIT", sql));
                counts.Add(site.Database.Commands.Count);
            }

            return [.. counts];
        }

        var few = await CountAsync(10);
        Assert.Equal(few, await CountAsync(100));
        Assert.Equal([2, 3, 3, 5], few);
    }
}
