using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace UiKit.Admin.Tests;

public class SearchTests
{
    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task It_finds_pages_and_the_records_that_the_user_may_view_with_title_matches_first(string engine)
    {
        await using var site = Office.StartFull(engine, admin => admin
            .Link("Alder's shop", "~/shop")
            .Resource<Club>(clubs => clubs.Require(AdminOperation.View, "Managers")));
        site.Add(new Club { Name = "Alder fans" }, new Customer { Name = "Élan", Rep = "ann" });
        async Task<string[]> FindAsync(string user, string text) =>
            [.. (await site.Visitor(user).SearchAsync(text)).Select(link => $"{link.Group}: {link.Text} {link.Url}")];

        string[] found = await FindAsync("ann", "ALDER");
        Assert.Equal(["Pages: Alder's shop /shop", "Customers: Alder /admin/customers/details/1"], found[..2]);
        Assert.Equal(["Invoices: Invoice 1 /admin/invoices/details/1", "Tickets: Call ann /admin/tickets/details/1"], found[2..].Order());
        Assert.Contains("Clubs: Alder fans /admin/clubs/details/2", await FindAsync("max.Managers", "alder"));
        Assert.Single(await FindAsync("ann", "élan"));
        Assert.Empty(await FindAsync("ann", "birch"));
        Assert.Empty(await FindAsync("ann", "4242"));
        Assert.Contains("Pages: History /admin/history", await FindAsync("ann", ""));

        foreach (var text in (string[])["%", "a\0\uFFFF'", new('\u0301', 1000), "1 2 3 4 5 6 7 8 9 10 11"]) Assert.Empty(await FindAsync("ann", text + "z"));
        var page = await site.Visitor().GetAsync("/base/admin/search?q=alder");
        Assert.Equal(("/base/admin/customers/details/1", "/base/shop"), (page.LinkTo("Alder"), page.LinkTo("Alder's shop")));
    }

    [Fact]
    public async Task A_title_that_is_typed_in_full_is_among_the_first_five_and_the_rest_are_a_link_away()
    {
        await using var site = Office.Start(configure: admin => admin.AllResources().Resource<Ticket>(tickets => tickets.HideFromSearch()))
            .Add(Enumerable.Range(0, 20).Select(number => new Customer { Name = number % 2 == 0 ? $"Ann {number}" : "X", Notes = "Ann" }))
            .Add(new Customer { Name = "Ann" });
        var links = await site.Visitor().SearchAsync("ann");
        Assert.Equal((6, "Ann"), (links.Length, links[0].Text));
        Assert.Equal(("Show all matches…", "/admin/customers?q=ann"), (links[^1].Text, links[^1].Url));
    }

    [Fact]
    public async Task A_derived_record_is_listed_once_no_secret_is_searched_and_a_failing_resource_spares_the_others()
    {
        await using var site = Odd.Start().Add(new Cat { Name = "Tom" }, new Shop("Tom's"), new Account { Name = "Eva", PasswordHash = "tom" });
        async Task<string[]> FindAsync() => [.. (await site.Visitor().SearchAsync("tom")).Select(link => $"{link.Group}: {link.Text}")];
        Assert.Equal(["Cats: Tom", "Shops: Tom's", "Shop names: Show all matches…"], await FindAsync());

        site.Use(db => db.Database.ExecuteSqlRaw("DROP VIEW ShopNames"));
        Assert.Equal(["Cats: Tom", "Shops: Tom's", "Shop names: The search failed"], await FindAsync());
        Assert.Contains(site.Log, line => line.StartsWith("The global search failed in shop-names.", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Ctrl_K_opens_a_record_and_a_newer_search_cancels_the_query_of_an_older_one()
    {
        var slow = new SlowQuery();
        await using var site = Office.Start(settings: new() { Db = db => db.AddInterceptors(slow) });
        await using var tab = await site.OpenAsync("/base/admin/products");
        await tab.PressAsync("Control+k");
        await Expect(tab[":modal [role=option]"].First).ToHaveTextAsync("Home");
        await tab.AssertSoundAsync();

        await tab.Page.Keyboard.TypeAsync("slow");
        await slow.Started.Task.WaitAsync(Patience.Limit);
        await tab.PressAsync("Control+a");
        await tab.Page.Keyboard.TypeAsync("birch");
        await tab.LeaveByAsync(() => tab.PressAsync("Enter"));
        await Expect(tab["h1"]).ToHaveTextAsync("Birch");
        await slow.Cancelled.Task.WaitAsync(Patience.Limit);
    }

    private sealed class SlowQuery : DbCommandInterceptor
    {
        public TaskCompletionSource Started { get; } = new();

        public TaskCompletionSource Cancelled { get; } = new();

        public override async ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken = default)
        {
            if (!command.Parameters.Cast<DbParameter>().Any(parameter => parameter.Value is "slow")) return result;
            cancellationToken.Register(() => Cancelled.TrySetResult());
            Started.TrySetResult();
            await Task.Delay(Timeout.Infinite, cancellationToken);
            return result;
        }
    }
}
