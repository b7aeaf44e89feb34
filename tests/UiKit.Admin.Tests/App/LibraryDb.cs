using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using Microsoft.Extensions.DependencyInjection;
using UiKit.RichText;

namespace UiKit.Admin.Tests.App;

/// <summary>A model with files, in columns and in the store, and rich text.</summary>
public class LibraryDb(DbContextOptions options) : DbContext(options)
{
    public DbSet<Shelf> Shelves => Set<Shelf>();

    public DbSet<Book> Books => Set<Book>();

    /// <summary>Each user has their own shelves. Only managers see a contract.</summary>
    public static AdminBuilder Configure(AdminBuilder admin) => admin.AllResources().WithHistory().Importable()
        .Resource<Shelf>(shelves => shelves
            .Scope(http => shelf => shelf.Owner == OfficeDb.RepOf(http))
            .Form(form => form.Field(shelf => shelf.Name).Table(shelf => shelf.Books)))
        .Resource<Book>(books => books
            .Field(book => book.Cover, field => field.AsPicture(maxBytes: 1000, nameProperty: nameof(Book.CoverName)))
            .Field(book => book.Sample, field => field.AsFile(".pdf, .html, .png"))
            .Field(book => book.Terms.Contract, field => field.AsFile().VisibleTo("Managers"))
            .List(list => list.Column(book => book.Title).Column(book => book.Cover).Column(book => book.Sample).Column(book => book.Blurb)));

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var books = modelBuilder.AddUiKitAdminTables().Entity<Book>();
        books.HasIndex(book => book.Title).IsUnique();
        books.ComplexProperty(book => book.Terms);
    }
}

public class Shelf
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public string Owner { get; set; } = "";

    public List<Book> Books { get; set; } = [];
}

public class Book
{
    public int Id { get; set; }

    [MaxLength(20)]
    public string Title { get; set; } = "";

    public int ShelfId { get; set; }

    public Shelf Shelf { get; set; } = null!;

    public byte[]? Cover { get; set; }

    public string? CoverName { get; set; }

    [MaxLength(60)]
    public string? Sample { get; set; }

    public BookTerms Terms { get; set; } = new();

    [UiRichText(MaxLength = 500)]
    public string? Blurb { get; set; }
}

public class BookTerms
{
    public int Years { get; set; }

    public string? Contract { get; set; }
}

/// <summary>As a cloud's store, it gives streams that cannot seek.</summary>
public sealed class MemoryFileStore : IAdminFileStore
{
    public ConcurrentDictionary<string, byte[]> Files { get; } = [];

    public async Task SaveAsync(string id, Stream content, CancellationToken cancellationToken)
    {
        using var copy = new MemoryStream();
        await content.CopyToAsync(copy, cancellationToken);
        Assert.True(Files.TryAdd(id, copy.ToArray()));
    }

    public Task<Stream?> OpenAsync(string id, CancellationToken cancellationToken) => Task.FromResult(
        Files.TryGetValue(id, out var bytes) ? System.IO.Pipelines.PipeReader.Create(new MemoryStream(bytes)).AsStream() : null);

    public Task DeleteAsync(string id, CancellationToken cancellationToken) => Task.FromResult(Files.TryRemove(id, out _));
}

public static class Library
{
    /// <summary>A GIF of one pixel.</summary>
    public static readonly byte[] Picture = Convert.FromBase64String("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7");

    /// <summary>Book 1 is on Ann's shelf 1, and book 2 on Bob's shelf 2.</summary>
    public static Site<LibraryDb> Start(MemoryFileStore? store, string engine = Database.Sqlite, Action<AdminBuilder>? configure = null)
    {
        void AddServices(IServiceCollection services)
        {
            services.AddUiKitRichText();
            if (store is not null) services.AddSingleton<IAdminFileStore>(store);
        }

        void Configure(AdminBuilder admin)
        {
            configure?.Invoke(admin);
            LibraryDb.Configure(admin);
        }

        return new Site<LibraryDb>(engine, Configure, new() { Services = AddServices })
            .Add(new Shelf { Name = "Top", Owner = "ann", Books = [new() { Title = "Emma" }] })
            .Add(new Shelf { Name = "Low", Owner = "bob", Books = [new() { Title = "Kim" }] });
    }
}
