using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace UiKit.Admin.Tests.App;

/// <summary>One test's database.</summary>
public sealed class Database(string engine)
{
    public const string Sqlite = "sqlite";
    public const string Postgres = "postgres";
    public const string MariaDb = "mariadb";

    private readonly string _name = $"admin{Guid.NewGuid():N}";

    /// <summary>With each server whose connection string is in UIKIT_POSTGRES or UIKIT_MARIADB, as in .ci/run.</summary>
    public static string[] Names { get; } = [Sqlite, .. new[] { Postgres, MariaDb }.Where(name => ServerOf(name) is not null)];

    public static TheoryData<string> Engines => [.. Names];

    public string Engine => engine;

    public ConcurrentQueue<string> Commands { get; } = [];

    /// <summary>Every row of a table as the database holds it, in a fixed order.</summary>
    public static string[] Dump(DbContext db, string table)
    {
        db.Database.OpenConnection();
        using var command = db.Database.GetDbConnection().CreateCommand();
        command.CommandText = "SELECT * FROM " + (db.Database.IsMySql() ? $"`{table}`" : $"\"{table}\"");
        using var reader = command.ExecuteReader();
        List<string> rows = [];
        while (reader.Read()) rows.Add(string.Join(" | ", Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue).Select(TextOf)));
        return [.. rows.Order(StringComparer.Ordinal)];
    }

    /// <summary>The servers' contexts retry, as a deployed app's do.</summary>
    public DbContextOptionsBuilder Configure(DbContextOptionsBuilder options)
    {
        options.LogTo((id, _) => id == RelationalEventId.CommandExecuted, data => Commands.Enqueue(((CommandEventData)data).Command.CommandText))
            .ConfigureWarnings(warnings => warnings.Ignore(CoreEventId.ManyServiceProvidersCreatedWarning));
        var server = $"{ServerOf(engine)};Database={_name}";
        return engine switch
        {
            Sqlite => options.UseSqlite($"Data Source={Path.Combine(Path.GetTempPath(), _name)}.db"),
            Postgres => options.UseNpgsql(server, postgres => postgres.EnableRetryOnFailure(3, TimeSpan.FromMilliseconds(20), null)),
            _ => options.UseMySql(server, new MariaDbServerVersion("10.11"), maria => maria.EnableRetryOnFailure(3, TimeSpan.FromMilliseconds(20), null)),
        };
    }

    private static string? ServerOf(string engine) => Environment.GetEnvironmentVariable("UIKIT_" + engine.ToUpperInvariant());

    private static string TextOf(object value) => value switch
    {
        DBNull => "NULL",
        byte[] bytes => Convert.ToHexString(bytes),
        DateTime or DateTimeOffset or TimeOnly => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        _ => $"'{Convert.ToString(value, CultureInfo.InvariantCulture)}'",
    };
}
