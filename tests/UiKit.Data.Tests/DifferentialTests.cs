using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace UiKit.Data.Tests;

/// <summary>Generated rows and queries, which each database must run as LINQ in memory does.</summary>
public class DifferentialTests
{
    private static readonly string[] Words =
        ["50%", "a_b", "O'Neil", "Émile", "ÉMILE", "Straße", "ΟΔΟΣ", "οδός", "Жук", "жук", "a\\b", "[x]", "oak", "OAK", "\"q\"", "日本", "🙂", "sale", "7"];

    /// <summary>Text is in each database's own order, and an enum in that of what is stored. docs/grid.md says so.</summary>
    private static readonly string[] Sorts =
        ["id", "code", "maker", "rating", "traits", "price", "cents", "weight", "shelf", "active", "made-at", "due", "score"];

    private static readonly DateTime Start = new(2026, 4, 1, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public async Task Each_gives_the_same_rows_in_the_same_order_with_the_same_totals_and_the_same_file()
    {
        var found = 0;
        foreach (var seed in Seeds.First(3))
        {
            var stores = Array.ConvertAll(Store.Names, engine => new Store(engine, ItemsOf(new(seed))));
            var screens = Array.ConvertAll(stores, store => Screen.Of(Grids.Items, store));
            var random = new Random(seed);
            for (var count = 0; count < 60; count++)
            {
                var query = QueryOf(random);
                var responses = await Task.WhenAll(screens.Select(screen => RespondAsync(screen, query, withFile: count % 4 == 0)));
                foreach (var (engine, response) in Store.Names.Zip(responses)) Assert.True(responses[0] == response, $"Seed {seed}, {engine}, {query}\n{responses[0]}\n\n{response}");
                found += responses[0].Contains('|', StringComparison.Ordinal) ? 1 : 0;
            }

            foreach (var each in stores.Concat<IDisposable>(screens)) each.Dispose();
        }

        Assert.True(found > 60, $"Only {found} queries found any rows.");
    }

    [Theory]
    [MemberData(nameof(Store.Engines), MemberType = typeof(Store))]
    public async Task The_pages_together_are_every_row_once_with_nulls_last_either_way(string engine)
    {
        var items = ItemsOf(new(1));
        using var store = new Store(engine, items);
        using var screen = Screen.Of(Grids.Items, store);
        var orders = new Dictionary<string, IEnumerable<Item>>
        {
            ["price"] = items.OrderBy(item => item.Price ?? decimal.MaxValue).ThenBy(item => item.Id),
            ["-rating"] = items.OrderByDescending(item => item.Maker?.Rating).ThenByDescending(item => item.Id),
        };
        foreach (var (sort, expected) in orders)
        {
            var pages = new List<string>();
            for (var page = 1; page <= 7; page++) pages.Add(await screen.KeysAsync($"sort={sort}&size=13&page={page}"));
            Assert.Equal(string.Join(' ', expected.Select(item => item.Id)), string.Join(' ', pages));
        }
    }

    private static async Task<string> RespondAsync(Screen screen, string query, bool withFile)
    {
        var page = await screen.GetAsync(query);
        var file = withFile && page.FindAll("[data-wrong]").Count == 0 ? await screen.Client.GetStringAsync(screen.UrlOf(query + "&export=csv")) : "";
        var cells = page.Texts("tbody tr > *, tfoot tr > *, [data-slot=summary], [data-slot=chip]");
        return (page.Keys() == "" ? string.Concat(cells) : string.Join('|', cells)) + file;
    }

    private static List<Item> ItemsOf(Random random)
    {
        T? Maybe<T>(T value) => random.Next(5) == 0 ? default : value;
        Maker[] makers = [new() { Id = 1, Name = "oak", Rating = -1 }, new() { Id = 2, Name = "elm", Rating = 0 }, new() { Id = 3, Name = "ash", Rating = 4 }];
        return [.. Enumerable.Range(1, 85).Select(id => (Id: id, Maker: Maybe(random.OneOf(makers)))).Select(each => new Item
        {
            Id = each.Id,
            Name = Maybe($"{random.OneOf(Words)} {random.OneOf(Words)}"),
            Code = random.OneOf("a", "ab", "b", "c", ""),
            Maker = each.Maker!,
            MakerId = each.Maker?.Id,
            State = (State)random.Next(3),
            Traits = (Traits)random.Next(8),
            Price = Maybe<decimal?>(random.Next(-400, 4000) / random.OneOf(1m, 4m, 100m)),
            Cents = random.Next(-500, 2000),
            Weight = random.Next(-8, 80) / 4.0,
            Shelf = (byte)random.OneOf(0, 1, 2, 9, 255),
            Active = Maybe<bool?>(random.Next(2) == 0),
            MadeAt = Start.AddMinutes(30 * random.Next(48 * 8)),
            Due = Maybe<DateOnly?>(DateOnly.FromDateTime(Start).AddDays(random.Next(8))),
        })];
    }

    private static string QueryOf(Random random)
    {
        string Number() => random.OneOf("-3", "0", "0.5", "2", "2.25", "9.999", "10", "255", "300", "99999999999999999999", "x");
        string Day() => random.Next(12) == 0 ? random.OneOf("0001-01-01", "9999-12-31") : Start.AddDays(random.Next(8)).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string Word() => random.OneOf(Words) is var word && random.Next(2) == 0 ? word : random.OneOf(word.ToUpperInvariant(), word.ToLowerInvariant(), "%", "_");
        string End() => random.OneOf(".min", ".max");
        Func<(string, string)>[] parts =
        [
            () => ("q", Word()),
            () => ("q", $" {Word()}  {Word()} "),
            () => (random.OneOf("rating", "price", "cents", "weight", "shelf", "score") + End(), Number()),
            () => (random.OneOf("rating", "price", "cents", "weight", "shelf", "score") + End(), Number()),
            () => (random.OneOf("made-at", "due") + End(), Day()),
            () => ("made-at" + End(), Day()),
            () => ("state", random.OneOf("Draft", "listed", "2")),
            () => ("traits", random.OneOf("None", "Heavy", "Cold")),
            () => ("code", random.OneOf("a", "b", "A")),
            () => ("maker", random.OneOf("1", "2", "9")),
            () => ("active", random.OneOf("true", "false")),
            () => random.OneOf(("has-a-price", "true"), ("view", "low-shelves")),
        ];
        var filters = Enumerable.Range(0, random.Next(4)).Select(_ => random.OneOf(parts)).SelectMany(part => random.Next(6) == 0 ? new[] { part(), part() } : [part()]);
        (string Name, string Value)[] pairs =
        [
            .. filters, ("sort", random.OneOf("", "-") + random.OneOf(Sorts)), ("size", "7"), ("page", $"{random.Next(1, 13)}"),
            ("zone", random.OneOf("UTC", "Pacific/Auckland", "America/Santiago")), ("culture", random.OneOf("en-US", "sv-SE", "tr-TR")),
        ];
        return QueryString.Create(pairs.Select(pair => KeyValuePair.Create(pair.Name, (string?)pair.Value))).Value![1..];
    }
}
