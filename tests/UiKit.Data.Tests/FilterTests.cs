using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests;

public class FilterTests
{
    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_search_is_literal_in_any_case_and_its_words_may_be_in_different_columns(string engine)
    {
        string?[] names = ["50% off", "500", "a_b", "axb", "O'Neil", "Émile ЖУК", "back\\slash", null, "ΟΔΟΣ Ilse"];
        var items = names.Select((name, place) => new Item { Id = place + 101, Name = name }).ToList();
        (items[4].Maker, items[7].State) = (new() { Id = 1, Name = "Oak Hill" }, State.Listed);
        using var store = new Store(engine, items);
        using var screen = Screen.Of(Grids.Items, store);
        (string Text, string Keys)[] searches =
        [
            ("50%", "101"), ("%", "101"), ("a_b", "103"), ("_", "103"), ("o'NEIL", "105"), ("  hill \t o'neil ", "105"), ("hill 500", ""), ("éMILE жук", "106"),
            ("E\u0301mile", "106"), ("\\", "107"), ("ON SALE", "108"), ("#102", "102"), ("10", ""), ("οδος", "109"), ("ILSE", "109"), ("axb\0\uFFFE", "104"), ("'; --", ""),
        ];
        foreach (var (text, keys) in searches)
        {
            Assert.Equal((text, keys), (text, await screen.KeysAsync($"culture=tr-TR&q={Uri.EscapeDataString(text)}")));
        }
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_range_of_dates_is_the_readers_whole_days_even_when_the_clocks_change(string engine)
    {
        // Auckland has 25 hours on 5 April, Santiago skips the midnight of 6 September, and Havana has that of 1 November twice.
        (string Zone, string Day, string First, string Next)[] days =
        [
            ("Pacific/Auckland", "2026-03-31", "2026-03-30T11:00Z", "2026-03-31T11:00Z"),
            ("Pacific/Auckland", "2026-04-05", "2026-04-04T11:00Z", "2026-04-05T12:00Z"),
            ("America/Santiago", "2026-09-06", "2026-09-06T04:00Z", "2026-09-07T03:00Z"),
            ("America/Havana", "2026-11-01", "2026-11-01T04:00Z", "2026-11-02T05:00Z"),
        ];
        var times = days.SelectMany(day => new[] { day.First, day.Next })
            .Select(text => DateTimeOffset.Parse(text, CultureInfo.InvariantCulture).UtcDateTime)
            .SelectMany(time => new[] { time.AddMilliseconds(-1), time });
        using var store = new Store(engine, times.Select((time, place) => new Item { Id = place + 1, MadeAt = time }));
        using var screen = Screen.Of(Grids.Items, store);
        foreach (var (place, day) in days.Index())
        {
            var page = await screen.GetAsync($"zone={day.Zone}&made-at.min={day.Day}&made-at.max={day.Day}&columns=made-at");
            Assert.Equal($"{(4 * place) + 2} {(4 * place) + 3}", page.Keys());
            Assert.EndsWith("11:59 PM", page.Texts("tbody tr:last-child td:nth-child(3)")[0]);
        }
    }

    [Theory]
    [InlineData("price.min=2&price.max=4", "2 3 4", "Price: $2.00 – $4.00")]
    [InlineData("price.min=4.5", "5 6", "Price: $4.50 or more")]
    [InlineData("price.max=1,5&culture=de-DE", "1", "Price: 1,50 € or less")]
    [InlineData("price.max=1.5&culture=de-DE", "1", "Price: 1,50 € or less")]
    [InlineData("price.min=$5&price.max=1,000", "5 6", "Price: $5.00 – $1,000.00")]
    [InlineData("price.min=5+€&price.max=1.000&culture=de-DE", "5 6", "Price: 5,00 € – 1.000,00 €")]
    [InlineData("state=Listed&state=sold", "1 2 4 5", "State: On sale, Sold")]
    [InlineData("code=c+2&state=&price.min=", "2", "Code: c 2")]
    [InlineData("maker=2", "", "Maker: Maker 2")]
    [InlineData("shelf.min=-5&shelf.max=0.5", "1 2 3 4 5 6", "Shelf: -5 – 0.5")]
    [InlineData("has-a-price=true", "1 2 3 4 5 6", "Has a price")]
    [InlineData("made-at.max=2025-12-31", "", "Made: until 12/31/2025")]
    public async Task A_filter_includes_both_ends_and_shows_as_a_chip_that_removes_it(string query, string keys, string chip)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(6));
        using var screen = Screen.Of(Grids.Items, store);
        var page = await screen.GetAsync("mine=1&page=2&sort=id&" + query);
        Assert.Equal((keys, chip), (page.Keys(), page.Texts("a[data-slot=chip]").Single()));

