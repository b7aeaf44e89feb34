using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Data.Tests.App;

/// <summary>With no order, no parser and no text of its own.</summary>
public readonly record struct AlbumId(int Value);

/// <summary>A model whose mapping a grid cannot tell from its classes.</summary>
[Index(nameof(Rank))]
public class Album
{
    public AlbumId Id { get; set; }

    public string Title { get; set; } = "";

    public int PublisherId { get; set; }

    public Publisher Publisher { get; set; } = null!;

    public Traits Traits { get; set; }

    [Precision(6, 2)]
    public decimal Price { get; set; }

    public decimal Fee { get; set; }

    public int? Rank { get; set; }

    public long Plays { get; set; }

    public int Version { get; set; }

    public Sleeve Sleeve { get; set; } = new();

    public Extent Extent { get; set; } = new();

    public Speed Speed { get; set; } = new(33, 1);

    public List<Song> Songs { get; set; } = [];

    public static void Map(ModelBuilder model)
    {
        var albums = model.Entity<Album>();
        albums.Property(album => album.Id).HasConversion(id => id.Value, value => new(value)).ValueGeneratedNever();
        albums.Property(album => album.Traits).HasConversion<string>();
        albums.Property(album => album.Fee).HasConversion(fee => (long)(fee * 100), cents => cents / 100m);
        albums.OwnsOne(album => album.Sleeve);
        albums.ComplexProperty(album => album.Extent);
        albums.ComplexProperty(album => album.Speed);
        model.Entity<Publisher>().HasQueryFilter(publisher => !publisher.IsDeleted);
    }

    /// <summary>Each has the rank, the price and the fee of its number. The publisher of every third is deleted.</summary>
    public static List<Album> Numbered(int count)
    {
        Publisher[] publishers = [new() { Id = 1, Name = "Gone", IsDeleted = true }, new() { Id = 2, Name = "Oak" }, new() { Id = 3, Name = "Elm" }];
        return [.. Enumerable.Range(1, count).Select(id => new Album { Id = new(id), Title = $"Album {id}", Publisher = publishers[id % 3], Rank = id, Price = id, Fee = id })];
    }
}

public class Publisher
{
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public bool IsDeleted { get; set; }
}

public class Song
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public int Seconds { get; set; }
}

public class Sleeve
{
    public string Colour { get; set; } = "red";

    public override string ToString() => Colour;
}

public class Extent
{
    public int Inches { get; set; } = 12;

    public override string ToString() => $"{Inches} inches";
}

public record struct Speed(int Whole, int Thirds)
{
    public override readonly string ToString() => $"{Whole} {Thirds}/3";
}

public class AlbumSummary
{
    public AlbumId Id { get; set; }

    public string Publisher { get; set; } = "";

    public string Longest { get; set; } = "";
}
