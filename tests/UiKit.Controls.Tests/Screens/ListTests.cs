using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using UiKit.Controls.Tests.App;

namespace UiKit.Controls.Tests.Screens;

/// <summary>A list with checkboxes, as people leave it, come back to it and post it.</summary>
public class ListTests
{
    [Fact]
    public async Task After_back_a_selection_is_on_the_same_record_or_on_none()
    {
        await using var tab = await OpenAsync("/place/list");
        await tab["[name=ids][value='10']"].CheckAsync();
        await tab.LeaveByAsync(() => tab.ClickAsync("td a"));
        await tab.RunAsync("document.cookie = 'skip=4; path=/'; setTimeout(() => history.back())");
        await tab.UntilAsync($"{One("[name=ids]")} && document.readyState === 'complete'");
        await tab.SettleAsync();
        Assert.Empty((await tab["[name=ids]:checked"].EvaluateAllAsync<string[]>("all => all.map(box => box.value)")).Except(["10"]));
    }

    [Fact]
    public async Task After_a_failed_post_its_rows_and_links_are_the_lists()
    {
        await using var tab = await OpenAsync("/place/list?q=x&page=2");
        for (var post = 0; post < 2; post++)
        {
            await tab["[name=ids][value='16']"].CheckAsync();
            await tab.LeaveByAsync(() => tab.ClickAsync("#save"));
            await Expect(tab["[rel=next]"]).ToHaveAttributeAsync("href", "/place/list?q=x&page=3");
            await Expect(tab["th a"].Last).ToHaveAttributeAsync("href", "/place/list?q=x&sort=-bin");
        }
    }

    [Fact]
    public async Task The_bulk_bar_never_hides_the_focus()
    {
        await using var tab = await OpenAsync("/place/list?size=20", new() { Width = 360 });
        await tab.Page.SetViewportSizeAsync(360, 400);
        await tab["[name=ids]"].First.CheckAsync();
        for (var stop = 0; stop < 38; stop++)
        {
            await tab.PressAsync("Tab");
            await tab.UntilAsync($"document.activeElement.getBoundingClientRect().bottom <= {One("[data-slot=bulk]")}.getBoundingClientRect().top");
        }
    }

    [Theory]
    [InlineData("", "0.3 0.6 0.9 1.1")]
    [InlineData("?sort=-both", "2.8 2.5 2.2 1.7")]
    public async Task A_key_or_a_sort_of_several_columns_works_in_a_database_and_in_memory(string query, string firstRows)
    {
        await using var db = new PartsDb(new DbContextOptionsBuilder().UseSqlite("Data Source=:memory:").Options);
        await db.Database.OpenConnectionAsync();
        await db.Database.EnsureCreatedAsync();
        db.AddRange(Part.All.Take(9));
        await db.SaveChangesAsync();

        var source = TableSource.KeyedBy((Part part) => new { part.Bin, part.Id }).SortBy("both", part => new { part.Bin, part.Id });
        var request = new DefaultHttpContext { Request = { QueryString = new(query) } }.Request;
        foreach (var rows in new[] { db.Set<Part>(), Part.All.Take(9) })
        {
            var page = await source.ReadAsync(rows, request);
            Assert.Equal(firstRows, string.Join(' ', page.Rows.Take(4).Select(part => $"{part.Bin}.{part.Id}")));
        }
    }

    [Fact]
    public async Task Decimals_sort_by_value_on_SQLite_in_a_culture_with_a_comma()
    {
        await using var db = new PricesDb(new DbContextOptionsBuilder().UseSqlite("Data Source=:memory:").Options);
        await db.Database.OpenConnectionAsync();
        await db.Database.EnsureCreatedAsync();
        db.AddRange(new Price(1, 9.25m), new Price(2, 10.5m), new Price(3, 1.125m));
        await db.SaveChangesAsync();

        CultureInfo.CurrentCulture = new("de-DE");
        var page = await TableSource.KeyedBy((Price price) => price.Id).SortBy("amount", price => price.Amount)
            .ReadAsync(db.Set<Price>(), new DefaultHttpContext().Request);
        Assert.Equal([3, 1, 2], page.Rows.Select(price => price.Id));
        Assert.Equal("de-DE", CultureInfo.CurrentCulture.Name);
    }

    private sealed record Price(int Id, decimal Amount);

    private sealed class PricesDb(DbContextOptions options) : DbContext(options)
    {
        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Price>();
    }
}