        var without = page.Find("a[data-slot=chip]").GetAttribute("href")!.Split('?')[1];
        Assert.StartsWith("mine=1&sort=id", without);
        Assert.Equal("1 2 3 4 5 6", await screen.KeysAsync(without));
    }

    [Theory]
    [InlineData("price.min=ten", "“ten” cannot be read. Write a number such as 1234.5.")]
    [InlineData("price.min=12,50", "cannot be read")]
    [InlineData("price.min=1.2.3&culture=de-DE", "such as 1234,5")]
    [InlineData("state=aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa🙂🙂", "a…” is not")]
    [InlineData("price.min=1e3", "cannot be read")]
    [InlineData("price.min=1&price.min=2", "“1, 2” cannot be read")]
    [InlineData("cents.max=999999999999999999999999999999", "cannot be read")]
    [InlineData("price.min=5&price.max=2", "The range ends before it starts.")]
    [InlineData("due.min=2026-02-30", "Write a date such as")]
    [InlineData("due.min=03/04/2026", "Write a date such as")]
    [InlineData("due.min=2026-03-02&due.max=2026-03-01", "The range ends before it starts.")]
    [InlineData("state=Sold&state=<lost>", "“<lost>” is not one of the choices.")]
    [InlineData("state=7", "not one of the choices")]
    [InlineData("state=Draft,Sold", "not one of the choices")]
    [InlineData("active=maybe", "not one of the choices")]
    [InlineData("maker=oak", "not one of the choices")]
    [InlineData("has-a-price=yes", "either true or false")]
    [InlineData("view=gone", "not one of the choices")]
    [InlineData("q=a+b+c+d+e+f+g+h+i+j+k", "at most 10 words")]
    public async Task What_cannot_be_read_has_a_message_by_its_filter_and_gives_no_rows_and_no_file(string query, string message)
    {
        using var store = new Store(Store.Memory, Grids.Numbered(6));
        using var screen = Screen.Of(Grids.Items, store);
        var page = await screen.GetAsync(query);
        Assert.Equal("", page.Keys());
        Assert.Contains(message, page.Texts("[data-ui=ui-empty-state]")[0]);
        if (query[0] is not ('q' or 'v')) Assert.Contains(page.Texts("[data-slot=error]"), text => text.Contains(message, StringComparison.Ordinal));

        using var file = await screen.Client.GetAsync(screen.UrlOf(query + "&export=csv"));
        Assert.Equal(400, (int)file.StatusCode);
        Assert.Contains(message, await file.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_forbidden_or_undeclared_column_reaches_no_query_page_or_file()
    {
        using var store = new Store(Store.Sqlite, new Item { Id = 1, Secret = "zebra" }, new Item { Id = 2, Secret = "apple" });
        using var screen = Screen.Of(Grids.Items, store);
        const string Query = "sort=secret&secret=apple&columns=secret&columns=maker-id&maker-id.min=1";
        var page = await screen.GetAsync(Query);
        Assert.Equal(("1 2", ""), (page.Keys(), await screen.KeysAsync("q=zebra")));
        Assert.DoesNotContain("zebra", page.Html);
        Assert.Equal("Id\r\n1\r\n2\r\n", await screen.Client.GetStringAsync(screen.UrlOf(Query + "&export=csv")));
        Assert.All(store.Commands, command => Assert.DoesNotContain("Secret", command));

        Assert.Equal(("2", "1"), (await screen.KeysAsync(Query + "&role=boss"), await screen.KeysAsync("q=zebra&role=boss")));
    }

    [Fact]
    public async Task So_does_a_restricted_view_filter_or_row_value()
    {
        static bool IsBoss(System.Security.Claims.ClaimsPrincipal user) => user.IsInRole("boss");
        using var store = new Store(Store.Sqlite, new Item { Id = 1, Secret = "zebra" }, new Item { Id = 2, Secret = "apple" });
        var grid = Grids.Bare.Column(item => item.Id).View("Zebras", item => item.Secret == "zebra", IsBoss).Filter("Apples", item => item.Secret == "apple", IsBoss)
            .RowValue("draft", item => item.Secret == "zebra", IsBoss).RowValue("code", item => item.Secret, IsBoss);
        using var screen = Screen.Of(grid, store);
        screen.Actions = "all";
        var page = await screen.GetAsync("view=zebras&apples=true");
        Assert.Equal("1 2", page.Keys());
        Assert.DoesNotMatch("Zebras|Apples|code=zebra|/mark/", page.Html);
        Assert.All(store.Commands, command => Assert.DoesNotContain("Secret", command));

        Assert.Equal("2", await screen.KeysAsync("apples=true&role=boss"));
        Assert.Contains("/mark/1?code=zebra", (await screen.GetAsync("view=zebras&role=boss")).Html);
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task A_search_finds_decomposed_accents_and_every_Turkish_i(string engine)
    {
        string[] names = ["Cafe\u0301", "Café", "IŞIK", "ışık", "İzmir", "IZMIR"];
        using var store = new Store(engine, names.Select((name, place) => new Item { Id = place + 1, Name = name }));
        if (engine == Store.Postgres)
        {
            using var db = store.Open();
            await db.Database.ExecuteSqlRawAsync("""ALTER TABLE "Items" ALTER COLUMN "Name" TYPE text COLLATE "tr-x-icu";""");
        }

        using var screen = Screen.Of(Grids.Few, store);
        foreach (var (text, keys) in new[] { ("CAFÉ", "1 2"), ("ışık", "3 4"), ("IŞIK", "3 4"), ("izmir", "5 6"), ("İZMİR", "5 6") })
        {
            Assert.Equal((text, keys), (text, await screen.KeysAsync("q=" + text)));
        }
    }

    [Fact]
    public async Task A_posted_query_longer_than_any_url_is_refused_unread()
    {
        using var store = new Store(Store.Sqlite, Grids.Numbered(6));
        using var screen = Screen.Of(Grids.Few, store);
        var page = await screen.GetAsync("select=all");
        page.Find("[name=__UiGrid]").SetAttribute("value", "?q=a" + string.Concat(Enumerable.Repeat("\u0301\u0316", 50_000)));
        Assert.Contains("more than can be sent", (await screen.PostAsync(page)).Texts("[data-slot=message]")[0]);
    }
}
