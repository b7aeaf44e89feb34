using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Admin.Tests;

/// <summary>Customer 1 is Ann's, customer 2 is Bob's, and managers see both.</summary>
public class HistoryTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Each_way_of_saving_records_who_when_and_the_old_and_new_values(string engine)
    {
        await using var site = Office.StartFull(engine, admin => admin.Resource<Invoice>(invoices => invoices
            .Action("Close", async (selected, context) =>
            {
                (await selected.SingleAsync()).City = "Closed";
                await context.Db.SaveChangesAsync();
            })));
        var (ann, started) = (site.Visitor(), DateTimeOffset.UtcNow.AddSeconds(-1));
        (await ann.SubmitAsync("/admin/invoices/edit/1")).Saved();
        Assert.Empty(site.Dump("UiKitAdminHistory"));

        (await ann.SubmitAsync("/admin/invoices/edit/1", ("City", "<b>Oslo"), ("Lines[0].Quantity", "2"), ("Lines[0].ProductId", "2"))).Saved();
        (await (await ann.GetAsync("/admin/invoices")).BulkAsync("Close", "1")).Saved();
        await ((Upload)"Id,City\n1,Lima").ImportAsync(site.Visitor("max.Managers"), "invoices");
        (await ann.SubmitAsync("/admin/invoice-lines/delete/1")).Saved();

        var page = await ann.GetAsync("/admin/invoices/details/1");
        Assert.Equal(
            [
                "Changed ann | Total 50.00>0.00, Invoice line 1 · Product Lamp>, Invoice line 1 · Quantity 2>, Invoice line 1 · Price 25.00>",
                "Changed max Import: rows.csv | City Closed>Lima",
                "Changed ann Close | City <b>Oslo>Closed",
                "Changed ann | City Alderton><b>Oslo, Total 25.00>50.00, Invoice line 1 · Product Desk>Lamp, Invoice line 1 · Quantity 1>2",
            ],
            EntriesOf(page));
        var time = DateTimeOffset.Parse(page.Find("[data-ui-history] time").GetAttribute("datetime")!, null);
        Assert.InRange(time, started, DateTimeOffset.UtcNow);
    }

    [Fact]
    public async Task Version_1_of_the_format_is_written_and_read_and_another_is_shown_without_its_values()
    {
        await using var site = Office.StartFull();
        (await site.Visitor().SubmitAsync("/admin/invoices/edit/1", ("City", "Å"), ("Lines[0].Price", "1.5"))).Saved();
        var entry = site.Use(db => db.Set<AdminHistoryEntry>().Single(each => each.RecordType == "Invoice"));
        Assert.Equal((1, "ann", "ann", "1", 0x6B86B273FF34FCE1, 4), (entry.Format, entry.UserId, entry.UserName, entry.RecordKey, entry.KeyHash, (int)entry.Operation));
        Assert.Equal(
            """{"fields":{"City":["Alderton","Å"],"Total":["25","1.5"]},"rows":[{"of":"Lines","key":"1","operation":"Edit","fields":{"Price":["25","1.5"]}}]}""",
            entry.Details);

        AdminHistoryEntry Like(int format, string details) =>
            new() { Format = format, RecordType = "Invoice", RecordKey = "1", KeyHash = entry.KeyHash, Operation = AdminOperation.Edit, Details = details };
        site.Use(db => db.Set<AdminHistoryEntry>().ExecuteDelete());
        site.Add(Like(2, entry.Details)).Add(Like(1, "{")).Add(Like(1, """{"fields":{"Gone":["a","b"],"Total":["text","2"],"CustomerId":["1","77"]}}"""));
        Assert.Equal(
            ["Changed | Total text>2.00, Customer Alder>Hidden", "Changed |", "Changed |"],
            EntriesOf(await site.Visitor().GetAsync("/admin/invoices/details/1")));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task The_log_has_deletions_with_their_cascades_for_those_who_saw_the_records(string engine)
    {
        await using var site = Office.StartFull(engine);
        (await site.Visitor("bob").SubmitAsync("/admin/customers/edit/2", ("Notes", "Private"))).Saved();
        (await site.Visitor("bob").SubmitAsync("/admin/customers/delete/2")).Saved();
        Assert.Equal((1, 1), (site.Dump("Customers").Length, site.Dump("Invoices").Length));

        var all = EntriesOf(await site.Visitor("max.Managers").GetAsync("/admin/history"));
        Assert.Equal(
            [
                "Changed Customer 2 Customers bob | Notes >Private",
                "Changed Call bob Tickets bob | Customer Customer 2>",
                "Deleted Birch Customers bob | Name Birch, Rep bob, Notes Private",
                "Deleted Invoice 2 Invoices bob | Customer Customer 2, City Birchton, Total 25.00, "
                + "Invoice line 2 · Product Desk, Invoice line 2 · Quantity 1, Invoice line 2 · Price 25.00",
                "Deleted Invoice line 2 Invoice lines bob | Invoice Invoice 2, Product Desk, Quantity 1, Price 25.00",
            ],
            all.Order().OrderBy(entry => !entry.Contains("Notes >", StringComparison.Ordinal)).ToArray());
        Assert.Equal(3, EntriesOf(await site.Visitor("bob").GetAsync("/admin/history?change=delete")).Length);
        Assert.Equal(["Changed Call bob Tickets bob | Customer Hidden>"], EntriesOf(await site.Visitor().GetAsync("/admin/history")));
        Assert.Single(EntriesOf(await site.Visitor("max.Managers").GetAsync("/admin/history?type=invoices")));
    }

    [Fact]
    public async Task A_soft_delete_is_a_deletion_and_a_tenants_deletions_stay_with_its_users()
    {
        await using var office = Office.StartFull(settings: new() { Db = db => db.AddInterceptors(new Archiver()) });
        (await office.Visitor("bob").SubmitAsync("/admin/tickets/delete/2")).Saved();
        Assert.Equal(2, office.Dump("Tickets").Length);
        Assert.Equal(
            ["Deleted Call bob Tickets bob | Subject Call bob, Customer Hidden, Is archived No"],
            EntriesOf(await office.Visitor().GetAsync("/admin/history")));

        await using var site = new Site<TenantDb>(Database.Sqlite, admin => admin.AllResources().WithHistory()).Change(db => db.Fill());
        var table = site.Use(db => db.Model.FindEntityType(typeof(AdminHistoryEntry))!);
        Assert.Equal((null, "INTEGER"), (table.FindProperty("Details")!.GetMaxLength(), table.FindProperty("Operation")!.GetColumnType()));

        var bob = site.Visitor("bob");
        (await bob.SubmitAsync("/admin/invoices/edit/2", ("City", "Private"))).Saved();
        Assert.Empty(EntriesOf(await site.Visitor("max.Managers").GetAsync("/admin/history")));
        (await bob.SubmitAsync("/admin/invoices/delete/2")).Saved();
        Assert.Empty(EntriesOf(await site.Visitor("max.Managers").GetAsync("/admin/history")));
        Assert.Equal(2, EntriesOf(await bob.GetAsync("/admin/history")).Length);
    }

    [Fact]
    public async Task A_record_that_gets_the_key_of_a_deleted_one_does_not_get_its_history()
    {
        await using var site = Office.StartFull();
        (await site.Visitor("bob").SubmitAsync("/admin/customers/edit/2", ("Notes", "Private"))).Saved();
        (await site.Visitor("bob").SubmitAsync("/admin/customers/delete/2")).Saved();
        var ann = site.Add(new Customer { Id = 2, Name = "New", Rep = "ann" }).Visitor();
        (await ann.SubmitAsync("/admin/customers/edit/2", ("Name", "Newer"))).Saved();
        Assert.Equal(["Changed ann | Name New>Newer"], EntriesOf(await ann.GetAsync("/admin/customers/history/002")));
        Assert.Single(EntriesOf(await ann.GetAsync("/admin/history?type=customers")));
    }

    [Fact]
    public async Task It_follows_the_scope_and_per_user_fields_and_pages_past_other_users_entries()
    {
        await using var site = Office.StartFull();
        var (ann, max) = (site.Visitor(), site.Visitor("max.Managers"));
        (await max.SubmitAsync("/admin/products/edit/1", ("Name", "Table"), ("Margin", "7"))).Saved();
        Assert.Equal(["Changed max | Name Desk>Table"], EntriesOf(await ann.GetAsync("/admin/products/details/1")));
        Assert.Equal(["Changed max | Name Desk>Table, Margin 4242>7"], EntriesOf(await max.GetAsync("/admin/products/details/1")));
        Assert.Equal(HttpStatusCode.NotFound, (await ann.GetAsync("/admin/customers/history/2")).Status);

        string Rows(string rep, int count) => string.Concat(Enumerable.Range(0, count).Select(number => $"{rep} {number},{rep}\n"));
        await ((Upload)$"Name,Rep\n{Rows("ann", 30)}{Rows("bob", 2500)}").ImportAsync(max, "customers");
        var first = await ann.GetAsync("/admin/history");
        var second = await ann.GetAsync(first.LinkTo("Older changes"));
        Assert.Equal((25, 6), (EntriesOf(first).Length, EntriesOf(second).Length));
        Assert.DoesNotContain([.. EntriesOf(first), .. EntriesOf(second)], entry => entry.Contains("bob", StringComparison.Ordinal) || entry.Contains("Margin", StringComparison.Ordinal));
        Assert.DoesNotContain("Older changes", second.Body);
        await site.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann"));
    }

    [Fact]
    public async Task Attaching_and_detaching_show_on_both_records_without_a_hidden_title()
    {
        await using var site = Office.StartFull().Add(new Club { Name = "Chess" });
        var bob = site.Visitor("bob");
        (await bob.SubmitAsync("/admin/clubs/attach/2?list=members", ("Keys", "2"))).Saved();
        (await (await bob.GetAsync("/admin/clubs/details/2")).BulkAsync("Detach", "2")).Saved();
        Assert.Equal(["Changed bob | Members Birch>", "Changed bob | Members >Birch"], EntriesOf(await bob.GetAsync("/admin/clubs/details/2")));
        Assert.Equal("Changed bob | Clubs Chess>", EntriesOf(await bob.GetAsync("/admin/customers/details/2"))[0]);
        Assert.DoesNotContain("Birch", (await site.Visitor().GetAsync("/admin/clubs/details/2")).Body);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task No_secret_is_stored_and_owned_values_and_times_are(string engine)
    {
        await using var site = Odd.Start(engine, admin => admin.WithHistory().StoresTimesInUtc().Resource<Account>(accounts => accounts
                .BeforeSave((account, _) => account.PasswordHash = "hush-" + account.Pin)))
            .Add(new Account { Name = "Eva", RefreshToken = "hush" }, new Shop("Main") { Phones = { new() { Number = "1" } } })
            .Add(new Moment { Instant = new(2026, 1, 1, 0, 30, 0, DateTimeKind.Utc), Local = new(2026, 1, 1) });
        var ann = site.Visitor();
        Assert.Equal(["Changed ann | Pin Changed"], EntriesOf((await ann.SubmitAsync("/admin/accounts/edit/1", ("Pin", "hush"))).Saved()));
        (await ann.SubmitAsync("/admin/accounts/delete/1")).Saved();
        Assert.Equal(2, site.Dump("UiKitAdminHistory").Count(row => !row.Contains("hush", StringComparison.Ordinal)));

        var shop = await ann.SubmitAsync("/admin/shops/edit/1", ("Address.City", "Oslo"), ("Size.Rooms", "3"), ("Kind", "1"), ("Phones[0].Number", "2"));
        Assert.Equal(["Changed ann | Kind Kiosk>Store, Address · City >Oslo, Size · Rooms 1>3, Phones · Number 1>2"], EntriesOf(shop.Saved()));
        Assert.Equal("Changed ann | Address · City Oslo>", EntriesOf((await ann.SubmitAsync("/admin/shops/edit/1", ("Address.City", ""))).Saved())[0]);

        var moment = await ann.SubmitAsync("/admin/moments/edit/1", ("Instant", "2026-07-01T10:00"));
        Assert.Equal(["Changed ann | Instant 1/1/2026 1:30 AM>7/1/2026 10:00 AM"], EntriesOf(moment.Saved()));
    }

    [Fact]
    public async Task A_field_that_a_derived_type_hides_is_left_out_of_the_log()
    {
        await using var site = Odd.Start(configure: admin => admin.WithHistory()
            .Resource<Cat>(cats => cats.Field(cat => cat.Keeper, field => field.VisibleTo("Managers"))));
        (await site.Visitor("max.Managers").SubmitAsync("/admin/cats/create", ("Name", "Tom"), ("Keeper", "Zq"))).Saved();
        foreach (var url in (string[])["/admin/history", "/admin/animals/details/1", "/admin/cats/history/1"])
        {
            Assert.DoesNotContain("Zq", Assert.Single(EntriesOf(await site.Visitor().GetAsync(url))));
            Assert.Contains("Keeper Zq", Assert.Single(EntriesOf(await site.Visitor("max.Managers").GetAsync(url))));
        }
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_change_and_its_entry_are_saved_together_or_not_at_all(string engine)
    {
        await using var site = Office.StartFull(engine);
        Assert.NotEmpty((await site.Visitor().SubmitAsync("/admin/customers/edit/1", ("Rep", "bob"))).Errors);
        Assert.Empty(site.Dump("UiKitAdminHistory"));

        var form = await site.Visitor().GetAsync("/admin/customers/edit/1");
        site.Use(db => db.Database.ExecuteSqlRaw(engine == Database.MariaDb ? "DROP TABLE UiKitAdminHistory" : "DROP TABLE \"UiKitAdminHistory\""));
        Assert.Equal(["This was not saved. Try again."], (await form.SubmitAsync(("Name", "Other"))).Errors);
        Assert.Equal("Alder", site.Use(db => db.Customers.Find(1)!.Name));
    }

    [Fact]
    public async Task Without_the_tables_the_admin_says_what_to_add()
    {
        await using var site = Office.Start(configure: admin => admin.Resource<Product>(products => products.WithHistory()));
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.VerifyUiKitAdminAsync());
        Assert.Contains("modelBuilder.AddUiKitAdminTables()", error.Message);
    }

    /// <summary>Each entry without its time, and then each field as "label old&gt;new".</summary>
    public static string[] EntriesOf(Page page) =>
    [
        .. from item in page.Document.QuerySelectorAll("[data-ui-history] > li")
           let head = Page.TextOf(item.FirstElementChild!).Replace(Page.TextOf(item.QuerySelector("time")!), "")
           let lines = item.QuerySelectorAll("dd").Select(value => $"{Page.TextOf(value.PreviousElementSibling!)} {ValuesOf(value)}")
           select $"{head}| {string.Join(", ", lines)}".Trim(),
    ];

    private static string ValuesOf(AngleSharp.Dom.IElement value)
    {
        string TextOf(string tag) => value.QuerySelector(tag) is { } found ? Page.TextOf(found) : "";
        return value.QuerySelector("del, ins") is null ? Page.TextOf(value) : $"{TextOf("del")}>{TextOf("ins")}";
    }

    private sealed class Archiver : SaveChangesInterceptor
    {
        public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
            DbContextEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
        {
            foreach (var entry in eventData.Context!.ChangeTracker.Entries<Ticket>().Where(each => each.State == EntityState.Deleted))
            {
                (entry.State, entry.Entity.IsArchived) = (EntityState.Modified, true);
            }

            return new(result);
        }
    }

    /// <summary>It also limits every string and stores every enum by name, which the history's table must not follow.</summary>
    private sealed class TenantDb(DbContextOptions options, IHttpContextAccessor http) : DurableDb(options)
    {
        private string? Tenant => http.HttpContext?.User.Identity?.Name;

        protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
        {
            configurationBuilder.Properties<string>().HaveMaxLength(60);
            configurationBuilder.Properties<Enum>().HaveConversion<string>();
        }

        protected override void OnModelCreating(ModelBuilder modelBuilder)
        {
            base.OnModelCreating(modelBuilder);
            modelBuilder.Entity<Customer>().HasQueryFilter(customer => customer.Rep == Tenant);
        }
    }
}
