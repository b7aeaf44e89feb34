using System.Net;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

public class ScopeTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_record_outside_the_scope_or_under_such_a_parent_is_as_one_that_does_not_exist(string engine)
    {
        await using var site = Office.Start(engine, OfficeDb.Scoped);
        var ann = site.Visitor("ann.Managers");
        var missing = (await ann.GetAsync("/admin/customers/details/99")).Texts("main");
        foreach (var name in (string[])["customers", "invoices", "invoice-lines"])
        {
            Assert.Single((await ann.GetAsync($"/admin/{name}")).Rows);
            foreach (var step in (string[])["details", "edit", "delete"])
            {
                var own = await ann.GetAsync($"/admin/{name}/{(step == "details" ? "edit" : step)}/1");
                foreach (var page in (Page[])
                [
                    await ann.GetAsync($"/admin/{name}/{step}/2"),
                    await ann.PostAsync($"/admin/{name}/{step}/2", own.Values()),
                ])
                {
                    Assert.Equal(HttpStatusCode.NotFound, page.Status);
                    Assert.Equal(missing, page.Texts("main"));
                }
            }
        }
    }

    [Fact]
    public async Task A_view_requirement_reaches_dependents_unless_they_opt_out_and_then_the_title_stays_hidden()
    {
        await using var site = Office.Start(configure: admin => admin.AllResources()
            .Resource<Customer>(customers => customers.Require(AdminOperation.View, "Managers"))
            .Resource<InvoiceLine>(lines => lines.IgnoreParentScope(line => line.Invoice)));
        var ann = site.Visitor();
        Assert.Equal(
            ["Home", "Clubs", "Invoice lines", "Products", "Tickets"], (await ann.GetAsync("/admin")).Texts("[data-ui=ui-nav] a"));
        Assert.Equal(HttpStatusCode.Forbidden, (await ann.GetAsync("/admin/invoices")).Status);
        Assert.Equal(["1", "2"], (await ann.GetAsync("/admin/invoice-lines")).Rows);
        Assert.Equal(
            "Hidden",
            (await ann.SubmitAsync("/admin/invoice-lines/edit/1", ("Quantity", "2"), ("InvoiceId", "2"))).Saved().Detail("Invoice"));
        Assert.Equal(1, site.Use(db => db.InvoiceLines.Find(1)!.InvoiceId));
        await site.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann"));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_derived_type_inherits_rules_and_its_own_hold_in_its_base_types_pages(string engine)
    {
        await using var site = Odd.Start(engine, admin => admin
            .Resource<Animal>(animals =>
                animals.Scope(http => animal => animal.Keeper == OfficeDb.RepOf(http)).Require(AdminOperation.Delete, "Managers"))
            .Resource<Cat>(cats => cats.Scope(_ => cat => cat.Lives > 1).Require(AdminOperation.Edit, "Managers"))
            .Resource<Dog>(dogs => dogs.Require(AdminOperation.View, "Managers")));
        Animal[] animals =
        [
            new Cat { Name = "Mine", Keeper = "ann" },
            new Cat { Name = "Bob's" },
            new Cat { Name = "Old", Keeper = "ann", Lives = 1 },
            new Dog { Name = "Rex", Keeper = "ann" },
        ];
        foreach (var animal in animals) site.Add(animal);

        var ann = site.Visitor();
        Assert.Equal(["Mine"], (await ann.GetAsync("/admin/cats")).Rows);
        Assert.Equal(["Mine"], (await ann.GetAsync("/admin/animals")).Rows);
        Assert.DoesNotContain(
            "/edit/", (await ann.GetAsync("/admin/animals")).Find("[data-addresses]").GetAttribute("data-addresses"));
        Assert.Equal(["Mine", "Rex"], (await site.Visitor("ann.Managers").GetAsync("/admin/animals")).Rows);
        foreach (var url in (string[])["animals/edit/1", "cats/delete/1", "dogs"])
        {
            Assert.Equal(HttpStatusCode.Forbidden, (await ann.GetAsync("/admin/" + url)).Status);
        }

        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/animals/details/4")).Status);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task No_write_refers_to_a_record_outside_the_scope_or_moves_one_there(string engine)
    {
        const string Moved = "This would move a record out of those that you may see.";
        await using var site = Office.Start(engine, admin =>
        {
            OfficeDb.Scoped(admin);
            admin.Resource<Customer>(customers => customers
                .List(list => list.Column(customer => customer.Name).Column(customer => customer.Rep, column => column.Editable()))
                .Action("Tracked", async (selected, _) => (await selected.FirstAsync()).Rep = "bob")
                .Action("Direct", (selected, _) =>
                    selected.ExecuteUpdateAsync(set => set.SetProperty(customer => customer.Rep, "bob"))));
            admin.Resource<Ticket>(tickets =>
                tickets.Action("Hand over", async (selected, _) => (await selected.FirstAsync()).CustomerId = 2));
        });
        string[] All() => [.. ((string[])["Invoices", "InvoiceLines", "Customers", "Tickets", "ClubCustomer"]).SelectMany(site.Dump)];
        var (ann, before) = (site.Visitor(), All());

        foreach (var url in (string[])["invoices/edit/1", "invoices/create", "tickets/edit/1"])
        {
            var page = await ann.SubmitAsync("/admin/" + url, ("CustomerId", "2"));
            Assert.Equal(["CustomerId: Choose Customer from the list."], page.Errors);
            Assert.DoesNotContain("Birch", page.Body);
        }

        Assert.Equal([Moved], (await ann.SubmitAsync("/admin/customers/edit/1", ("Rep", "bob"))).Errors);
        Assert.Equal([Moved], (await ann.SubmitAsync("/admin/customers/create", ("Name", "Nobody's"))).Errors);
        Assert.Equal([Moved], (await ann.SubmitAsync("/admin/customers?ui-edit=rep+1", ("cell", "bob"))).Errors);
        foreach (var action in (string[])["Tracked", "Direct"])
        {
            Assert.Equal(Moved, (await (await ann.GetAsync("/admin/customers")).BulkAsync(action, "1")).Toast);
        }

        Assert.Equal(
            "Choose Customer from the list.", (await (await ann.GetAsync("/admin/tickets")).BulkAsync("Hand over", "1")).Toast);
        Assert.Single((await ann.SubmitAsync("/admin/clubs/attach/1?list=members", ("Keys", "2"))).Errors);
        await (await ann.GetAsync("/admin/clubs/details/1")).BulkAsync("Detach", "2");
        Assert.Equal(before, All());
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task An_optional_reference_outside_the_scope_is_hidden_everywhere_and_survives_a_save(string engine)
    {
        await using var site = Office.Start(engine, admin =>
        {
            OfficeDb.Scoped(admin);
            admin.Resource<Ticket>(tickets => tickets
                .Title(ticket => $"{ticket.Subject} for {ticket.Customer!.Name}")
                .Computed("Rep", ticket => ticket.Customer!.Rep)
                .List(list => list
                    .Column(ticket => ticket.Subject)
                    .Column(ticket => ticket.Customer)
                    .Column(ticket => ticket.Customer!.Name, column => column.Named("who").Searchable())
                    .Column(ticket => ticket.Customer!.Invoices.Count, column => column.Named("invoices").Summed())
                    .Filter("From Birch", ticket => ticket.Customer!.Name == "Birch")));
            admin.Resource<Club>(clubs => clubs.List(list => list.Column(club => club.Name).Column(club => club.Members.Count)));
        });
        var ann = site.Visitor();
        var (list, form) = (await ann.GetAsync("/admin/tickets"), await ann.GetAsync("/admin/tickets/edit/2"));
        Assert.Equal(["Alder", "Alder", "1", "", "", "", "1"], list.Texts("tbody [data-label], tfoot [data-number]"));
        Assert.Equal(["1"], (await ann.GetAsync("/admin/clubs")).Texts("tbody [data-label]"));
        foreach (var query in (string[])["q=birch", "customer=2", "from-birch=true"])
        {
            Assert.Empty((await ann.GetAsync("/admin/tickets?" + query)).Rows);
        }

        Assert.Equal(["Hidden"], form.Texts("[name=CustomerId] [selected]"));

        var saved = (await form.SubmitAsync(("Subject", "Edited"))).Saved();
        Assert.Equal(
            ("Hidden", "—", 2), (saved.Detail("Customer"), saved.Detail("Rep"), site.Use(db => db.Tickets.Find(2)!.CustomerId)));
        foreach (var page in (Page[])[form, saved, await ann.GetAsync("/admin/tickets?export=csv")])
        {
            Assert.DoesNotContain("Birch", page.Body);
        }

        Assert.Equal("Alder", (await ann.SubmitAsync("/admin/tickets/edit/2", ("CustomerId", "1"))).Saved().Detail("Customer"));
    }

    [Fact]
    public async Task An_operation_or_a_field_that_the_user_lacks_has_no_button_and_is_forbidden()
    {
        const AdminOperation AllButView = AdminOperation.Create | AdminOperation.Edit | AdminOperation.Delete | AdminOperation.Export;
        await using var site = Office.Start(configure: admin => OfficeDb.Scoped(admin.Require(AllButView, "Managers")));
        var (ann, manager) = (site.Visitor(), site.Visitor("ann.Managers"));
        foreach (var url in (string[])["invoices", "invoices/details/1", "clubs/details/1"])
        {
            Assert.DoesNotMatch("/create|/edit/|/delete|/attach|export=|ui-action=", (await ann.GetAsync("/admin/" + url)).Body);
            Assert.Matches("/edit/", (await manager.GetAsync("/admin/" + url)).Body);
        }

        // A token is for a name, so the one that Ann got as a manager still passes.
        var values = (await manager.GetAsync("/admin/invoices/edit/1")).ValuesWith(("City", "x"), ("Keys", "1"));
        manager.With("user", "ann");
        string[] urls =
        [
            "invoices/create", "invoices/edit/1", "invoices/delete/1", "invoices/delete", "invoices?export=csv", "invoices/lookup/CustomerId",
            "invoices?ui-action=change-the-city", "clubs/attach/1?list=members", "clubs/details/1?members-ui-action=detach",
        ];
        foreach (var url in urls.Select(url => "/admin/" + url))
        {
            Assert.Equal(
                (url, HttpStatusCode.Forbidden, HttpStatusCode.Forbidden),
                (url, (await ann.GetAsync(url)).Status, (await manager.PostAsync(url, values)).Status));
        }

        foreach (var url in (string[])["/admin/products?columns=margin", "/admin/products/details/1"])
        {
            Assert.DoesNotMatch("4,?242", string.Concat((await ann.GetAsync(url)).Texts("main")));
            Assert.Contains("4242", string.Concat((await site.Visitor("bob.Managers").GetAsync(url)).Texts("main")));
        }
    }

    [Fact]
    public async Task A_user_who_may_not_delete_a_row_cannot_remove_it_from_a_table()
    {
        await using var site = Office.Start(configure: admin => OfficeDb.Totalled(admin)
            .Resource<InvoiceLine>(lines => lines.Require(AdminOperation.Delete | AdminOperation.Create, "Managers")));
        var removed = await site.Visitor().SubmitAsync("/admin/invoices/edit/1", ("__UiStep", "remove Lines[0]."));
        Assert.Equal(["Lines: You may not do this."], (await removed.SubmitAsync()).Errors);
        var added = await site.Visitor().SubmitAsync("/admin/invoices/edit/1", ("Lines[a].ProductId", "1"), ("Lines[a].Price", "1"));
        Assert.Equal(["Lines: You may not do this."], added.Errors);
        Assert.Equal(2, site.Use(db => db.InvoiceLines.Count()));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Query_filters_apply_and_only_the_apps_own_action_may_hide_a_record_behind_one(string engine)
    {
        await using var site = Office.Start(engine, admin => admin.AllResources()
            .Resource<Ticket>(tickets =>
                tickets.Action("Archive", async (selected, _) => (await selected.FirstAsync()).IsArchived = true)));
        var ann = site.Visitor();
        Assert.Single((await ann.SubmitAsync("/admin/tickets/edit/2", ("IsArchived", "true"))).Errors);
        Assert.Equal(["Call bob"], (await (await ann.GetAsync("/admin/tickets")).BulkAsync("Archive", "1")).Saved().Rows);
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/tickets/edit/1")).Status);
        Assert.DoesNotContain("Call ann", (await ann.GetAsync("/admin/customers/details/1")).Body);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task One_call_verifies_every_page_and_names_what_fails_and_what_leaks(string engine)
    {
        await using var sound = Office.Start(engine, OfficeDb.Scoped);
        await sound.Services.VerifyUiKitAdminAsync();
        await sound.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann"));

        await using var broken = new Site<OfficeDb>(
            engine,
            admin =>
            {
                OfficeDb.Scoped(admin);
                admin.Page("Everyone", "/App/_Everyone.cshtml")
                    .Resource<Club>(clubs =>
                        clubs.List(list => list.Column(club => club.Name.Normalize(), column => column.Named("odd"))))
                    .Resource<Ticket>(tickets =>
                        tickets.List(list => list.Grid(grid => grid.Column(ticket => ticket.Customer!.Name))));
            },
            new() { Database = sound.Database });
        var failures =
            (await Assert.ThrowsAsync<InvalidOperationException>(
                () => broken.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann")))).Message;
        Assert.Contains("- /admin/clubs?sort=odd: ", failures);
        Assert.Contains("- /admin/everyone: It shows “Birch” of customers", failures);
        Assert.Contains("- /admin/tickets: It shows “Birch” of customers", failures);
        Assert.DoesNotContain("/admin/invoices", failures);
    }
}
