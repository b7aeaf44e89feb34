using System.Data.Common;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Screens;

public class PagingTests
{
    [Theory]
    [InlineData("bin")]
    [InlineData("-bin")]
    public async Task Ties_neither_repeat_nor_go_missing_in_whatever_order_the_source_gives_them(string sort)
    {
        var seen = new List<int>();
        for (var page = 1; page <= 10; page++)
        {
            var shuffled = Part.All.ToArray();
            new Random(page).Shuffle(shuffled);
            seen.AddRange((await Part.Source.ReadAsync(shuffled.AsQueryable(), Asking($"?sort={sort}&page={page}"), part => part.Id)).Rows);
        }

        Assert.Equal(Enumerable.Range(1, 95), seen.Order());
    }

    [Theory]
    [InlineData("", "id", 1, 10, 1)]
    [InlineData("?sort=secret", "id", 1, 10, 1)]
    [InlineData("?sort=-", "id", 1, 10, 1)]
    [InlineData("?sort=-BIN&sort=id", "-bin", 1, 10, 95)]
    [InlineData("?page=0", "id", 1, 10, 1)]
    [InlineData("?page=-3&size=-3", "id", 1, 10, 1)]
    [InlineData("?page=abc&size=1e3", "id", 1, 10, 1)]
    [InlineData("?page=11", "id", 10, 10, 91)]
    [InlineData("?page=99999999999999999999", "id", 10, 10, 91)]
    [InlineData("?size=1000000&page=2", "id", 2, 20, 21)]
    [InlineData("?size=0", "id", 1, 10, 1)]
    public async Task A_query_that_asks_too_much_gets_the_nearest_that_is_allowed(string query, string sort, int number, int size, int first)
    {
        var page = await Part.Source.ReadAsync(Part.All, Asking(query));
        Assert.Equal((sort, number, size, first), ((page.Sort!.Descending ? "-" : "") + page.Sort.Name, page.Number, page.Size, page.Rows[0].Id));
    }

    [Fact]
    public async Task In_a_razor_page_links_keep_the_rest_of_the_query_and_two_tables_keep_apart()
    {
        const string Rest = "/Parts?tag=a&tag=b&q=x%26%3Cy";
        var html = await GetAsync(Rest + "&Page=3&b-page=2&b-sort=-bin");
        string? LinkOf(string selector) => html.Find(selector).GetAttribute("href");

        Assert.Equal(["21–30 of 95", "11–20 of 95"], html.FindAll("[data-slot=summary]").Select(summary => summary.TextContent));
        Assert.Equal(Rest + "&b-page=2&b-sort=-bin&page=4", LinkOf("#a [rel=next]"));
        Assert.Equal(Rest + "&Page=3&b-sort=-bin", LinkOf("#b [rel=prev]"));
        Assert.Equal(Rest + "&b-page=2&b-sort=-bin&sort=-id", LinkOf("#a th a"));
        Assert.Equal(Rest + "&b-page=2&b-sort=-bin&sort=-bin", LinkOf("#a th + th a"));
        Assert.Equal(Rest + "&Page=3&b-sort=bin", LinkOf("#b th + th a"));
        Assert.Equal(Rest + "&Page=3&b-sort=-bin&b-size=20", LinkOf("#b [aria-checked=false]"));
        Assert.Equal(["Id ascending", "Bin descending"], html.FindAll("[aria-sort]").Select(th => $"{th.TextContent} {th.GetAttribute("aria-sort")}"));
    }

    [Theory]
    [InlineData(1, 70, "1 2 3 4 5 6 7")]
    [InlineData(4, 71, "1 2 3 4 5 … 8")]
    [InlineData(5, 71, "1 … 4 5 6 7 8")]
    [InlineData(5, 90, "1 … 4 5 6 … 9")]
    [InlineData(int.MaxValue, int.MaxValue, "1 … 214,748,361 214,748,362 214,748,363 214,748,364 214,748,365")]
    [InlineData(1, 10, "")]
    public async Task The_pager_shows_the_ends_and_the_pages_nearby(int number, int total, string shown)
    {
        var html = await PreviewTests.Ui.RenderAsync(new Pagination { Page = new(number, 10, total) });
        Assert.Equal(shown, string.Join(' ', html.FindAll("li").Select(item => item.TextContent)).Trim());
    }

    [Fact]
    public async Task A_database_is_asked_for_one_count_and_then_one_page_asynchronously()
    {
        var log = new CommandLog();
        await using var db = new PartsDb(new DbContextOptionsBuilder().UseSqlite("Data Source=:memory:").AddInterceptors(log).Options);
        await db.Database.OpenConnectionAsync();
        await db.Database.EnsureCreatedAsync();
        db.AddRange(Part.All);
        await db.SaveChangesAsync();
        log.Clear();

        var page = await Part.Source.ReadAsync(db.Set<Part>(), Asking("?sort=-bin&page=2"), part => part.Id);
        Assert.Equal((95, 65), (page.Total, page.Rows[0]));
        Assert.Collection(
            log,
            count => Assert.StartsWith("SELECT COUNT(*)", count),
            done => Assert.Equal("done", done),
            fetch => Assert.Matches("""ORDER BY "p"."Bin" DESC, "p"."Id" DESC\s+LIMIT \S+ OFFSET""", fetch),
            done => Assert.Equal("done", done));
        Assert.DoesNotContain(typeof(Table).Assembly.GetReferencedAssemblies(), name => name.Name!.Contains("EntityFramework", StringComparison.Ordinal));
    }

    private static HttpRequest Asking(string query) => new DefaultHttpContext { Request = { QueryString = new(query) } }.Request;

    /// <summary>Notes only the commands that run asynchronously.</summary>
    private sealed class CommandLog : List<string>, IDbCommandInterceptor
    {
        public async ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command, CommandEventData eventData, InterceptionResult<DbDataReader> result, CancellationToken cancellationToken)
        {
            Add(command.CommandText);
            await Task.Delay(20, cancellationToken);
            Add("done");
            return result;
        }
    }
}
