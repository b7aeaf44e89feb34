using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace UiKit.Demo.Orders;

/// <summary>The file of sample orders. It is made whenever it is missing, so deleting it resets the app.</summary>
public sealed partial class SampleDatabase(
    IConfiguration settings, IHostEnvironment environment, ILogger<SampleDatabase> logger)
{
    private readonly string _file = Path.GetFullPath(settings["Orders:File"]!, environment.ContentRootPath);
    private readonly int _count = settings.GetValue<int>("Orders:Count");
    private readonly Lock _creating = new();
    private bool _isUpgraded;

    /// <summary>A connection string, once the file is there.</summary>
    public string Open()
    {
        lock (_creating)
        {
            if (!File.Exists(_file)) Create();
            if (!_isUpgraded) Upgrade();
            _isUpgraded = true;
        }

        return ConnectionTo(_file);
    }

    /// <summary>Unpooled, because a pooled connection would go on using a file that has been deleted.</summary>
    private static string ConnectionTo(string file) =>
        new SqliteConnectionStringBuilder { DataSource = file, Pooling = false }.ToString();

    /// <summary>
    /// It is filled under another name, so that a start which is cut short leaves no half of a database.
    /// </summary>
    private void Create()
    {
        var draft = _file + ".new";
        Directory.CreateDirectory(Path.GetDirectoryName(_file)!);
        foreach (var leftover in new[] { draft, draft + "-journal", _file + "-wal", _file + "-shm" })
        {
            File.Delete(leftover);
        }

        using (var db = new OrdersDb(new DbContextOptionsBuilder<OrdersDb>().UseSqlite(ConnectionTo(draft)).Options))
        {
            db.Database.OpenConnection();
            var connection = (SqliteConnection)db.Database.GetDbConnection();
            SampleOrders.Fill(connection, db.Database.GenerateCreateScript(), _count);
        }

        File.Move(draft, _file, overwrite: true);
        LogCreated(_count, _file);
    }

    /// <summary>A file from before 0.4 has no column for submission ids.</summary>
    private void Upgrade()
    {
        using var db = new OrdersDb(new DbContextOptionsBuilder<OrdersDb>().UseSqlite(ConnectionTo(_file)).Options);
        using var transaction = db.Database.BeginTransaction();
        var columns = db.Database.SqlQueryRaw<string>("SELECT name AS Value FROM pragma_table_info('Orders')");
        if (columns.Contains(nameof(Order.SubmissionId))) return;
        db.Database.ExecuteSqlRaw("""
            ALTER TABLE Orders ADD COLUMN SubmissionId TEXT NULL;
            CREATE UNIQUE INDEX IX_Orders_SubmissionId ON Orders (SubmissionId) WHERE SubmissionId IS NOT NULL;
            """);
        transaction.Commit();
    }

    [LoggerMessage(LogLevel.Information, "Made {Count} sample orders in {File}. Delete that file to reset them.")]
    private partial void LogCreated(int count, string file);
}
