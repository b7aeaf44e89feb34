using Microsoft.Extensions.DependencyInjection;
using UiKit.Widgets;

namespace UiKit.Admin.Tests;

public class DashboardTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Each_user_sees_the_figures_of_their_scope_and_no_hidden_record_or_field(string engine)
    {
        await using var site = Office.Start(engine, admin =>
        {
            OfficeDb.Scoped(admin);
            admin.Resource<Club>(clubs => clubs.Require(AdminOperation.View, "Managers")).Dashboard(dashboard =>
            [
                new Metric { Title = "Revenue", Measure = dashboard.Measure<InvoiceLine>().Sum(line => line.Price) },
                new Metric { Title = "Billed", Measure = dashboard.Measure<Ticket>().Sum(ticket => ticket.Customer!.Invoices.Count) },
                new Metric { Title = "Of one customer", Measure = dashboard.Measure<Ticket>().Where(ticket => ticket.Customer!.Name == "Birch") },
                new Metric { Title = "Margin", Measure = dashboard.Measure<InvoiceLine>().Sum(line => line.Product.Margin) },
                new Metric { Title = "Members", Measure = dashboard.Measure<Club>().Sum(club => club.Members.Count) },
                new Ranking
                {
                    Title = "Tickets",
                    Measure = dashboard.Measure<Ticket>()
                        .By(ticket => ticket.CustomerId, ticket => ticket.Customer!.Name, id => dashboard.UrlOf<Customer>(id)),
                },
            ]);
        }).Change(db => db.InvoiceLines.Find(2)!.Price = 70);
        static string[] Figures(Page page) =>
            [.. page.Texts("[data-ui=ui-stat] > [data-slot=label]").Zip(page.Texts("[data-slot=value]"), (name, figure) => $"{name} {figure}")];

        var ann = await site.Visitor().GetAsync("/admin");
        Assert.Equal(["Revenue 25", "Billed 1", "Of one customer 0"], Figures(ann));
        Assert.Equal(["Alder", "Not set"], ann.Texts("[data-ui=ui-ranking] [data-slot=name]").Order());
        Assert.Equal("/admin/customers/details/1", ann.Document.QuerySelectorAll("[data-ui=ui-ranking] a").Single().GetAttribute("href"));
        Assert.Null(ann.Document.QuerySelector("[data-ui=ui-period-picker]"));
        Assert.Equal(["Revenue 70", "Billed 1", "Of one customer 1", "Margin 4,242", "Members 1"], Figures(await site.Visitor("bob.Managers").GetAsync("/admin")));
        await site.Services.VerifyUiKitAdminAsync(CookieUser.Of("ann"));
    }

    [Theory]
    [InlineData(false, "1")]
    [InlineData(true, "0")]
    public async Task A_time_is_in_the_same_day_as_on_the_admins_other_pages(bool isUtc, string count)
    {
        await using var site = new Site<VisitDb>(Database.Sqlite, admin => (isUtc ? admin.StoresTimesInUtc() : admin).AllResources()
            .Dashboard(dashboard => [new Metric { Title = "Visits", Measure = dashboard.Measure<Call>().Over(call => call.At) }]));
        site.Add(new Call { At = new(2026, 1, 31, 23, 30, 0) });
        var page = await site.Visitor().GetAsync("/admin?period.from=2026-01-01&period.until=2026-01-31");
        Assert.Equal([count], page.Texts("[data-slot=value]"));
        Assert.Equal(["Last 12 months"], (await site.Visitor().GetAsync("/admin")).Texts("[data-ui=ui-period-picker] [aria-current]"));
    }

    [Fact]
    public async Task A_widget_that_cannot_be_translated_leaves_the_home_page_up_and_fails_the_verification()
    {
        await using var site = Office.Start(configure: admin => admin.AllResources().Dashboard(dashboard =>
            [new Metric { Title = "Odd", Measure = dashboard.Measure<Invoice>().Where(invoice => invoice.City!.Normalize() == "") }]));
        Assert.Contains("This could not be loaded.", (await site.Visitor().GetAsync("/admin")).Find("[data-failed]").TextContent);
        Assert.Contains("could not be translated", (await Assert.ThrowsAsync<InvalidOperationException>(() => site.Services.VerifyUiKitAdminAsync())).Message);
    }

    public class VisitDb(DbContextOptions options) : DbContext(options)
    {
        public DbSet<Call> Calls => Set<Call>();
    }

    public class Call
    {
        public int Id { get; set; }

        public DateTime At { get; set; }
    }
}
