using Microsoft.AspNetCore.Http;
using static UiKit.Data.GridFilterKinds;

namespace UiKit.Data.Tests.App;

/// <summary>As <see cref="GeneratedItems"/>, for a model with a query filter, converters, and owned and complex types.</summary>
public static class GeneratedAlbums
{
    public static readonly Grid<Album> Grid = UiKit.Data.Grid.KeyedBy((Album album) => album.Id)
        .Column(album => album.Title, column => column.Searchable().Filterable(Contains))
        .Column(album => album.Publisher.Name, column => column.Named("publisher").Searchable().Filterable(ByType | Contains))
        .Column(album => album.Traits, column => column.Filterable())
        .Column(album => album.Price, column => column.Formatted("N2").Filterable().Aggregated(GeneratedItems.OfNumbers))
        .Column(album => album.Fee, column => column.Formatted("N2").Filterable(ByType | Empty).Aggregated(GeneratedItems.OfNumbers))
        .Column(album => album.Rank, column => column.Filterable(ByType | Empty).Aggregated(GeneratedItems.OfNumbers))
        .Column(album => album.Sleeve.Colour, column => column.Searchable().Filterable(ByType | Contains | Empty).Aggregated(GridAggregates.Count))
        .Column(album => album.Extent.Inches, column => column.Filterable().Aggregated(GeneratedItems.OfNumbers))
        .Column(album => album.Speed.Whole, column => column.Filterable().Aggregated(GridAggregates.Average))
        .Column(album => album.Songs.Count, column => column.Named("songs").Filterable().Aggregated(GeneratedItems.OfNumbers))
        .Exportable();

    public static List<Album> Of(Random random)
    {
        var albums = Album.Numbered(60);
        foreach (var album in albums)
        {
            (album.Price, album.Fee) = (random.Next(-200, 900) / 100m, random.Next(-200, 900) / 100m);
            (album.Traits, album.Rank) = ((Traits)random.Next(8), random.Next(4) == 0 ? null : random.Next(10));
            (album.Sleeve.Colour, album.Extent.Inches) = (random.OneOf("red", "dark red", "blue", ""), random.OneOf(7, 10, 12));
            album.Speed = new(random.OneOf(33, 45), 0);
            album.Songs = [.. Enumerable.Range(0, random.Next(3)).Select(_ => new Song())];
        }

        return albums;
    }

    public static string QueryOf(Random random)
    {
        string[] numbers = ["price", "fee", "rank", "inches", "whole", "songs"];
        Func<(string, string)>[] parts =
        [
            () => ("q", random.OneOf("oak", "RED 1", "gone", "album")),
            () => (random.OneOf(numbers) + random.OneOf(".min", ".max"), random.OneOf("-1", "0", "1.005", "2.5", "10", "40", "99999")),
            () => (random.OneOf("title", "publisher", "colour") + ".contains", random.OneOf("1", "k r", "L", "e")),
            () => (random.OneOf("rank", "colour", "fee") + ".empty", random.OneOf("true", "false")),
            () => random.OneOf(("traits", "Heavy"), ("traits", "None"), ("publisher", "Oak"), ("publisher", "Gone"), ("colour", "red")),
        ];
        (string Name, string Value)[] pairs =
        [
            .. Enumerable.Range(0, random.Next(3)).Select(_ => random.OneOf(parts)()),
            .. random.Next(3) == 0 ? new[] { ("columns", "publisher"), ("columns", random.OneOf(numbers)) } : [],
            ("sort", random.OneOf("", "-") + random.OneOf(numbers)), ("size", "7"), ("page", $"{random.Next(1, 7)}"),
        ];
        return QueryString.Create(pairs.Select(pair => KeyValuePair.Create(pair.Name, (string?)pair.Value))).Value![1..];
    }
}
