using System.Globalization;
using Microsoft.AspNetCore.Http;
using static UiKit.Data.GridFilterKinds;

namespace UiKit.Data.Tests.App;

/// <summary>Random items, a grid with every filter and aggregate, and random query strings for it.</summary>
public static class GeneratedItems
{
    public const GridAggregates OfAnyOrder = GridAggregates.Minimum | GridAggregates.Maximum | GridAggregates.Count;
    public const GridAggregates OfNumbers = OfAnyOrder | GridAggregates.Sum | GridAggregates.Average;

    public static readonly Grid<Item> Grid = Grids.Bare
        .Column(item => item.Id, column => column.Searchable())
        .Column(item => item.Name, column => column.Searchable().Filterable(Contains | Empty).Aggregated(GridAggregates.Count))
        .Column(item => item.Code, column => column.Filterable(ByType | Contains | Empty))
        .Column(item => item.Maker.Name, column => column
            .Named("maker").Searchable().Filterable(item => item.MakerId, _ => Grids.Makers()).Filterable(Contains | Empty))
        .Column(item => item.Maker.Rating, column => column.Filterable(ByType | Empty).Aggregated(OfNumbers))
        .Column(item => item.State, column => column.Searchable().Filterable().AsBadge())
        .Column(item => item.Traits, column => column.Filterable())
        .Column(item => item.Price, column => column.Filterable(ByType | Empty).Aggregated(OfNumbers))
        .Column(item => item.Cents, column => column.InCents().Filterable().Aggregated(OfNumbers))
        .Column(item => item.Weight, column => column.Filterable().Aggregated(OfNumbers))
        .Column(item => item.Shelf, column => column.Filterable().Aggregated(OfNumbers))
        .Column(item => item.Active, column => column.Filterable(ByType | Empty).Aggregated(GridAggregates.Count))
        .Column(item => item.MadeAt, column => column.Filterable().Aggregated(OfAnyOrder))
        .Column(item => item.Due, column => column.Filterable(ByType | Empty).Aggregated(OfAnyOrder))
        .Column(item => item.Maker.Rating * 2 + item.Shelf, column => column.Named("score").Filterable().Aggregated(GridAggregates.Average))
        .Filter("Has a price", item => item.Price != null)
        .View("Low shelves", item => item.Shelf < 3)
        .Exportable();

    private static readonly string[] Words =
        ["50%", "a_b", "O'Neil", "Émile", "ÉMILE", "Straße", "ΟΔΟΣ", "οδός", "Жук", "жук", "a\\b", "[x]", "oak", "OAK", "\"q\"", "日本", "🙂", "sale", "7"];

    /// <summary>Text is in each database's own order, and an enum in that of what is stored. docs/grid.md says so.</summary>
    private static readonly string[] Sorts =
        ["id", "code", "maker", "rating", "traits", "price", "cents", "weight", "shelf", "active", "made-at", "due", "score"];

    private static readonly DateTime Start = new(2026, 4, 1, 0, 0, 0, DateTimeKind.Utc);

    public static List<Item> Of(Random random)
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

    public static string QueryOf(Random random)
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
            () => (random.OneOf("name", "code", "maker") + ".contains", Word()),
            () => (random.OneOf("name", "code", "maker", "rating", "price", "active", "due") + ".empty", random.OneOf("true", "false")),
            () => random.OneOf(("has-a-price", "true"), ("view", "low-shelves")),
        ];
        var filters = Enumerable.Range(0, random.Next(4)).Select(_ => random.OneOf(parts)).SelectMany(part => random.Next(6) == 0 ? new[] { part(), part() } : [part()]);
        (string Name, string Value)[] pairs =
        [
            .. filters, .. random.Next(4) == 0 ? new[] { ("columns", random.OneOf("score", "name", "price")) } : [],
            ("sort", random.OneOf("", "-") + random.OneOf(Sorts)), ("size", "7"), ("page", $"{random.Next(1, 13)}"),
            ("zone", random.OneOf("UTC", "Pacific/Auckland", "America/Santiago")), ("culture", random.OneOf("en-US", "sv-SE", "tr-TR")),
        ];
        return QueryString.Create(pairs.Select(pair => KeyValuePair.Create(pair.Name, (string?)pair.Value))).Value![1..];
    }
}
