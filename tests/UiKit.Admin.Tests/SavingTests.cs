using System.Data.Common;
using System.Net;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace UiKit.Admin.Tests;

public class SavingTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Saving_a_form_writes_only_what_was_edited(string engine)
    {
        string?[] texts = [null, "", " ", "end  ", "a\nb", "a\r\nb", "\r\na\nb\r", "\t\u0085"];
        await using var office = Office.Start(engine)
            .Add(texts.Select(text => new Customer { Name = text ?? "", Notes = text, Email = $"legacy{text}{text?.Length}" }));
        var exact = new DateTime(2026, 10, 25, 0, 30, 7, DateTimeKind.Utc).AddTicks(1234560);
        await using var odd = Odd.Start(engine, admin => admin.StoresTimesInUtc()).Add(
            new Moment
            {
                Instant = exact,
                Local = new(1, 1, 1),
                Offset = engine == Database.Sqlite ? new DateTimeOffset(2026, 1, 1, 1, 1, 1, TimeSpan.FromHours(5)) : exact,
            },
            new Gadget { SerialNumber = "", Price = 1.50m, Weight = 0.1 + 0.2, Kind = (Kind)42 });

        var before = office.Dump("Customers");
        office.Database.Commands.Clear();
        odd.Database.Commands.Clear();
        foreach (var id in Enumerable.Range(3, texts.Length))
        {
            var form = await office.Visitor().GetAsync($"/admin/customers/edit/{id}");
            Assert.False(form.Find("[name=Email]").HasAttribute("data-val-email"));
            (await form.SubmitAsync()).Saved();
        }

        foreach (var name in (string[])["moments", "gadgets"]) (await odd.Visitor().SubmitAsync($"/admin/{name}/edit/1")).Saved();
        Assert.DoesNotContain(office.Database.Commands.Concat(odd.Database.Commands), sql =>
            sql.Contains("UPDATE", StringComparison.Ordinal));

        foreach (var id in Enumerable.Range(3, texts.Length))
        {
            (await office.Visitor().SubmitAsync($"/admin/customers/edit/{id}", ("Rep", "edited"))).Saved();
        }

        Assert.Equal(before, office.Dump("Customers").Select(row => row.Replace("'edited'", "NULL", StringComparison.Ordinal)));
        Assert.Single((await office.Visitor().SubmitAsync("/admin/customers/edit/3", ("Email", "still wrong"))).Errors);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Edits_of_different_fields_are_both_kept_and_of_the_same_field_are_a_choice(string engine)
    {
        await using var site = Office.Start(engine);
        var (anns, bobs) =
            (await site.Visitor().GetAsync("/admin/customers/edit/1"), await site.Visitor("bob").GetAsync("/admin/customers/edit/1"));
        (await bobs.SubmitAsync(("Notes", "Bob's"), ("Name", "Name by Bob"), ("Email", "same@example.com"))).Saved();

        anns = await anns.SubmitAsync(("Rep", "Ann's"), ("Name", "By Ann"), ("Email", "same@example.com"));
        Assert.Equal(["Name: Someone else has changed this to “Name by Bob”. Save again to replace it."], anns.Errors);
        Assert.Equal(("By Ann", "ann"), (anns["Name"], site.Use(db => db.Customers.Find(1)!.Rep)));

        var saved = (await anns.SubmitAsync()).Saved();
        Assert.Equal(("By Ann", "Ann's", "Bob's"), (saved.Detail("Name"), saved.Detail("Rep"), saved.Detail("Notes")));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Of_saves_that_have_all_read_the_same_value_only_one_is_written(string engine)
    {
        // SQLite has one writer at a time. Elsewhere, each save waits here until the other has read the row too.
        var (arrived, together) = (0, new TaskCompletionSource());
        await using var site = Office.Start(engine, admin => admin.Resource<Customer>(customers => customers.BeforeSave((_, _) =>
        {
            if (Interlocked.Increment(ref arrived) == 2 || engine == Database.Sqlite) together.TrySetResult();
            return together.Task.WaitAsync(Patience.Limit);
        })));
        Page[] forms =
        [
            await site.Visitor().GetAsync("/admin/customers/edit/1"),
            await site.Visitor("bob").GetAsync("/admin/customers/edit/1"),
        ];

        var results = await Task.WhenAll(forms.Select((form, place) => form.SubmitAsync(("Notes", $"Note {place}"))));
        var stored = site.Use(db => db.Customers.Find(1)!.Notes);
        Assert.Equal(stored, Assert.Single(results, page => page.Toast == "Saved.").Detail("Notes"));
        Assert.Contains($"“{stored}”", Assert.Single(results.SelectMany(page => page.Errors)));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_concurrency_token_is_honoured_and_renewed_and_a_rule_of_the_class_runs(string engine)
    {
        await using var site = Odd.Start(engine).Add(new Versioned { Name = "a", Most = 5 });
        var form = await site.Visitor().GetAsync("/admin/versioned/edit/1");
        Assert.Equal(["Name", "Least", "Most"], form.Inputs);
        Assert.Equal(["Most: It ends before it starts."], (await form.SubmitAsync(("Least", "6"))).Errors);
        (await site.Visitor("bob").SubmitAsync("/admin/versioned/edit/1", ("Name", "b"), ("Version", "70"))).Saved();

        form = await form.SubmitAsync(("Least", "2"));
        Assert.Equal(["Someone else has changed this record. Save again to apply your changes.", "Name is now “b”."], form.Errors);
        (await form.SubmitAsync()).Saved();
        Assert.Equal(["'1' | 'b' | '2' | '5' | '2'"], site.Dump("Versioned"));
    }

    [Fact]
    public async Task Rows_that_someone_else_has_added_changed_or_deleted_are_not_lost_or_brought_back()
    {
        await using var site = Office.Start()
            .Add(new InvoiceLine { InvoiceId = 1, ProductId = 2 })
            .Add(new InvoiceLine { InvoiceId = 1, ProductId = 3 });
        var form = await site.Visitor().SubmitAsync("/admin/invoices/edit/1", ("__UiStep", "remove Lines[2]."));
        site.Change(db =>
        {
            db.Remove(db.InvoiceLines.Find(3)!);
            db.InvoiceLines.Find(4)!.Quantity = 9;
            db.Add(new InvoiceLine { InvoiceId = 1, ProductId = 1, Price = 7 });
        });

        form = await form.SubmitAsync(("Lines[0].Quantity", "2"));
        Assert.Equal(["Lines: Someone else has changed this record. Save again to apply your changes."], form.Errors);
        Assert.Equal("57.00", (await form.SubmitAsync()).Saved().Detail("Total"));
        Assert.Equal([1, 2, 5], site.Use(db => db.InvoiceLines.Select(line => line.Id).OrderBy(id => id).ToList()));
    }

    [Fact]
    public async Task A_post_sets_no_field_that_the_form_lacks_or_that_is_read_only_or_another_users()
    {
        await using var site = Office.Start(configure: admin =>
        {
            OfficeDb.Scoped(admin);
            admin.Resource<Customer>(customers => customers
                .Field(customer => customer.Rep, field => field.ReadOnly())
                .Field(customer => customer.Notes, field => field.EditableBy("Managers")));
        });
        string[] All() => [.. ((string[])["Invoices", "InvoiceLines", "Customers", "Products"]).SelectMany(site.Dump)];
        var (ann, before) = (site.Visitor(), All());

        (await ann.SubmitAsync(
            "/admin/invoices/edit/1",
            ("Total", "1"),
            ("Id", "2"),
            ("Customer.Name", "x"),
            ("Lines[0].InvoiceId", "2"),
            ("Lines[0].Id", "2"))).Saved();
        (await ann.SubmitAsync("/admin/customers/edit/1", ("Rep", "bob"), ("Notes", "x"), ("Invoices[0].City", "x"))).Saved();
        (await ann.SubmitAsync("/admin/products/edit/1", ("Margin", "1"), ("Name", null))).Saved();
        Assert.Equal(before, All());
        Assert.Equal("x", (await site.Visitor("ann.Managers").SubmitAsync("/admin/customers/edit/1", ("Notes", "x"))).Detail("Notes"));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_violated_constraint_gives_a_message_on_its_field_and_keeps_the_typing(string engine)
    {
        await using var site = Office.Start(engine, admin => admin.AllResources()
            .Resource<Product>(products =>
                products.Form(form => form.Field(product => product.Margin)).BeforeSave((product, _) => product.Name = null!))
            .Resource<Ticket>(tickets => tickets.BeforeSave((ticket, _) => ticket.CustomerId = 999)));
        var ann = site.Visitor();
        (await ann.SubmitAsync("/admin/customers/edit/1", ("Email", "Name@example.com"))).Saved();

        Page[] refused =
        [
            await ann.SubmitAsync("/admin/customers/edit/2", ("Email", "Name@example.com"), ("Notes", "Kept")),
            await ann.SubmitAsync("/admin/invoice-lines/edit/1", ("Quantity", "100"), ("Price", "3")),
            await ann.SubmitAsync("/admin/products/create", ("Margin", "5")),
            await ann.SubmitAsync("/admin/tickets/edit/1", ("Subject", "Kept")),
        ];
        Assert.Equal(
            [
                "Email: Another record already has this value.",
                "Quantity: The database does not allow this value.",
                "The Name field is required.",
                (engine == Database.Sqlite ? "" : "Customer: ") + "The database does not allow this value.",
            ],
            refused.Select(page => Assert.Single(page.Errors)));
        Assert.Equal(
            ("Kept", "3", "5", "Kept"), (refused[0]["Notes"], refused[1]["Price"], refused[2]["Margin"], refused[3]["Subject"]));
        Assert.All(refused, page => Assert.DoesNotMatch("IX_|CK_|FK_|constraint", page.Body));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_repeated_post_saves_once_and_with_the_admins_table_also_on_another_server(string engine)
    {
        await using var plain = Office.Start(engine);
        await using var first = new Site<DurableDb>(engine, admin => admin.AllResources());
        await using var second = new Site<DurableDb>(engine, admin => admin.AllResources(), new() { Database = first.Database });
        foreach (var (ann, urls) in new[]
        {
            (plain.Visitor(), new[] { plain.Url, plain.Url }),
            (first.Visitor(), [first.Url, second.Url]),
        })
        {
            var (form, id) = (await ann.GetAsync("/admin/clubs/create"), Guid.NewGuid());
            Task<Page> PostAsync(string url, string name) => ann.PostAsync(url + form.Url, form.ValuesWith(("Name", name)), id);
            Assert.All(await Task.WhenAll(urls.Concat(urls).Select(url => PostAsync(url, "Once"))), page => Assert.Empty(page.Errors));

            var edited = await PostAsync(urls[1], "Edited");
            Assert.Equal(
                ("This was already saved. Open it again to make more changes.", "Edited"),
                (Assert.Single(edited.Errors), edited["Name"]));
            Assert.Single((await ann.GetAsync("/admin/clubs?q=e")).Rows);
            Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/submission-records")).Status);
        }

        Assert.Contains(" | '1' | ", Assert.Single(first.Dump("UiKitAdminSubmissions")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_commit_that_ends_in_a_transient_error_is_retried_to_one_record(bool wentThrough)
    {
        var (commit, committed) = (new FailingCommit(wentThrough), 0);
        await using var site = Office.Start(
            configure: admin => admin.Resource<Club>(clubs => clubs.AfterCommit((_, _) => committed++)),
            settings: new()
            {
                Db = db => db.AddInterceptors(commit).UseSqlite(sqlite => sqlite.ExecutionStrategy(needs => new Retrying(needs))),
            });
        var form = await site.Visitor().GetAsync("/admin/clubs/create");
        commit.IsArmed = true;
        (await form.SubmitAsync(("Name", "Once"))).Saved();
        Assert.Equal((false, 1, 1), (commit.IsArmed, committed, site.Use(db => db.Clubs.Count(club => club.Name == "Once"))));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Hooks_run_in_order_for_forms_cells_and_actions_and_a_rejection_rolls_back(string engine)
    {
        List<string> calls = [];
        await using var site = Office.Start(
            engine,
            admin => admin.Resource<Product>(products => products
                .List(list => list.Column(product => product.Id).Column(product => product.Name, column => column.Editable()))
                .Action("Blank", async (selected, _) => (await selected.FirstAsync()).Name = " ")
                .Action("Shout", async (selected, context) =>
                {
                    foreach (var product in await selected.ToListAsync()) product.Name += "!";
                    context.Notify("Shouted.");
                })
                .BeforeSave((product, context) => calls.Add($"before {context.Operation} {product.Name}"))
                .AfterSave((product, context) =>
                {
                    context.Db.Add(new Club { Name = $"Log {product.Id}" });
                    if (product.Name == "No") context.Reject("Not that.", nameof(product.Name));
                })
                .BeforeDelete((product, _) => calls.Add("delete " + product.Name))
                .AfterCommit((product, context) =>
                    calls.Add(context.Db.Database.CurrentTransaction is null ? "committed" : throw new InvalidOperationException()))),
            new() { Db = db => db.UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking) });
        var ann = site.Visitor();
        Assert.Equal(["Name: Not that."], (await ann.SubmitAsync("/admin/products/edit/1", ("Name", "No"))).Errors);
        Assert.Equal(["Not that."], (await ann.SubmitAsync("/admin/products?ui-edit=name+1", ("cell", "No"))).Errors);
        Assert.Equal("The Name field is required.", (await (await ann.GetAsync("/admin/products")).BulkAsync("Blank", "1")).Toast);
        Assert.Equal(("Desk", 1), site.Use(db => (db.Products.Find(1)!.Name, db.Clubs.Count())));

        calls.Clear();
        (await ann.SubmitAsync("/admin/products/create", ("Name", "Sofa"))).Saved();
        await ann.SubmitAsync("/admin/products?ui-edit=name+4", ("cell", "Couch"));
        Assert.Equal("Shouted.", (await (await ann.GetAsync("/admin/products")).BulkAsync("Shout", "4")).Toast);
        (await ann.SubmitAsync("/admin/products/delete/4")).Saved();
        Assert.Equal(
            "before Create Sofa, committed, before Edit Couch, committed, before Edit Couch!, committed, delete Couch!, committed",
            string.Join(", ", calls));
        Assert.Equal(3, site.Use(db => db.Clubs.Count(club => club.Name == "Log 4")));
    }

    private sealed class Retrying(Microsoft.EntityFrameworkCore.Storage.ExecutionStrategyDependencies dependencies)
        : Microsoft.EntityFrameworkCore.Storage.ExecutionStrategy(dependencies, 2, TimeSpan.Zero)
    {
        protected override bool ShouldRetryOn(Exception exception) => exception is TimeoutException;
    }

    private sealed class FailingCommit(bool wentThrough) : DbTransactionInterceptor
    {
        public bool IsArmed { get; set; }

        public override async ValueTask<InterceptionResult> TransactionCommittingAsync(
            DbTransaction transaction,
            TransactionEventData eventData,
            InterceptionResult result,
            CancellationToken cancellationToken = default)
        {
            if (!IsArmed) return result;
            IsArmed = false;
            if (wentThrough) await transaction.CommitAsync(cancellationToken);
            throw new TimeoutException();
        }
    }
}
