using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;

namespace UiKit.Data.Tests.App;

/// <summary>One test's rows, in memory or in a database of their own.</summary>
public sealed class Store : IDisposable
{
    public const string Memory = "memory";
    public const string Sqlite = "sqlite";
    public const string Postgres = "postgres";
    public const string MariaDb = "mariadb";

    private readonly DbContextOptions? _options;

    public Store(string engine, params IEnumerable<object> rows)
        : this(engine, options => new ShopDb(options), rows)
    {
    }

    /// <summary>For a model other than the shop.</summary>
    public Store(string engine, Func<DbContextOptions, DbContext> open, IEnumerable<object> rows)
    {
        Rows = [.. rows];
        if (engine == Memory) return;

        var name = $"uikit{Guid.NewGuid():N}";
        var options = new DbContextOptionsBuilder().LogTo((id, _) => id == RelationalEventId.CommandExecuted, Note);
        _options = (engine switch
        {
            Sqlite => options.UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), name)}.db"),
            Postgres => options.UseNpgsql($"{ServerOf(engine)};Database={name}"),
            _ => options.UseMySql($"{ServerOf(engine)};Database={name}", ServerVersion.AutoDetect(ServerOf(engine))),
        }).Options;
        using var db = open(_options);
        db.Database.EnsureCreated();
        db.AddRange(Rows);
        db.SaveChanges();
        Commands.Clear();
    }

    /// <summary>With each server whose connection string is in UIKIT_POSTGRES or UIKIT_MARIADB, as in .ci/run.</summary>
    public static string[] Names { get; } = [Memory, Sqlite, .. new[] { Postgres, MariaDb }.Where(engine => ServerOf(engine) is not null)];

    public static TheoryData<string> Engines => [.. Names];

    public static TheoryData<string> Databases => [.. Names.Skip(1)];

    /// <summary>What a store in memory holds.</summary>
    public List<object> Rows { get; }

    public ConcurrentQueue<string> Commands { get; } = [];

    public DbContextOptions Options => _options!;

    public ShopDb Open() => new(_options!);

    public IQueryable<T> Query<T>(HttpContext http)
        where T : class
    {
        if (_options is null) return Rows.OfType<T>().ToList().AsQueryable();
        var db = Open();
        http.Response.RegisterForDispose(db);
        return db.Set<T>();
    }

    public IQueryable<T> Query<T>(GridContext context)
        where T : class => Query<T>(context.Services.GetRequiredService<IHttpContextAccessor>().HttpContext ?? new DefaultHttpContext());

    public void Dispose()
    {
        using var db = _options is null ? null : Open();
        db?.Database.EnsureDeleted();
    }

    private static string? ServerOf(string engine) => Environment.GetEnvironmentVariable("UIKIT_" + engine.ToUpperInvariant());

    private void Note(EventData data) => Commands.Enqueue(((CommandEventData)data).Command.CommandText);
}
